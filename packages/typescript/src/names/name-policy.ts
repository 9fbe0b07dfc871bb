import { createNamePolicy, type NamePolicy, type NamePolicyGetter, type OutputSymbol } from "@pewter-js/core";
import { remembering, useLanguagePolicy } from "@pewter-js/core/language";
import { camelCase, pascalCase } from "change-case";
import type { TypeScriptElements } from "./elements.js";
import { legalBinding, legalEnumMember, RESERVED_WORDS } from "./legal-name.js";

export type { TypeScriptElements };

const CASE_OPTIONS = { prefixCharacters: "$_", suffixCharacters: "$_", locale: false } as const;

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

const NAMES_A_TYPE = new Set<TypeScriptElements>(["class", "enum", "interface", "namespace", "type"]);

const namesAKey = (element: TypeScriptElements): boolean =>
  element !== "enum-member" && element.includes("-member");

/**
 * Set by `@pewter-js/loader/alloy`. Alloy escapes a keyword in a key too, and emitters that were compiled for it
 * count on that: they ask for a member's name, and use it for a parameter as well.
 */
const ALLOY = Symbol.for("pewter.alloy");
const escapesKeys = (): boolean => Reflect.get(globalThis, ALLOY) === true;

const escaped = (name: string): string => (RESERVED_WORDS.has(name) ? `${name}_` : name);

/** A keyword is a good key, so a policy's escape is taken off. */
function asKey(name: string, recased: string): string {
  const isEscaped = recased.endsWith("_") && !name.endsWith("_") && RESERVED_WORDS.has(recased.slice(0, -1));
  return isEscaped && !escapesKeys() ? recased.slice(0, -1) : recased;
}

interface Views {
  /** Gives what declarations print. */
  printer: NamePolicy<TypeScriptElements>;
  /** Only recases, for symbols, which make their own names legal. */
  recaser(element: TypeScriptElements): NamePolicyGetter;
}

const views = new WeakMap<NamePolicy<TypeScriptElements>, Views>();

/** A policy that gives the names of `recaser`, made legal as their declarations make them. */
function createPrinter(
  recaser: (element: TypeScriptElements) => NamePolicyGetter,
  language: string | undefined,
): NamePolicy<TypeScriptElements> {
  function printed(name: string, element: TypeScriptElements): string {
    if (element === "parameter" && name === "this") return name;
    if (element === "parameter" && name.startsWith("...")) return `...${printed(name.slice(3), element)}`;
    const recased = recaser(element)(name) || name;
    if (element === "enum-member") return legalEnumMember(recased);
    return namesAKey(element) ? recased : legalBinding(recased, NAMES_A_TYPE.has(element));
  }
  const printer = createNamePolicy(printed, language);
  views.set(printer, { printer, recaser });
  return printer;
}

function viewsOf(given: NamePolicy<TypeScriptElements>): Views {
  let known = views.get(given);
  if (!known) {
    const forKeys = createNamePolicy<TypeScriptElements>((name, element) =>
      asKey(name, given.for(element)(name)),
    );
    const recaser: Views["recaser"] = (element) => (namesAKey(element) ? forKeys : given).for(element);
    views.set(given, (known = { printer: createPrinter(recaser, given.language), recaser }));
  }
  return known;
}

const [camel, pascal] = [toCamelCase, toPascalCase].map((recase) =>
  remembering((name) => recase(name) || name),
);

const isPascal = (element: TypeScriptElements): boolean =>
  NAMES_A_TYPE.has(element) || element === "enum-member";

/** A policy that gives PascalCase to types, classes, enums and their members, and camelCase to the rest. */
export function createTSNamePolicy(): NamePolicy<TypeScriptElements> {
  const key = escapesKeys() ? (name: string) => escaped(camel(name)) : camel;
  return createPrinter(
    (element) => (isPascal(element) ? pascal : namesAKey(element) ? key : camel),
    "TypeScript",
  );
}

/** A number keeps its sign, and follows a word directly, as in `Minus1` and `base64`. */
const [usualCamel, usualPascal] = [camel, pascal].map((recase) =>
  remembering((name) =>
    recase(name.replace(/^[-+](?=\d)/, (sign) => (sign === "+" ? "plus " : "minus "))).replace(
      /(?<=\p{L})_(?=\d)/gu,
      "",
    ),
  ),
);

const asGiven: NamePolicyGetter = (name) => name;

/** The policy under `idiomatic`: the same conventions, but a property is data, and keeps its spelling. */
export const STANDARD_POLICY: NamePolicy<TypeScriptElements> = createPrinter(
  (element) => (isPascal(element) ? usualPascal : namesAKey(element) ? asGiven : usualCamel),
  "TypeScript",
);

/** The name policy in force. Its `getName` gives what a declaration of that kind prints, unless names clash. */
export function useTSNamePolicy(): NamePolicy<TypeScriptElements> {
  return viewsOf(useLanguagePolicy(STANDARD_POLICY)).printer;
}

/** The policy in force for a symbol, which makes its own name legal. */
export function useRecasing(element: TypeScriptElements): NamePolicyGetter {
  return viewsOf(useLanguagePolicy(STANDARD_POLICY)).recaser(element);
}

/** The policy for a member, if any. The standard one recases what is no data, such as a method, as it does a function. */
export function useMemberRecasing(
  element: TypeScriptElements,
  isData: boolean,
): NamePolicyGetter | undefined {
  const policy = useLanguagePolicy(STANDARD_POLICY);
  if (policy !== STANDARD_POLICY) return viewsOf(policy).recaser(element);
  return isData ? undefined : usualCamel;
}

/** Joins the words of another name for something that has no policy, in the case of the name that it has. */
export function recaseLike(text: string, name: string): string {
  if (!text.includes(" ")) return text;
  return /^\p{Lu}/u.test(name) ? usualPascal(text) : usualCamel(text);
}

/** The policy for a JSX component, which a lower-case name would make an HTML element. */
export function useComponentRecasing(): NamePolicyGetter {
  const recase = useRecasing("class");
  return (name) => recase(name).replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** A conflict resolver that numbers from `_1`, and numbers every import. The default needs fewer aliases. */
export function tsNameConflictResolver(name: string, symbols: OutputSymbol[]): void {
  // What a barrel gathers from several modules is left to the default.
  const homes = new Set(symbols.filter((symbol) => !symbol.isAlias).map(({ file }) => file));
  if (homes.size > 1 && symbols.every(({ language }) => language?.name === "TypeScript")) return;
  const [, ...repeated] = symbols.filter((symbol) => !symbol.isAlias);
  [...repeated, ...symbols.filter((symbol) => symbol.isAlias)].forEach((symbol, i) => {
    symbol.deconflictedName = `${name}_${i + 1}`;
  });
}
