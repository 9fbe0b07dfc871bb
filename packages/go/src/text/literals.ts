import { refuse } from "@pewter-js/core";
import { isGiven } from "@pewter-js/core/language";
import { remembering } from "@pewter-js/core/language";

const SHORT: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");

function escape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (character in SHORT) return SHORT[character];
  if (code < 0x80) return `\\x${hex(code, 2)}`;
  if (code > 0xffff) return `\\U${hex(code, 8)}`;
  if (code < 0xd800 || code > 0xdfff) return `\\u${hex(code, 4)}`;
  // Go has no escape for half of a surrogate pair, but a string may hold any bytes.
  return `\\xed\\x${hex(0x80 | ((code >> 6) & 0x3f), 2)}\\x${hex(0x80 | (code & 0x3f), 2)}`;
}

/** A string literal on one line, in which all that cannot be seen is escaped. */
export function stringLiteral(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  return `"${text.replace(/["\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escape)}"`;
}

/** `text` in backticks if a raw string on one line can hold it, and else in quotes. */
export function rawLiteral(text: string): string {
  if (/^[ -_a-~]*$/.test(text)) return `\`${text}\``;
  return /[`\p{Cc}\p{Cf}\p{Cs}]/u.test(text) ? stringLiteral(text) : `\`${text}\``;
}

/** A string literal that has exactly these bytes. */
export function bytesLiteral(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) =>
    byte < 0x80 ? stringLiteral(String.fromCharCode(byte)).slice(1, -1) : `\\x${hex(byte, 2)}`,
  );
  return `"${characters.join("")}"`;
}

/** What encoding/json takes for a key in a tag. It silently ignores any other. */
const JSON_KEY = /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;

/** Whether a `json` tag can hold `key`. */
export function isJsonTagKey(key: string): boolean {
  return /^[\w-]+$/.test(key) || JSON_KEY.test(key);
}

/** The value of the `json` tag that gives a field this key. */
export function jsonTagValue(key: string, omitEmpty: boolean | undefined): string {
  if (!isJsonTagKey(key))
    refuse(
      `A struct tag cannot hold the JSON key ${JSON.stringify(key)}, and encoding/json would silently use another.\n` +
        "Give the field `wireName={false}` and the type its own MarshalJSON and UnmarshalJSON, or use a map.",
    );
  return omitEmpty ? `${key},omitempty` : key === "-" ? "-," : key;
}

const tagKey = remembering((key) =>
  // eslint-disable-next-line no-control-regex -- a key cannot hold them
  /^[^\s:"\0-\x1f\x7f-\x9f]+$/.test(key)
    ? key
    : refuse(`${JSON.stringify(key)} cannot be a key of a struct tag.\nLeave out spaces, colons and quotes.`),
);

/** The text of a tag, from those of its keys that have values. */
export function tagText(tag: Record<string, string | undefined>): string {
  const keys = Object.keys(tag);
  let text = "";
  for (let i = 0; i < keys.length; i++) {
    const value = tag[keys[i]];
    if (value === "" || isGiven(value))
      text += `${text && " "}${tagKey(keys[i])}:${stringLiteral(String(value))}`;
  }
  return text;
}
