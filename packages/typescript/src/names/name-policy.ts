import { createNamePolicy, type NamePolicy, type OutputSymbol, useNamePolicy } from "@pewter-js/core";
import { camelCase, pascalCase } from "change-case";
import { RESERVED_WORDS } from "./legal-name.js";

/** The kinds of element that a TypeScript name policy tells apart. */
export type TypeScriptElements =
  | "function"
  | "parameter"
  | "class"
  | "variable"
  | "enum"
  | "namespace"
  | "object-member-data"
  | "object-member-getter"
  | "class-member-data"
  | "class-member-getter"
  | "enum-member"
  | "interface"
  | "interface-member"
  | "type";

const CASE_OPTIONS = { prefixCharacters: "$_", suffixCharacters: "$_", locale: false } as const;
const MOST_CACHED = 20_000;

/** Recasing is slow, and names repeat. */
function cached(recase: typeof camelCase): (name: string) => string {
  const cache = new Map<string, string>();
  return (name) => {
    let recased = cache.get(name);
    if (recased === undefined) {
      if (cache.size >= MOST_CACHED) cache.clear();
      cache.set(name, (recased = recase(name, CASE_OPTIONS) || name));
    }
    return recased;
  };
}

/** A policy that gives PascalCase to types, classes, enums and their members, and camelCase to the rest. */
export function createTSNamePolicy(): NamePolicy<TypeScriptElements> {
  const [camel, pascal] = [cached(camelCase), cached(pascalCase)];
  return createNamePolicy((name, element) => {
    switch (element) {
      case "class":
      case "enum":
      case "enum-member":
      case "interface":
      case "namespace":
      case "type":
        return pascal(name);
      case "function":
      case "parameter":
      case "variable":
        // Escaped here as well as later, for generators that put `getName`'s result in their own text.
        return RESERVED_WORDS.has(camel(name)) ? `${camel(name)}_` : camel(name);
      default:
        return camel(name);
    }
  });
}

/** The name policy in force. */
export function useTSNamePolicy(): NamePolicy<TypeScriptElements> {
  return useNamePolicy();
}

/** A conflict resolver that numbers from `_1`, and numbers every import. The default needs fewer aliases. */
export function tsNameConflictResolver(name: string, symbols: OutputSymbol[]): void {
  const [, ...repeated] = symbols.filter((symbol) => !symbol.isAlias);
  [...repeated, ...symbols.filter((symbol) => symbol.isAlias)].forEach((symbol, i) => {
    symbol.deconflictedName = `${name}_${i + 1}`;
  });
}
