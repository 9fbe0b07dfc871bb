import { createNamePolicy, type NamePolicy, useNamePolicy } from "@pewter-js/core";
import { remembering } from "../text/remembering.js";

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
/** The same for ASCII. It takes a fraction of the time to compile. */
const ASCII_WORD = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+|[A-Z]/g;

/** A case, which keeps leading underscores and leaves names like `__init__` alone. */
function caseOf(join: (words: string[]) => string): (name: string) => string {
  return remembering((name) => {
    if (/^__\w+__$/.test(name)) return name;
    // Or `+1` and `-1` would be one name.
    const spelt = name.replace(/^[-+](?=\d)/, (sign) => (sign === "+" ? "plus " : "minus "));
    const words = spelt.match(/[^ -~]/.test(name) ? WORD : ASCII_WORD);
    return words ? name.slice(0, name.search(/[^_]/)) + join(words) : name;
  });
}

const capWords = caseOf((words) => words.map((word) => word[0].toUpperCase() + word.slice(1)).join(""));
const upperCase = caseOf((words) => words.join("_").toUpperCase());
const snakeCase = caseOf((words) => words.join("_").toLowerCase());

function recase(name: string, element: PythonElements): string {
  if (element === "class" || element === "enum" || element === "type") return capWords(name);
  if (element === "constant" || element === "enum-member") return upperCase(name);
  return /^[a-z\d]+(?:_[a-z\d]+)*$/.test(name) ? name : snakeCase(name);
}

/** PEP 8: `CapWords` for classes and types, `UPPER_CASE` for constants and enum members, and `snake_case` for the rest. */
export function createPythonNamePolicy(): NamePolicy<PythonElements> {
  return createNamePolicy(recase);
}

/** The name policy in force. */
export function usePythonNamePolicy(): NamePolicy<PythonElements> {
  return useNamePolicy();
}
