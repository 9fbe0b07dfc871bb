import { isReactive } from "@vue/reactivity";
import type { Children } from "../elements/children.js";
import { isKnownEmpty } from "../elements/known-empty.js";
import { refuse } from "../running/refusal.js";

/** Whether a prop holds anything to print. A `Show` that is false for good does not, nor does a fragment of such things. */
export function isGiven(value: unknown): boolean {
  if (typeof value === "function") return !isKnownEmpty(value);
  if (Array.isArray(value)) return isReactive(value) || value.some(isGiven);
  return value !== undefined && value !== null && value !== false && value !== "";
}

/** Those of `items` that are given, with `separator` between them: parameters, arguments or type arguments. */
export function joined(items: readonly Children[], separator = ", "): Children[] {
  const parts: Children[] = [];
  for (let i = 0; i < items.length; i++) {
    if (!isGiven(items[i])) continue;
    if (parts.length > 0) parts.push(separator);
    parts.push(items[i]);
  }
  return parts;
}

/** The items of a prop that is a list, without those that a condition leaves out. The command checks no types, so any other value is refused here. */
export function listProp<T>(value: readonly T[] | undefined, prop: string): T[] {
  if (value === undefined) return [];
  if (!Array.isArray(value)) refuse(`\`${prop}\` must be an array.\nWrite it as ${prop}={[…]}.`);
  return value.filter((item) => item === "" || isGiven(item));
}
