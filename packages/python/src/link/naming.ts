import type { Naming, OutputSymbol } from "@pewter-js/core";
import { recaseLike, STANDARD_POLICY } from "../names/name-policy.js";
import { traitsOf } from "../symbols/python-symbol.js";
import { FunctionScope } from "../symbols/scopes.js";

const isPrivate = (name: string): boolean => name[0] === "_" && !/^__.+__$/.test(name);

function isPublic(symbol: OutputSymbol): boolean {
  const { element, isTarget, isImplicit } = traitsOf(symbol);
  if (isPrivate(symbol.name) || isTarget) return false;
  // A caller may pass a parameter by its name.
  return symbol.scope instanceof FunctionScope ? element === "parameter" && !isImplicit : true;
}

function kindOf(symbol: OutputSymbol): string | undefined {
  const { element } = traitsOf(symbol);
  if (element === "class" || element === "enum" || element === "type") return "type";
  return element === "method" ? element : undefined;
}

export const naming: Naming = {
  policy: STANDARD_POLICY,
  isPublic,
  ownerOf: ({ scope }) => (scope instanceof FunctionScope ? scope.owner : undefined),
  kindOf,
  respell: (text, { canonicalName }) => recaseLike(text, canonicalName),
  indexFile: "__init__",
};
