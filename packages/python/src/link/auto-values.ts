import { refuse } from "@pewter-js/core";
import { PythonSymbol } from "../symbols/python-symbol.js";

/** Refuses a value that the base cannot hold, and an `auto()` that has nothing to count on from, or whose number would make another member its alias. */
export function checkAutoValues(type: PythonSymbol, baseType: string): undefined {
  const counted = new Map<number, string>();
  let highest: number | undefined;
  let uncountable: string | undefined;
  for (const member of type.memberSpaces[0]) {
    if (!(member instanceof PythonSymbol) || member.ordinal === undefined) continue;
    const { name, ordinal } = member;
    if (ordinal === "no number" && /^Int|Flag$/.test(baseType))
      refuse(
        `In ${type.name}, the value of "${name}" is no number.\nGive it one, or give the enum another \`baseType\`.`,
      );
    if (ordinal === "no number") uncountable = name;
    else if (ordinal === "auto") {
      if (uncountable)
        refuse(
          `In ${type.name}, "${name}" has no value, and follows "${uncountable}", whose value is no number.\nGive "${name}" a value.`,
        );
      highest = highest && baseType.endsWith("Flag") ? 2 ** highest.toString(2).length : (highest ?? 0) + 1;
      counted.set(highest, name);
    } else if (counted.has(ordinal))
      refuse(
        `In ${type.name}, "${counted.get(ordinal)}" has no value and would get ${ordinal}, which "${name}" has.\nGive it a value, or put it last.`,
      );
    else highest = Math.max(highest ?? ordinal, ordinal);
  }
}
