// Components print each statement on one line. This sets the blank lines, fills empty blocks and breaks long lines.
import { remembering } from "@pewter-js/core/language";
import { setBlankLines } from "./blank-lines.js";
import { widthOf } from "./doc.js";
import { isComment, type LogicalLine, logicalLines } from "./logical-lines.js";
import { restoreStrings } from "./long-strings.js";
import { breakStatement } from "./statements.js";

/** Gives `filler` to each block that has no statement. It goes after the comments, which may be a keep's. */
function fillBlocks(lines: LogicalLine[], step: string, filler: string): LogicalLine[] {
  const filled: LogicalLine[] = [];
  for (let i = 0; i < lines.length; i++) {
    const header = lines[i];
    filled.push(header);
    if (!header.block) continue;
    let next = i + 1;
    while (next < lines.length && isComment(lines[next])) next++;
    if (next < lines.length && lines[next].margin.length > header.margin.length) continue;
    while (i + 1 < next && lines[i + 1].margin.length > header.margin.length) filled.push(lines[++i]);
    const isBare = filled.at(-1) === header && header.form === "line";
    if (filler === "..." && isBare)
      filled[filled.length - 1] = { ...header, code: `${header.code} ...`, block: undefined };
    else
      filled.push({ margin: header.margin + step, code: filler, blanks: 0, form: "line", block: undefined });
  }
  return filled;
}

/** Breaks a line with its margin, on a page that is given as its width and then its step. */
const breakerFor = remembering((page) => {
  const [width, step] = page.split(",");
  return remembering((line) => {
    const code = line.trimStart();
    return breakStatement(code, { margin: line.slice(0, -code.length), step, width: Number(width) });
  });
});

/** A module's text as ruff would lay it out. What is written on several lines by hand keeps its lines. */
export function formatModule(text: string, path: string, width: number, step: string): string {
  const isPyi = path.endsWith(".pyi");
  const lines = fillBlocks(logicalLines(text, width), step, isPyi ? "..." : "pass");
  if (lines.some(({ form }) => form === "lines")) restoreStrings(lines, step);
  setBlankLines(lines, isPyi);
  const printed: string[] = [];
  for (const { margin, code, blanks, form } of lines) {
    for (let i = 0; i < blanks && printed.length > 0; i++) printed.push("");
    const line = margin + code;
    const isLong = form === "line" && line.length * 2 > width && margin.length + widthOf(code) > width;
    printed.push(isLong ? breakerFor(`${width},${step}`)(line) : line);
  }
  if (printed.length > 0 && text.endsWith("\n")) printed.push("");
  return printed.join("\n");
}
