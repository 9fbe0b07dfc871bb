// Patterns for the lines that need no closer look, as most do. Each matches up to and with a line break.

/** Code with no comment, rune, raw string or arithmetic, whose brackets all close and nest no deeper than `depth`. */
function balanced(depth: number): string {
  const brackets = depth > 0 ? String.raw`|[([{]${balanced(depth - 1)}[)\]}]` : "";
  return String.raw`(?:[\w.,:=!<>*&]| (?!(?:[*&]|<<|>>) )|"[^"\\\n]*"${brackets})*`;
}

const STATEMENT = String.raw`(?!(?:if|for|switch|else|case|default)\b)\w${balanced(2)}(?<=[\w")\]}])`;

/** Whole statements on a line each. An `else` may join the line before it, so that one is left out. */
export const PLAIN_STATEMENTS = new RegExp(
  String.raw`[ \t]*(\b(?:\n?[ \t]*${STATEMENT}(?=\n)){1,100})\n(?!\s*(?:else\b|\/\/))`,
  "y",
);

/** A field, and then its name, its type and any tag. */
export const PLAIN_FIELD = /[ \t]*(([A-Za-z_]\w*) ((?:[\w.*]|\[\w*\])*\w)(?: (`[^`\n]*`))?)\n/y;
