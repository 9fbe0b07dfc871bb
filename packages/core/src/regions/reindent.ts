// Moves what a user wrote in a keep to the keep's new depth, without changing what it means.
import { indentationOf, linesOf } from "./lines.js";

const PYTHON = /\.(py[iwx]?|bzl|bazel|star)$/i;

/** Other files in which indentation has meaning. */
const LAYOUT_IS_SYNTAX = /\.(ya?ml|mdx?|markdown|rst|nim|hs|elm|fsx?|sass|pug|haml|coffee|gd)$/i;

/** Comments are matched so that a quote in one opens nothing. */
export const PYTHON_TOKEN: RegExp = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2/g;

/** A line with an odd number of quotes or backticks, a here document, a raw string, or a continued line. */
const MAY_OPEN_A_LITERAL =
  /^[^"\n]*"(?:[^"\n]*"[^"\n]*")*[^"\n]*$|^[^`\n]*`(?:[^`\n]*`[^`\n]*`)*[^`\n]*$|[=(,\s]'[^'\n]*$|'''|<<[-~<]?\s*['"]?[A-Z_]+['"]?\s*$|<<[-~<]?['"\w]|\[=*\[\s*$|\$\w*\$|<(?:pre|textarea)\b|\\\r?$/m;

/** Tells whether an offset is inside one of Python's strings, where indentation is part of the value. */
function insidePythonString(body: string): (offset: number) => boolean {
  const long = [...body.matchAll(PYTHON_TOKEN)].filter(([token]) => token.includes("\n"));
  return (offset) => long.some(({ 0: token, index }) => index < offset && offset < index + token.length);
}

/** The indentation of the first line that has text. */
export function marginOf(body: string): string | undefined {
  return /^[ \t]*(?=\S)/m.exec(body)?.[0];
}

/** The line at its new depth, or undefined if it stands too far left to move out that far. */
function shifted(line: string, from: string, to: string): string | undefined {
  if (line.startsWith(from)) return to + line.slice(from.length);
  // It is left of the markers, and moves as far as they do.
  if (to.startsWith(from)) return to.slice(from.length) + line;
  const lost = from.slice(to.length);
  return from.startsWith(to) && line.startsWith(lost) ? line.slice(lost.length) : undefined;
}

/**
 * `body`, moved from one indentation to another, or undefined if that would change its structure. Where indentation has
 * no meaning this is only a courtesy, so a body that has a layout of its own, or may hold a string of several lines, stays.
 */
export function reindent(body: string, from: string, to: string, path: string): string | undefined {
  if (from === to) return body;
  const isPython = PYTHON.test(path);
  const mustMove = isPython || LAYOUT_IS_SYNTAX.test(path);
  if (!mustMove && (marginOf(body) !== from || MAY_OPEN_A_LITERAL.test(body))) return body;
  const isInString = isPython ? insidePythonString(body) : () => false;
  const lines = linesOf(body).map(({ text, ending, start }) => {
    const isBlank = text === indentationOf(text) && text.length <= from.length;
    if (isBlank || isInString(start) || (!mustMove && !text.startsWith(from))) return text + ending;
    return shifted(text, from, to)?.concat(ending) ?? (/^\s*#/.test(text) ? text + ending : undefined);
  });
  return lines.includes(undefined) ? undefined : lines.join("");
}
