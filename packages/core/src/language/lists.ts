import type { Children } from "../elements/children.js";

/** Whether a prop holds anything to print. */
export function isGiven(value: unknown): boolean {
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
