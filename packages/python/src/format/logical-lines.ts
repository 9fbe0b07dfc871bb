import { remembering } from "@pewter-js/core/language";
import { STRING } from "./tokens.js";

/** A statement, the header of a block, a comment on a line of its own, or a run of statements that need nothing done. */
export interface LogicalLine {
  margin: string;
  code: string;
  /** The blank lines before it. */
  blanks: number;
  /** Only one that is on a `"line"`, with no comment, may be broken anew. */
  form: "line" | "commented" | "lines" | "run";
  /** Who indented the block that it opens, if it opens one. */
  block: "text" | "printer" | undefined;
}

export const isComment = ({ code }: LogicalLine): boolean => code[0] === "#";

/**
 * White space at each end of a component's block, which is taken out here. The first tells that the printer indents
 * what follows. Without the last, a block whose last line is empty would leave its indentation to the next statement.
 */
export const BLOCK_EDGE = "\f";

const LANDMARK = new RegExp(String.raw`${STRING}|#[^\n]*|\\\n|[\n()[\]{}]`, "g");

/** Code with only simple strings, whose brackets all close and nest no deeper than `depth`. */
function balanced(depth: number): string {
  const text = String.raw`[^\n"'#\\()[\]{}]*`;
  const brackets = depth > 0 ? String.raw`|[([{]${balanced(depth - 1)}[)\]}]` : "";
  return String.raw`${text}(?:(?:"(?!"")[^"\\\n]*"${brackets})${text})*`;
}

const SIMPLE_LINE = new RegExp(String.raw`${balanced(3)}\n`, "y");

/** Matches lines with one margin that fit, open no block, and need no blank line between them: imports, or else other statements. */
const runPattern = remembering((width) => {
  const line = String.raw`(?!(?:def|async|class|import|from|else|elif|except|finally)\b)(?=\w)${balanced(2)}(?<![:\s])\n`;
  const fits = String.raw`(?=[ -~]{0,${width}}\n)`;
  const from = String.raw`from [\w.]+ import \w+(?:, \w+)*\n`;
  // Each is written once, since a long pattern takes long to compile.
  return new RegExp(String.raw`(?=( *))(?:(?:${fits}\1${line})+|(?:${fits}\1${from})+)`, "y");
});

/** Where the logical line at `start` ends, and where the comment at its end starts. */
function scan(source: string, start: number): [end: number, comment: number | undefined] {
  let depth = 0;
  let comment: number | undefined;
  LANDMARK.lastIndex = start;
  for (let match; (match = LANDMARK.exec(source));) {
    const first = match[0][0];
    if (first === "\n") {
      if (depth <= 0) return [match.index, comment];
      comment = undefined;
    } else if (first === "#") comment = match.index;
    else if ("([{".includes(first)) depth++;
    else if (")]}".includes(first)) depth--;
  }
  return [source.length - 1, undefined];
}

/** Splits at the line breaks that are outside brackets and strings. Patterns read most lines, which is far quicker. */
export function logicalLines(text: string, width: number): LogicalLine[] {
  const lines: LogicalLine[] = [];
  const source = text.endsWith("\n") ? text : `${text}\n`;
  const runs = runPattern(String(Math.min(Math.floor(width), 1000)));
  for (let start = 0, end: number, blanks = 0; start < source.length; start = end + 1) {
    runs.lastIndex = SIMPLE_LINE.lastIndex = start;
    let form: LogicalLine["form"] = "line";
    let comment: number | undefined;
    if (runs.test(source)) {
      end = runs.lastIndex - 1;
      form = "run";
    } else if (SIMPLE_LINE.test(source)) end = SIMPLE_LINE.lastIndex - 1;
    else [end, comment] = scan(source, start);

    const whole = source.slice(start, end);
    const code = whole.trim();
    if (code === "") {
      if (!whole.includes(BLOCK_EDGE)) blanks++;
      continue;
    }
    if (form !== "run") form = code.includes("\n") ? "lines" : comment === undefined ? "line" : "commented";
    const opensBlock = (comment === undefined ? code : source.slice(start, comment).trimEnd()).endsWith(":");
    const block = !opensBlock ? undefined : whole.endsWith(BLOCK_EDGE) ? "printer" : "text";
    lines.push({ margin: whole.slice(0, whole.indexOf(code[0])), code, blanks, form, block });
    blanks = 0;
  }
  return lines;
}
