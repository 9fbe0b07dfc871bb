import type { Children } from "./children.js";
import { fragment } from "./fragment.js";
import { hardline, Layout } from "./intrinsics.js";

type Strings = readonly (string | undefined)[] & { raw?: readonly string[] };

/** A template, parsed: text, the index of a value, a line break (null), or an indented run. */
type Piece = string | number | null | Piece[];

interface Line {
  indentation: number;
  pieces: (string | number)[];
}

/** A string with an escape that JavaScript does not know, as in `\u`, has only its raw form. */
function stringsOf(template: Strings): string[] {
  return template.map((cooked, i) => (cooked ?? template.raw?.[i] ?? "").replace(/\r\n/g, "\n"));
}

function splitLines(strings: string[]): Line[] {
  const last = strings.length - 1;
  strings[0] = strings[0].replace(/^[ \t]*(?=\n|$)/, "");
  strings[last] = strings[last].replace(/(?:\n|^)[ \t]*$/, "");
  const lines: Line[] = [{ indentation: -1, pieces: [] }];
  strings.forEach((string, i) => {
    string.split("\n").forEach((part, n) => {
      const text = n === 0 ? part : part.replace(/^[ \t]+/, "");
      if (n > 0) lines.push({ indentation: part.length - text.length, pieces: [] });
      if (text !== "") lines[lines.length - 1].pieces.push(text);
    });
    if (i < last) lines[lines.length - 1].pieces.push(i);
  });
  return lines[0].pieces.length === 0 ? lines.slice(1) : lines;
}

function parse(template: Strings): Piece[] {
  const root: Piece[] = [];
  const levels = [{ indentation: -1, pieces: root }];
  splitLines(stringsOf(template)).forEach(({ indentation, pieces }, i) => {
    let level = levels[levels.length - 1];
    if (pieces.length > 0 && indentation >= 0) {
      // The first line that starts with its own indentation sets the base.
      if (level.indentation < 0) level.indentation = indentation;
      if (indentation > level.indentation) {
        const inner: Piece[] = [];
        level.pieces.push(inner);
        levels.push({ indentation, pieces: inner });
      }
      while (levels.length > 1 && indentation < levels[levels.length - 1].indentation) levels.pop();
      level = levels[levels.length - 1];
    }
    if (i > 0) level.pieces.push(null);
    level.pieces.push(...pieces);
  });
  return root;
}

function fillIn(pieces: Piece[], values: Children[]): Children[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    if (typeof piece === "number") return values[piece];
    return piece === null ? hardline : new Layout("indent", fillIn(piece, values));
  });
}

const parsed = new WeakMap<Strings, Piece[]>();

/**
 * A template tag that keeps line breaks. The first line's indentation is taken off, and each deeper
 * line is indented by one level, together with the values on it.
 */
export function code(template: Strings, ...values: Children[]): Children {
  let pieces = parsed.get(template);
  if (!pieces) parsed.set(template, (pieces = parse(template)));
  // The outer array makes it one item, even as the only child of a list.
  return fragment([fillIn(pieces, values)]);
}

/** A template tag that treats white space as JSX does: lines are trimmed and joined with a space. */
export function text(template: Strings, ...values: Children[]): Children {
  const joinLines = (string: string): string =>
    string
      .split(/[ \t]*\n[ \t]*/)
      .filter((part) => part !== "")
      .join(" ");
  return fragment([stringsOf(template).flatMap((string, i) => [joinLines(string), values[i]])]);
}
