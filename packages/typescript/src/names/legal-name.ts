import { isIdentifierName, TOO_NEW } from "./syntax.js";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** No binding in a module may have these names. */
export const RESERVED_WORDS = words(
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends " +
    "false finally for function if implements import in instanceof interface let new null package private protected " +
    "public return static super switch this throw true try typeof var void while with yield",
);

/** Legal, but generated values and `ts.globals` rely on them. */
const RELIED_ON = words("globalThis undefined NaN Infinity");

/** Built-in types, and words that start a type or modify a type parameter. */
const RESERVED_TYPES = words(
  "any bigint boolean never number object string symbol unknown abstract as asserts infer intrinsic keyof out readonly unique",
);

export function toIdentifier(name: string): string {
  if (isIdentifierName(name)) return name;
  const joined = name
    .split(TOO_NEW)
    .join("_")
    .replace(/[^\p{ID_Continue}$]+/gu, "_");
  return isIdentifierName(joined) ? joined : `_${joined}`;
}

/** An enum's member may be quoted, but not numeric, and `__proto__` would be lost when it is assigned. */
export function legalEnumMember(name: string): string {
  if (name === "__proto__") return `${name}_`;
  return String(Number(name)) === name && Number.isFinite(Number(name)) ? toIdentifier(name) : name;
}

/** The nearest name that a variable or function may have, or if `isType` a class or type. */
export function legalBinding(given: string, isType: boolean): string {
  const name = toIdentifier(given);
  return (isType && RESERVED_TYPES.has(name)) || RESERVED_WORDS.has(name) || RELIED_ON.has(name)
    ? `${name}_`
    : name;
}
