// Python's words and escapes. This imports nothing, so that the writer can share it.

/** The words that can never be names. `match`, `case` and `type` can. */
export const KEYWORDS: readonly string[] = (
  "False None True and as assert async await break class continue def del elif else except finally for from global " +
  "if import in is lambda nonlocal not or pass raise return try while with yield"
).split(" ");

/** A word that tools obey in a comment. Most are also found after a second number sign. */
export const DIRECTIVE: RegExp =
  /(?<=(?:^|#)[ \t]*)(?:(?:type|pyright|mypy|pylint|ruff|flake8|fmt|isort|pragma):|noqa\b|nosec\b)/im;

/** Near the top of a file, `coding: x` in a comment sets the file's encoding. This parts the word from its sign. */
export function defuseEncoding(text: string): string {
  return text.replace(/coding(?=[:=])/g, "coding ");
}

const SHORT: Record<string, string> = {
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "'": "\\'",
};

/** The escape for one UTF-16 code unit. */
export function escapeCharacter(character: string): string {
  return SHORT[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

const SPECIAL = /["'\\\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** `text` as a string literal between two of `mark`. */
export function quote(text: string, mark: '"' | "'" = '"'): string {
  const other = mark === '"' ? "'" : '"';
  return mark + text.replace(SPECIAL, (each) => (each === other ? each : escapeCharacter(each))) + mark;
}
