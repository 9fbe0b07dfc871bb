// The command checks no types, so a misspelt key of the data arrives as `undefined`.
import { reportWarning } from "../diagnostics/diagnostics.js";

/** Warns that `what`, such as `The type of "id"`, is undefined. `outcome` says what is printed in its place. */
export function reportUndefined(what: string, outcome: string): void {
  reportWarning(`${what} is undefined, so ${outcome}.\nSee that the data has the key that is read here.`);
}

/** `items`, after a warning if one is undefined. `false` is how a condition leaves one out. */
export function definedItems<T>(items: readonly T[], prop: string): readonly T[] {
  const index = items.findIndex((item) => item === undefined);
  if (index >= 0) reportUndefined(`\`${prop}[${index}]\``, "it is left out");
  return items;
}
