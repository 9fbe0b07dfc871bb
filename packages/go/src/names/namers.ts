import { type NamePolicyGetter } from "@pewter-js/core";
import { exportedName, identifier, isExported, unexportedName } from "./legal-name.js";
import { type GoElements, useGoNamePolicy } from "./name-policy.js";

function withCase(name: string, exported: boolean | undefined): string {
  if (exported === false) return identifier(unexportedName(name), "x");
  if (isExported(name)) return identifier(name, "X");
  // A script with no capitals says nothing about what is exported, and nor does a digit.
  const isLower = (name[0] >= "a" && name[0] <= "z") || /^[\p{Ll}_]/u.test(name);
  return exported || !isLower ? exportedName(name) : identifier(name, "X");
}

/** The name policy for what may be exported, followed by the first letter that `exported` asks for. */
export function useNamer(element: GoElements, exported: boolean | undefined): NamePolicyGetter {
  const policy = useGoNamePolicy().for(element);
  return (given) => {
    const recased = policy(given);
    // A policy that finds no word in a name would have exported one.
    return recased === "" ? withCase(given, exported ?? true) : withCase(recased, exported);
  };
}
