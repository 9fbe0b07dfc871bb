import { alignColumns, type Measure } from "./columns.js";
import { readRows } from "./read-rows.js";
import type { Row } from "./rows.js";

const keywordOf = ({ code }: Row): string | undefined =>
  /^(?:func|type|var|const|import|package)\b/.exec(code)?.[0];

/** At the top level, only one-line declarations of one kind, other than functions, may touch. */
function partDeclarations(rows: Row[]): void {
  let declaration: Row | undefined;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!row.isTopLevel || row.continues) continue;
    const previous: Row | undefined = rows[i - 1];
    if (previous?.code === "") row.followsBlank ||= previous.comment === "// keep: }";
    else if (previous && !previous.code.startsWith("/*"))
      row.followsBlank ||=
        previous !== declaration ||
        row.isOpen ||
        keywordOf(row) === "func" ||
        keywordOf(row) !== keywordOf(declaration);
    declaration = row;
  }
}

const codeUnits: Measure = (cell) => cell.length;
const codePoints: Measure = (cell) => [...cell].length;

/** Gives a file gofmt's indentation, blank lines and columns. */
export function formatFile(text: string): string {
  const rows = readRows(text);
  partDeclarations(rows);
  alignColumns(rows, /[\ud800-\udbff]/.test(text) ? codePoints : codeUnits);
  const lines: string[] = [];
  for (let i = 0; i < rows.length; i++) {
    const { code, comment, indent, followsBlank } = rows[i];
    if (followsBlank && i > 0) lines.push("");
    lines.push("\t".repeat(indent) + code + comment);
  }
  lines.push("");
  return lines.join("\n");
}
