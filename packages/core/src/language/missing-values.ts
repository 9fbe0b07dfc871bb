// The command checks no types, so a misspelt key of the data arrives as `undefined`.
import { reportWarning } from "../diagnostics/diagnostics.js";
import { refuse } from "../running/refusal.js";

/** Warns that `what`, such as `The type of "id"`, is undefined. `outcome` says what is printed in its place. */
export function reportUndefined(what: string, outcome: string): void {
  reportWarning(`${what} is undefined, so ${outcome}.\nSee that the data has the key that is read here.`);
}

/** The list that a prop must be, after a warning if an item is undefined. `false` is how a condition leaves one out. */
export function definedItems<T>(
  items: readonly T[] | undefined,
  prop: string,
  outcome = "it is left out",
): readonly T[] {
  if (!items)
    refuse(
      `\`${prop}\` is ${String(items)}.\nWrite it as ${prop}={[…]}, and see that the data has the key that is read here.`,
    );
  const index = items.findIndex((item) => item === undefined);
  if (index >= 0) reportUndefined(`\`${prop}[${index}]\``, outcome);
  return items;
}
