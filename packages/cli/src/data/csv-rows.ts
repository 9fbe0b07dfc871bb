import type { DataText } from "./data-text.js";
import { parser } from "./parsers.js";

/** A row that is not empty. */
export interface Row {
  /** Without the spaces around those that are not in quotes. */
  cells: string[];
  /** The line that it starts on. */
  line: number;
  /** An empty row comes before it. */
  followsGap: boolean;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** The first line by which Excel is told the delimiter. */
const DECLARATION = /^"?sep=(.)"?[,;\t]*\n/i;
const SAMPLE_ROWS = 200;

const MISTAKES: Record<string, string> = {
  CSV_QUOTE_NOT_CLOSED: "a quote is never closed",
  CSV_INVALID_CLOSING_QUOTE: "a cell goes on after its closing quote",
  CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE: "a cell goes on after its closing quote",
};

/** The rows up to the first mistake, and that mistake with its line. */
function split(text: string, delimiter: string, to = -1): { rows: Row[]; mistake?: [number, string] } {
  const { CsvError, parse } = parser("csv-parse/sync");
  const rows: Row[] = [];
  let [line, followsGap] = [1, false];
  function add(cells: string[], { lines }: { lines: number }): string[] {
    const isEmpty = cells.every((cell) => cell === "");
    if (!isEmpty) rows.push({ cells, line, followsGap });
    [line, followsGap] = [lines + 1, isEmpty];
    return cells;
  }
  try {
    // A quote inside a bare cell, as in `5" nail`, can only be itself.
    const options = { delimiter, to, trim: true, relax_column_count: true, on_record: add };
    try {
      parse(text, options);
    } catch (error) {
      if (!(error instanceof CsvError) || error.code !== "INVALID_OPENING_QUOTE") throw error;
      [rows.length, line, followsGap] = [0, 1, false];
      parse(text, { ...options, relax_quotes: true });
    }
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, mistake: [line, MISTAKES[error.code] ?? error.message] };
  }
}

/** The number of cells that most rows have, and how many have it. The larger number wins a tie. */
export function usualWidth(rows: Row[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [[width, count] = [0, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { width, count };
}

/** The delimiter that parts the most rows alike. Decimal commas do not part the header, so they lose. */
function detectDelimiter(text: string, usual: string): string {
  const candidates = [...new Set([usual, ...DELIMITERS])].filter((delimiter) => text.includes(delimiter));
  const fits = candidates.map((delimiter) => {
    const { rows } = split(text, delimiter, SAMPLE_ROWS);
    const parted = rows.filter(({ cells }) => cells.length > 1);
    // In a table of one column, a few cells may hold any character.
    const isTable = parted[0] === rows[0] || parted.length * 2 > rows.length || parted[0]?.followsGap;
    return { delimiter, ...usualWidth(isTable ? parted : []) };
  });
  const [best] = fits.sort((a, b) => b.count - a.count || b.width - a.width);
  return best?.count > 1 ? best.delimiter : (fits.find(({ count }) => count > 0)?.delimiter ?? usual);
}

/** The rows of a CSV file, whichever delimiter it has. */
export function readRows(file: DataText): Row[] {
  const declared = DECLARATION.exec(file.text)?.[1];
  const text = file.text.replace(DECLARATION, "\n");
  const delimiter = declared ?? detectDelimiter(text, /\.tsv$/i.test(file.name) ? "\t" : ",");
  const { rows, mistake } = split(text, delimiter);
  if (!mistake) return rows;
  throw file.error(
    file.offsetOfLine(mistake[0]),
    `is not CSV: ${mistake[1]}.\nPut the whole cell in quotes, and double each quote inside it.`,
  );
}
