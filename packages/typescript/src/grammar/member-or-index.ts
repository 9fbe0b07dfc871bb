import type { Passage } from "@pewter-js/core";
import { GLOBAL_NAMES } from "../libraries/global-names.js";
import { shapeOf } from "./precedence.js";

const NAME = /^\s*(#?[\p{ID_Start}$_][\p{ID_Continue}$]*)(?:<[^]*>(?!\())?!?\s*/u;
const VALUE_WORD = /^(?:true|false|null|undefined|NaN|Infinity)$/;

/** Whether the code before shows that `name` is a variable, a function or a parameter. */
function isDeclared(name: string, before: string): boolean {
  const word = name.replaceAll("$", "\\$");
  return new RegExp(
    String.raw`\b(?:const|let|var|function|class|enum)\s+${word}(?![\w$])|[(,]\s*${word}\??:`,
  ).test(before);
}

/**
 * Whether a part of a chain is a member, and not an index. One name is. So is a chain that the user typed, as in
 * `trim()` or `pets.list`, unless it starts with something that is in scope, as `keys[0]` may.
 */
export function isMember(passage: Passage, isTyped: boolean): boolean {
  const { text } = passage;
  const [start, name] = NAME.exec(text) ?? [];
  if (start === undefined) return false;
  if (start === text) return isTyped || !VALUE_WORD.test(name);
  const isInScope = /^(?:this|new)$/.test(name) || GLOBAL_NAMES.some((global) => global === name);
  return isTyped && shapeOf(text)?.isLoose === false && !isInScope && !isDeclared(name, passage.before);
}
