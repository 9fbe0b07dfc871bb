import type { Children } from "./children.js";
import { asTemplate } from "./fragment.js";
import { hardline, Layout } from "./intrinsics.js";
import { verbatim } from "./primitives.js";
import { byColumns, byLevels, type Piece, splitLines } from "./template-lines.js";

type Strings = readonly (string | undefined)[] & { raw?: readonly string[] };

/** A string with an escape that JavaScript does not know, as in `\u`, has only its raw form. */
function stringsOf(template: Strings): string[] {
  return template.map((cooked, i) => (cooked ?? template.raw?.[i] ?? "").replace(/\r\n/g, "\n"));
}

function fillIn(pieces: Piece[], values: Children[]): Children[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    if (typeof piece === "number") return values[piece];
    if (piece === null) return hardline;
    const content = fillIn(piece.pieces, values);
    return piece.margin
      ? new Layout("align", content, { string: piece.margin })
      : new Layout("indent", content);
  });
}

const parsed = new WeakMap<Strings, Piece[]>();

/**
 * A template tag that keeps line breaks. The first line's indentation is taken off, and each deeper
 * line is indented by one level, together with the values on it. If a line returns to a column between
 * two levels, all keep their columns.
 */
export function code(template: Strings, ...values: Children[]): Children {
  let pieces = parsed.get(template);
  if (!pieces) {
    const lines = splitLines(stringsOf(template));
    parsed.set(template, (pieces = byLevels(lines) ?? byColumns(lines, null)));
  }
  return asTemplate(fillIn(pieces, values));
}

/**
 * A template tag that keeps columns, backslashes and the spaces at the ends of lines. Only the indentation that
 * all lines share is taken off. A backslash is dropped only where it escapes a backtick or the start of a value.
 */
export function raw(template: Strings, ...values: Children[]): Children {
  const unescape = (text: string): string =>
    text.replace(/\\(\\|`|\$(?=\{))/g, (all, next) => (next === "\\" ? all : next));
  const strings = stringsOf(template.raw?.map(unescape) ?? template);
  return verbatim(fillIn(byColumns(splitLines(strings), "\n"), values));
}

/** A template tag that treats white space as JSX does: lines are trimmed and joined with a space. */
export function text(template: Strings, ...values: Children[]): Children {
  const joinLines = (string: string): string =>
    string
      .split(/[ \t]*\n[ \t]*/)
      .filter((part) => part !== "")
      .join(" ");
  return asTemplate(
    stringsOf(template).flatMap((string, i) =>
      i < values.length ? [joinLines(string), values[i]] : joinLines(string),
    ),
  );
}
