/** One line of a text. */
export interface Line {
  /** Counted from 1. */
  number: number;
  /** Without its ending. */
  text: string;
  ending: string;
  start: number;
  /** Where the next line starts. */
  end: number;
}

export function linesOf(text: string, from = 0): Line[] {
  const lines: Line[] = [];
  for (const match of text.slice(from).matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g)) {
    const start = from + match.index;
    if (match[0] === "") break;
    lines.push({
      number: lines.length + 1,
      text: match[1],
      ending: match[2],
      start,
      end: start + match[0].length,
    });
  }
  return lines;
}

export function withLineEnding(text: string, ending: string): string {
  return ending === "\n" && !text.includes("\r") ? text : text.replace(/\r?\n/g, ending);
}

/** Whether most lines end in CRLF. */
export function isCrlf(text: string): boolean {
  return text.includes("\r\n") && text.split("\r\n").length * 2 > text.split("\n").length + 1;
}

/** What starts a comment in the languages that markers are found in, as a pattern. */
export const COMMENT_OPENER = String.raw`(?://[/!]?|#+|--+|;+|%+|\{?/\*+|<!--|\(\*|\{-|<#|\{#|<%#|@\*|['"!]|::|\.\.|@?[Rr][Ee][Mm][ \t]|dnl[ \t])`;

/** What may end such a comment, as a pattern. */
export const COMMENT_CLOSER = String.raw`(?:\*+/\}?|-->|\*\)|-\}|#>|#\}|%>|\*@)`;

/** A marker that does not pair up, or the like. */
export class MarkerError extends Error {
  constructor(
    readonly line: number | undefined,
    problem: string,
  ) {
    super(problem);
  }

  /** The message, after the file and line. */
  in(path: string): string {
    return `${path}${this.line === undefined ? "" : `:${this.line}`} ${this.message}`;
  }
}
