import { STRING } from "./tokens.js";

/** A statement, the header of a block, or a comment on a line of its own. */
export interface LogicalLine {
  margin: string;
  code: string;
  /** The blank lines before it. */
  blanks: number;
  /** It is on one line and has no comment, so it may be broken anew. */
  isPlain: boolean;
  opensBlock: boolean;
}

/**
 * White space that ends each block, and is taken out here. Without it, a block whose last line is empty would
 * leave its indentation to the next statement.
 */
export const END_OF_BLOCK = "\f";

const LANDMARK = new RegExp(String.raw`${STRING}|#[^\n]*|\\\n|[\n()[\]{}]`, "g");

/** Splits at the line breaks that are outside brackets and strings. */
export function logicalLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  const source = `${text}\n`;
  let [start, depth, blanks, comment] = [0, 0, 0, -1];
  function finish(end: number): void {
    const whole = source.slice(start, end);
    const code = whole.trim();
    if (code === "") blanks += whole.includes(END_OF_BLOCK) ? 0 : 1;
    else {
      const opensBlock = (comment < 0 ? code : source.slice(start, comment).trimEnd()).endsWith(":");
      const margin = whole.slice(0, whole.indexOf(code[0]));
      lines.push({ margin, code, blanks, isPlain: comment < 0 && !code.includes("\n"), opensBlock });
      blanks = 0;
    }
    [start, comment] = [end + 1, -1];
  }
  LANDMARK.lastIndex = 0;
  for (let match; (match = LANDMARK.exec(source));) {
    const first = match[0][0];
    if (first === "\n") {
      if (depth <= 0) finish(match.index);
      comment = -1;
    } else if (first === "#") comment = match.index;
    else if ("([{".includes(first)) depth++;
    else if (")]}".includes(first)) depth--;
  }
  if (start < text.length) finish(text.length);
  return lines;
}
