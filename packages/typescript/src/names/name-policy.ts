import {
  createNamePolicy,
  type NamePolicy,
  type NamePolicyGetter,
  type OutputSymbol,
  useNamePolicy,
} from "@pewter-js/core";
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

/** Most names are plain lower-case words, for which the library's Unicode patterns are needlessly slow. */
const SNAKE_CASE = /^[a-z][a-z\d]*(?:_[a-z\d]+)*$/;

/** An underscore stays before a digit, as the library has it. */
function joinWords(snakeCase: string): string {
  let [joined, start] = ["", 0];
  for (let at = snakeCase.indexOf("_"); at >= 0; at = snakeCase.indexOf("_", at + 1)) {
    if (snakeCase[at + 1] < "a") continue;
    joined += snakeCase.slice(start, at) + snakeCase[at + 1].toUpperCase();
    start = at + 2;
  }
  return joined + snakeCase.slice(start);
}

function toCamelCase(name: string): string {
  return SNAKE_CASE.test(name) ? joinWords(name) : camelCase(name, CASE_OPTIONS);
}

function toPascalCase(name: string): string {
  return SNAKE_CASE.test(name)
    ? name[0].toUpperCase() + joinWords(name.slice(1))
    : pascalCase(name, CASE_OPTIONS);
}

/** Recasing is slow, and names repeat. */
function cached(recase: (name: string) => string): (name: string) => string {
  const cache = new Map<string, string>();
  return (name) => {
    let recased = cache.get(name);
    if (recased === undefined) {
      if (cache.size >= MOST_CACHED) cache.clear();
      cache.set(name, (recased = recase(name) || name));
    }
    return recased;
  };
}

/** A policy that gives PascalCase to types, classes, enums and their members, and camelCase to the rest. */
export function createTSNamePolicy(): NamePolicy<TypeScriptElements> {
  const [camel, pascal] = [cached(toCamelCase), cached(toPascalCase)];
  return createNamePolicy((name, element) => {
    switch (element) {
      case "class":
      case "enum":
      case "enum-member":
      case "interface":
      case "namespace":
      case "type":
        return pascal(name);
      default: {
        // Generators put this result in their own text, often as the name of a variable.
        const recased = camel(name);
        return RESERVED_WORDS.has(recased) ? `${recased}_` : recased;
      }
    }
  });
}

/** The name policy in force. */
export function useTSNamePolicy(): NamePolicy<TypeScriptElements> {
  return useNamePolicy();
}

const keyPolicies = new WeakMap<NamePolicy<TypeScriptElements>, NamePolicy<TypeScriptElements>>();

/** The policy in force, for a property's key: a keyword is a good key, so the policy's escape is taken off. */
export function useKeyPolicy(element: TypeScriptElements): NamePolicyGetter {
  const policy = useTSNamePolicy();
  let forKeys = keyPolicies.get(policy);
  if (!forKeys) {
    forKeys = createNamePolicy((name, kind) => {
      const recased = policy.for(kind)(name);
      const isEscaped =
        recased.endsWith("_") && !name.endsWith("_") && RESERVED_WORDS.has(recased.slice(0, -1));
      return isEscaped ? recased.slice(0, -1) : recased;
    });
    keyPolicies.set(policy, forKeys);
  }
  return forKeys.for(element);
}

/** A conflict resolver that numbers from `_1`, and numbers every import. The default needs fewer aliases. */
export function tsNameConflictResolver(name: string, symbols: OutputSymbol[]): void {
  const [, ...repeated] = symbols.filter((symbol) => !symbol.isAlias);
  [...repeated, ...symbols.filter((symbol) => symbol.isAlias)].forEach((symbol, i) => {
    symbol.deconflictedName = `${name}_${i + 1}`;
  });
}
