// Aligns columns as gofmt does: a column reaches over the lines in a row that have a stop for it.
import { TAB_STOP } from "../tree/nodes.js";

/** In code points. Control characters, such as a trace's markers, take no room. */
const widthOf = (text: string): number => [...text.replace(/[\x80-\x9f]/g, "")].length;

const marginOf = (cell: string): string => /^[ \t]*/.exec(cell)?.[0] ?? "";

/** Pads the cell at `column` in each block of rows from `start` to `end`, and then the columns after it. */
function alignColumn(rows: string[][], start: number, end: number, column: number): void {
  for (let first = start; first < end; first++) {
    if (rows[first].length <= column + 1) continue;
    let past = first + 1;
    while (
      past < end &&
      rows[past].length > column + 1 &&
      marginOf(rows[past][0]) === marginOf(rows[first][0])
    )
      past++;
    const block = rows.slice(first, past);
    const widest = block.reduce((most, cells) => Math.max(most, widthOf(cells[column])), 0);
    // A column that is empty in every row takes no room.
    if (widest > 0)
      for (const cells of block) cells[column] += " ".repeat(widest + 1 - widthOf(cells[column]));
    alignColumn(rows, first, past, column + 1);
    first = past - 1;
  }
}

/** The text, with spaces in place of its tab stops. */
export function alignTabStops(text: string, newline: string): string {
  // A stop with nothing after it ends no cell.
  const ending = new RegExp(`(?:${TAB_STOP})+$`);
  const rows = text.split(newline).map((line) => line.replace(ending, "").split(TAB_STOP));
  alignColumn(rows, 0, rows.length, 0);
  return rows.map((cells) => cells.join("")).join(newline);
}
