const SHORT: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Characters that reorder the text around them. Rust refuses them in source, and GCC warns. */
export const DIRECTION_MARKS = /[\u202a-\u202e\u2066-\u2069]/g;

const UNPRINTABLE = /["\\\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** A string literal in double quotes. `escape` spells a character that has no short escape. */
export function quoteWith(text: string, escape: (code: number) => string): string {
  return `"${text.replace(UNPRINTABLE, (character) => SHORT[character] ?? escape(character.charCodeAt(0)))}"`;
}

/** As in `\u001b`. */
export function unicodeEscape(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`;
}

/** The helpers that every ready-made language has. */
export type QuoteHelper = {
  /** `text` as a string literal, for use as a value. */
  quote(w: unknown, text: string): string;
};
