import { createNamePolicy, type NamePolicy } from "@pewter-js/core";
import { remembering, useLanguagePolicy, wordsOf } from "@pewter-js/core/language";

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

/** A case, which keeps leading underscores and leaves names like `__init__` alone. */
function caseOf(join: (words: string[]) => string): (name: string) => string {
  return remembering((name) => {
    const hasUnderscores = name[0] === "_";
    if (hasUnderscores && /^__\w+__$/.test(name)) return name;
    const words = wordsOf(name);
    if (words.length === 0) return name;
    return hasUnderscores ? name.slice(0, name.search(/[^_]/)) + join(words) : join(words);
  });
}

const capWords = caseOf((words) =>
  words.reduce((name, word) => name + word[0].toUpperCase() + word.slice(1), ""),
);
const upperCase = caseOf((words) => words.join("_").toUpperCase());
const snakeCase = caseOf((words) => words.join("_").toLowerCase());

function recase(name: string, element: PythonElements): string {
  if (element === "class" || element === "enum" || element === "type") return capWords(name);
  if (element === "constant" || element === "enum-member") return upperCase(name);
  return /^[a-z\d]+(?:_[a-z\d]+)*$/.test(name) ? name : snakeCase(name);
}

/** PEP 8: `CapWords` for classes and types, `UPPER_CASE` for constants and enum members, and `snake_case` for the rest. */
export function createPythonNamePolicy(): NamePolicy<PythonElements> {
  return createNamePolicy(recase, "Python");
}

/** The policy under `idiomatic`. */
export const STANDARD_POLICY = createPythonNamePolicy();

/** Joins the words of another name for something that has no policy, in the case of the name that it has. */
export function recaseLike(text: string, name: string): string {
  if (!text.includes(" ")) return text;
  if (!/^_*\p{Lu}/u.test(name)) return snakeCase(text);
  return name.length > 1 && name === name.toUpperCase() ? upperCase(text) : capWords(text);
}

/** The name policy in force. */
export function usePythonNamePolicy(): NamePolicy<PythonElements> {
  return useLanguagePolicy(STANDARD_POLICY);
}
