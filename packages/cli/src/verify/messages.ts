// Cuts what a checker printed into its messages, and finds the place of each. No text is left out.
import { stripVTControlCharacters } from "node:util";
import type { ColumnUnit } from "./columns.js";

/** A place as a checker gives it. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number | undefined;
  unit: ColumnUnit;
}

/** One message with its excerpt and details, or some text between messages. */
export interface Message {
  lines: string[];
  place?: Place;
}

const FILE = String.raw`(?<file>(?:[A-Za-z]:)?[^\s:|][^:|]*?)`;
const [LINE, COLUMN] = [String.raw`(?<line>\d+)`, String.raw`(?<column>\d+)`];

/** The first lines of messages. The first pattern that matches counts. */
const HEADS: [pattern: RegExp, unit: ColumnUnit | "compiler"][] = [
  // tsc
  [new RegExp(String.raw`^${FILE}\(${LINE},${COLUMN}\): (?:error|warning|message)`), "code units"],
  // pyright, and tsc --pretty
  [new RegExp(String.raw`^ *${FILE}:${LINE}:${COLUMN} - (?:error|warning|information)`), "code units"],
  // ESLint's compact format
  [new RegExp(String.raw`^${FILE}: line ${LINE}, col ${COLUMN}, `), "code units"],
  // javac under Maven
  [new RegExp(String.raw`^\[(?:ERROR|WARNING)\] ${FILE}:\[${LINE},${COLUMN}\]`), "screen"],
  // gcc, clang, javac, go vet, and the short formats of rustc and ESLint
  [new RegExp(String.raw`^(?:vet: )?${FILE}:${LINE}(?::${COLUMN})?: `), "compiler"],
];
/** rustc gives the place under the message's first line. */
const ARROW = new RegExp(String.raw`^ *--> ${FILE}:${LINE}:${COLUMN}$`);
/** ESLint lists messages under the name of their file. */
const LISTED = new RegExp(String.raw`^ +${LINE}:${COLUMN} +(?:error|warning) `);
/** An excerpt, a caret or a detail. */
const DETAIL = /^(?:\s+\S|\d+ +[|+~-]|\.\.\.|(?:help|note): )/;
const CARET = /^\s*\^[~\s]*$/;

/** Compilers share one format, and count its columns differently. */
function compilerUnit(file: string, isClang: boolean): ColumnUnit {
  if (file.endsWith(".rs")) return "characters";
  if (/\.[cm]?[jt]sx?$/.test(file)) return "code units";
  return isClang || file.endsWith(".go") ? "bytes" : "screen";
}

function placeOf({ file, line, column }: Record<string, string | undefined>, unit: ColumnUnit): Place {
  return { file: file ?? "", line: Number(line), column: column ? Number(column) : undefined, unit };
}

/** The messages in the output of tsc, ESLint, gcc, clang, javac, `go vet`, pyright or rustc. */
export function messagesIn(output: string): Message[] {
  const text = stripVTControlCharacters(output).trimEnd();
  const lines = text === "" ? [] : text.split(/\r?\n/);
  const isClang = /^\d+ (?:error|warning).* generated\.$/m.test(text);
  let heading = "";

  function placeAt(i: number): Place | undefined {
    const listed = LISTED.exec(lines[i])?.groups;
    if (listed) return placeOf({ ...listed, file: heading }, "code units");
    const arrow = ARROW.exec(lines[i + 1] ?? "")?.groups;
    if (arrow) return placeOf(arrow, "characters");
    for (const [pattern, unit] of ARROW.test(lines[i]) ? [] : HEADS) {
      const found = pattern.exec(lines[i])?.groups;
      if (found) return placeOf(found, unit === "compiler" ? compilerUnit(found.file, isClang) : unit);
    }
    return undefined;
  }

  const messages: Message[] = [];
  for (const [i, line] of lines.entries()) {
    const last = messages.at(-1);
    // An excerpt with no gutter is told by the caret under it, since code may look like anything.
    const isExcerpt = last?.place && last.lines.length === 1 && CARET.test(lines[i + 1] ?? "");
    const place = isExcerpt ? undefined : placeAt(i);
    if (!place && /^\S/.test(line)) heading = line;
    if (!place && last && (!last.place || isExcerpt || DETAIL.test(line) || CARET.test(line)))
      last.lines.push(line);
    else messages.push({ lines: [line], place });
    // javac gives the column only by its caret.
    if (isExcerpt && last.place && last.place.column === undefined)
      last.place = { ...last.place, column: lines[i + 1].indexOf("^") + 1, unit: "code units" };
  }
  return messages;
}
