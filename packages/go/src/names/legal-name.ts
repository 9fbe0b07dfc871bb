import { KEYWORDS } from "../text/tokens.js";

/** The names of the universe block, up to Go 1.21. One that is hidden cannot be reached in any other way. */
export const PREDECLARED: ReadonlySet<string> = new Set(
  (
    "any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string " +
    "uint uint8 uint16 uint32 uint64 uintptr true false iota nil append cap clear close complex copy delete imag " +
    "len make max min new panic print println real recover"
  ).split(" "),
);

const ASCII_NAME = /^[A-Za-z_]\w*$/;

/** Whether other packages can use what has this name. */
export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 128 ? first >= 65 && first <= 90 : /^\p{Lu}/u.test(name);
}

/** `given`, with only letters, digits and `_`. It may be empty, or start with a digit. */
function cleaned(given: string): string {
  if (ASCII_NAME.test(given)) return given;
  const name = given
    .normalize("NFC")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{Nd}_]/gu, "_");
  return given.startsWith("_") ? name : name.replace(/^_+/, "");
}

/** The nearest name that is exported. One that has no capital to start with gets an `X`. */
export function exportedName(given: string): string {
  const name = cleaned(given).replace(/^_+/, "");
  if (isExported(name)) return name;
  const capitalized = name.replace(/^./u, (first) => first.toUpperCase());
  return isExported(capitalized) ? cleaned(capitalized) : `X${name}`;
}

/** The nearest name that is not exported. */
export function unexportedName(given: string): string {
  const name = cleaned(given);
  const lowered = cleaned(name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase()));
  return isExported(lowered) || !/^[\p{L}_]/u.test(lowered) ? `x${lowered}` : lowered;
}

/** The nearest identifier that is no keyword. One that cannot start as it does gets `letter`. */
export function identifier(given: string, letter: string): string {
  if (ASCII_NAME.test(given)) return KEYWORDS.has(given) ? `${given}_` : given;
  const name = cleaned(given);
  return KEYWORDS.has(name) ? `${name}_` : /^[\p{L}_]/u.test(name) ? name : letter + name;
}

/** The name that the package at an import path has by convention. */
export function packageNameOf(path: string): string {
  const last = path.replace(/[/.]v\d+$/, "").replace(/^.*\//, "");
  const name = last
    .replace(/^go-|[-.]go$/g, "")
    .replace(/[^\p{L}\p{Nd}_]/gu, "")
    .replace(/^_+/, "");
  return identifier(name.toLowerCase(), "x");
}
