// The printer indents every line of a block, also those inside a string, where that would change the value.
import type { LogicalLine } from "./logical-lines.js";
import { STRING } from "./tokens.js";

const DOCSTRING = new RegExp(String.raw`^[rRuU]?(?:${STRING})[ \t]*(?:#.*)?$`);
const LAST_SPACES = /(?<![ \t])[ \t]+(?=\n)/g;
const STRING_OR_LAST_SPACES = new RegExp(String.raw`(${STRING})|(#.*\S|#)|${LAST_SPACES.source}`, "g");

/** One with a line further left was written with literal lines, which the printer does not indent. */
function unindented(string: string, margin: string): string {
  const [first, ...others] = string.split("\n");
  if (!others.every((line) => line === "" || line.startsWith(margin))) return string;
  return [first, ...others.map((line) => line.slice(margin.length))].join("\n");
}

/** Takes the printer's indentation out of strings, and the spaces at the ends of lines out of all else. */
export function restoreStrings(lines: LogicalLine[], step: string): void {
  const margins = [""];
  for (const line of lines) {
    if (line.code[0] === "#") continue;
    while (margins[margins.length - 1].length > line.margin.length) margins.pop();
    const margin = margins[margins.length - 1];
    if (line.block === "printer") margins.push(line.margin + step);
    if (line.form !== "lines") continue;
    line.code = DOCSTRING.test(line.code)
      ? line.code.replace(LAST_SPACES, "")
      : line.code.replace(STRING_OR_LAST_SPACES, (_, string?: string, comment = "") =>
          string ? unindented(string, margin) : comment,
        );
  }
}
