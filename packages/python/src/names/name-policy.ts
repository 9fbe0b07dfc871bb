import { createNamePolicy, type NamePolicy, useNamePolicy } from "@pewter-js/core";

/** The kinds of thing that a name policy tells apart. */
export type PythonElements =
  | "class"
  | "class-member"
  | "constant"
  | "enum"
  | "enum-member"
  | "function"
  | "method"
  | "module"
  | "parameter"
  | "type"
  | "variable";

const WORD = /\p{Lu}+(?!\p{Ll})[\p{N}\p{M}]*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+|\p{L}/gu;

function recase(name: string, element: PythonElements): string {
  const isType = element === "class" || element === "enum" || element === "type";
  const isUpper = element === "constant" || element === "enum-member";
  if (/^__\w+__$/.test(name) || (!isType && !isUpper && /^[a-z\d]+(_[a-z\d]+)*$/.test(name))) return name;
  // Or `+1` and `-1` would be one name.
  const words = name
    .replace(/^\+(?=\d)/, "plus ")
    .replace(/^-(?=\d)/, "minus ")
    .match(WORD);
  if (!words) return name;
  const lead = /^_*/.exec(name)?.[0];
  if (isType) return lead + words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  const joined = lead + words.join("_");
  return isUpper ? joined.toUpperCase() : joined.toLowerCase();
}

/** PEP 8: `CapWords` for classes and types, `UPPER_CASE` for constants and enum members, and `snake_case` for the rest. */
export function createPythonNamePolicy(): NamePolicy<PythonElements> {
  return createNamePolicy(recase);
}

/** The name policy in force. */
export function usePythonNamePolicy(): NamePolicy<PythonElements> {
  return useNamePolicy();
}
