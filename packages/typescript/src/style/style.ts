import { perObject } from "@pewter-js/core/language";

/** How code is laid out and punctuated. */
export interface Style {
  isPrettier: boolean;
  /** Whether statements end with semicolons. */
  semi: boolean;
  /** Gives the strings in a piece of our own code, such as a key or an import, the style's quotes. */
  requote(code: string): string;
}

export const DEFAULT_STYLE: Style = { isPrettier: false, semi: true, requote: (code) => code };

const count = (text: string, mark: string): number => text.split(mark).length - 1;

/** The preferred quote, unless the other needs fewer escapes. */
export function quoteMarkFor(text: string, singleQuote: boolean): string {
  const [preferred, other] = singleQuote ? ["'", '"'] : ['"', "'"];
  return count(text, preferred) > count(text, other) ? other : preferred;
}

function requoted(literal: string, singleQuote: boolean): string {
  const inner = literal.slice(1, -1);
  if (quoteMarkFor(inner, singleQuote) === '"') return literal;
  return `'${inner.replace(/\\.|'/g, (match) => (match === "'" ? "\\'" : match === '\\"' ? '"' : match))}'`;
}

export function prettierStyle(singleQuote: boolean, semi: boolean): Style {
  const requote = (code: string): string =>
    code.includes(singleQuote ? '"' : '\\"')
      ? code.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (literal) => requoted(literal, singleQuote))
      : code;
  return { isPrettier: true, semi, requote };
}

type Format = (name: string) => string;

/** Every key holds its format until it is printed, so they share one. */
const requotedFormats = perObject((style: Style) =>
  perObject(
    (format: Format): Format =>
      (name) =>
        style.requote(format(name)),
  ),
);

/** `format`, with the style's quotes. */
export function withQuotes(style: Style, format: Format): Format {
  return style.isPrettier ? requotedFormats(style)(format) : format;
}
