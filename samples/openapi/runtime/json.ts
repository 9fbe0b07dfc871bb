// JSON in which an integer that a number would round, such as a 64-bit id, is a bigint.

/** Matches the media types of JSON. */
export const JSON_TYPE = /[/+]json\s*(;|$)/i;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+\d.eE]*/g;

/** Text that no data holds. */
export const uniqueText = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

function isRounded(token: string): boolean {
  if (!/^-?\d{16,}$/.test(token)) return false;
  const number = Number(token);
  if (!Number.isFinite(number)) return true;
  // A server that means a float writes it with the fewest digits, and then zeros.
  const digits = (text: string) => text.replace(/0+$/, "");
  return digits(token) !== digits(number.toExponential().replace(/\.|e.*/g, ""));
}

/** As `JSON.parse`, but no integer loses a digit. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/(^|[:,[])\s*-?\d{16}/.test(text)) return value;
  const mark = uniqueText();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    isRounded(token) ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_, item: unknown) =>
    typeof item === "string" && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  );
}

/** As `JSON.stringify`, but it writes a bigint, and refuses a Blob, which would become `{}`. */
export function toJson(value: unknown): string {
  let mark = "";
  const text = JSON.stringify(value, (key, item: unknown) => {
    if (item instanceof Blob)
      throw new TypeError(`"${key}" is a Blob, which JSON cannot hold. Give a string.`);
    return typeof item === "bigint" ? `${(mark ||= uniqueText())}${item}` : item;
  });
  return mark ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1") : text;
}
