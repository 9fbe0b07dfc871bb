import { escapeCharacter, quote } from "../grammar.js";

/** A string literal, in the quotes that need fewer escapes. */
export function stringLiteral(text: string): string {
  return quote(text, text.includes('"') && text.split('"').length > text.split("'").length ? "'" : '"');
}

/** A number that reads back as the same one. A whole number is an `int` unless `asFloat`. */
export function numberLiteral(value: number, asFloat = false): string {
  if (Object.is(value, -0)) return "-0.0";
  if (!asFloat && Number.isInteger(value) && Math.abs(value) < 1e21) return String(BigInt(value));
  const text = String(value).replace("e+", "e");
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A `bytes` literal. */
export function bytesLiteral(bytes: Uint8Array): string {
  const spell = (byte: number): string =>
    byte < 32 || byte > 126 || byte === 34 || byte === 92
      ? `\\x${byte.toString(16).padStart(2, "0")}`
      : String.fromCharCode(byte);
  return `b"${Array.from(bytes, spell).join("")}"`;
}

/** What would end a docstring or be misread, and the white space that a formatter would take away. */
const UNSAFE_IN_DOCSTRING =
  /[\\\p{Cs}\u2028-\u202e\u2066-\u2069]|[^\P{Cc}\n]|"(?="")|^"|^[^\S\n]|[^\S\n](?=\n|$)|(?<=\n *)[^\S\n ]/gu;

/** A docstring from which `inspect.getdoc` gives `text` back. */
export function docstringLiteral(text: string): string {
  const body = text.replace(/^\n+|\n+$/g, "").replace(UNSAFE_IN_DOCSTRING, escapeCharacter);
  if (!body.includes("\n")) return `"""${body.replace(/(?<!\\)((?:\\\\)*)\\?"$/, '$1\\"')}"""`;
  // The margin is that of the lines after the first, so one of them must be at it.
  return `"""${/\n\S/.test(body) ? "" : "\n"}${body}\n"""`;
}
