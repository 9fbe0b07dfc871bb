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

export function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** The byte-order mark that `units` start with, if any: as a character, or as the bytes of UTF-8. */
export function markOf(units: string): string {
  return units.startsWith("\xef\xbb\xbf") ? "\xef\xbb\xbf" : units.startsWith("\ufeff") ? "\ufeff" : "";
}

/** The text with every kind of line ending as LF. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
