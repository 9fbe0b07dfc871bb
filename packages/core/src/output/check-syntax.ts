import { outputFiles } from "./output-files.js";
import type { SyntaxCheck, SyntaxFault } from "./syntax.js";
import type { OutputDirectory, OutputFile } from "./output-types.js";

/** A place where a generated file does not parse. */
export interface SyntaxProblem extends SyntaxFault {
  /** The file's path from the root of the output. */
  path: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** The line, and under it a caret at the column. */
  excerpt: string;
  /** A warning if it comes from the `fallback`, since such a file may be a template. */
  severity: "error" | "warning";
}

/** Options of `checkSyntax`. */
export interface SyntaxCheckOptions {
  /** The parser for a file whose language has none, such as a plain `SourceFile`. */
  fallback?(path: string): SyntaxCheck | undefined;
}

/** How much of a long line is shown on each side of the caret. */
const MARGIN = 80;

function excerptOf(before: string, after: string, line: number): string {
  const head = before.length > MARGIN ? `…${before.slice(-MARGIN)}` : before;
  const tail = after.length > MARGIN ? `${after.slice(0, MARGIN)}…` : after;
  return `${line} | ${head}${tail}\n${" ".repeat(String(line).length)} | ${head.replace(/[^\t]/gu, " ")}^`;
}

function placeOf(
  text: string,
  offset: number,
): Pick<SyntaxProblem, "offset" | "line" | "column" | "excerpt"> {
  // What is missing at the end is shown after the last text, not on the empty line below it.
  const at = Math.min(offset, text.trimEnd().length);
  const lines = text.slice(0, at).split("\n");
  const before = lines[lines.length - 1];
  const [after] = text.slice(at, at + MARGIN + 1).split(/[\r\n]/);
  const line = lines.length;
  return { offset: at, line, column: before.length + 1, excerpt: excerptOf(before, after, line) };
}

/** A parser that has lost its way reports much that is not wrong. */
const MOST_PER_FILE = 10;

/** Parses each file with its language's parser, and returns what does not parse. An embed is a fragment, and is left out. */
export function checkSyntax(
  output: OutputDirectory | readonly OutputFile[],
  options: SyntaxCheckOptions = {},
): SyntaxProblem[] {
  return ("kind" in output ? outputFiles(output) : output).flatMap((file) => {
    if (!("contents" in file) || file.embed) return [];
    const { path, contents } = file;
    const check = file.checkSyntax ?? options.fallback?.(path);
    const severity = file.checkSyntax ? "error" : "warning";
    return (check ? check(contents, path) : [])
      .slice(0, MOST_PER_FILE)
      .map(({ message, offset }) => ({ path, message, severity, ...placeOf(contents, offset) }));
  });
}

/** A problem as people read it: the place and the message, then the line with its caret. */
export function formatSyntaxProblem({ path, line, column, message, excerpt }: SyntaxProblem): string {
  return `${path}:${line}:${column} does not parse: ${message}\n${excerpt}`;
}
