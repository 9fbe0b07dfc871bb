import { readRows, type Row, usualWidth } from "./csv-rows.js";
import type { DataText } from "./data-text.js";

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;
const firstFilled = ({ cells }: Row): number => cells.findIndex((cell) => cell !== "");

/** How many rows a title and its notes may take. */
const MOST_TITLE_ROWS = 10;

/** The index of the header. Above it may be rows with one cell, or rows narrower than the table and then a gap. */
function findHeader(file: DataText, rows: Row[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const widest = Math.max(...top.map(filled));
  const first = top.findIndex((row) => filled(row) === widest);
  const above = top.slice(0, first);
  const { width } = usualWidth(rows.slice(first));
  // A row as wide as the table, with a name or so missing, is a header with a mistake.
  const isNote = (row: Row): boolean => row.cells.length < width || filled(row) * 2 <= widest;
  if (first > 0 && top[first].followsGap && first + 1 < rows.length && above.every(isNote)) return first;
  const header = top.findIndex((row) => filled(row) > 1);
  // Left of a title there is nothing, and below a header there is something.
  if (header <= 0 || header + 1 === rows.length || firstFilled(top[0]) > firstFilled(top[header])) return 0;
  if (widest === 2)
    file.warn(
      file.offsetOfLine(top[header].line),
      "is read as the header, and what is above it as a title. If that is right, put an empty row before it.",
    );
  return header;
}

function checkNames(file: DataText, { cells, line }: Row): void {
  const twice = cells.find((name, i) => name !== "" && cells.indexOf(name) < i);
  if (twice === undefined) return;
  throw file.error(
    file.offsetOfLine(line),
    `has two columns named ${JSON.stringify(twice)}.\nGive each column of the header a name of its own.`,
  );
}

const isNumber = (cell = ""): boolean => /^[-+]?\d[\d.,]*$/.test(cell);

/** Units below the header and totals at the end look like data, and only the user knows whether they are. */
function warnOfOddRows(file: DataText, rows: Row[]): void {
  if (rows.length < 3) return;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const isUnit = (cell: string, i: number): boolean =>
    /^\D+$/.test(cell) && rows.every((row) => row === first || isNumber(row.cells[i]));
  const isTotal = /^((grand |sub)?totals?|summe|gesamt):?$/i.test(last.cells[firstFilled(last)]);
  const warn = ({ line }: Row, kind: string): void =>
    file.warn(
      file.offsetOfLine(line),
      `looks like a row of ${kind}, but is read as data. If it is none, remove it.`,
    );
  if (first.cells.some(isUnit)) warn(first, "units");
  if (isTotal && last.cells.some(isNumber)) warn(last, "totals");
}

/** An object of strings for each row below the header, or null if there is no such row. */
export function parseCsv(file: DataText): Record<string, string>[] | null {
  const all = readRows(file);
  if (all.length < 2) return null;
  const [header, ...rows] = all.slice(findHeader(file, all));
  checkNames(file, header);
  const columns = [...header.cells.entries()].filter(([, name]) => name !== "");
  if (columns.length === 1 && rows[0].followsGap && header === all[0])
    file.warn(
      file.offsetOfLine(header.line),
      "is read as the header of the one column. If it is a title, remove it.",
    );
  warnOfOddRows(file, rows);
  const short = rows.find(({ cells }) => cells.length <= columns[columns.length - 1][0]);
  if (short)
    file.warn(
      file.offsetOfLine(short.line),
      "is the first row with fewer cells than the header. The missing cells are read as empty.",
    );
  return rows.map(({ cells, line }) => {
    const stray = cells.findIndex((cell, i) => cell !== "" && !header.cells[i]);
    if (stray < 0) return Object.fromEntries(columns.map(([i, name]) => [name, cells[i] ?? ""]));
    throw file.error(
      file.offsetOfLine(line),
      `has ${JSON.stringify(cells[stray])} in column ${stray + 1}, which has no name in the header on line ${header.line}.\n` +
        "Name every column in one row, with an empty row between it and any title. Quote a cell that holds the delimiter.",
    );
  });
}
