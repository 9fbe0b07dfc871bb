import { type Namekey, onCleanup, type OutputSpace, refuse, useScope } from "@pewter-js/core";
import { typescript } from "../link/language.js";
import { offerShape, usePosition } from "../symbols/position.js";
import {
  findScope,
  type MemberOwnerKind,
  TSLexicalScope,
  TSMemberScope,
  TSNamespaceScope,
} from "../symbols/scopes.js";
import { type CreateTsSymbolOptions, TSOutputSymbol } from "../symbols/ts-symbol.js";

/** The spaces that a declaration takes. A `var` takes the value space of each block up to its function. */
export type Meaning = "value" | "type" | "both" | "var";

/** A symbol that lives as long as the running component. It takes over `options`. */
export function createOwnedSymbol(
  name: string | Namekey,
  spaces: readonly OutputSpace[] | OutputSpace | undefined,
  options: CreateTsSymbolOptions,
): TSOutputSymbol {
  // Elsewhere it has the language of its scope or owner.
  if (!spaces || useScope()?.language !== typescript) options.language = typescript;
  const isCopy = usePosition().isCopy === true;
  if (isCopy) options.refkeys = undefined;
  const symbol = new TSOutputSymbol(name, spaces, options);
  if (isCopy) symbol.refkeys = [];
  onCleanup(symbol);
  return symbol;
}

/** The scopes that a declaration's name is bound in, the one that declares it first. */
export function bindingScopes(meaning: Meaning, isExported: boolean): TSLexicalScope[] {
  const innermost = findScope(useScope(), TSLexicalScope);
  if (!innermost) return [];
  const scopes = [innermost];
  while (meaning === "var" && scopes[0].isBlock) {
    const outer = findScope(scopes[0].parent, TSLexicalScope);
    if (!outer) break;
    scopes.unshift(outer);
  }
  const { parent } = scopes[0];
  return isExported && parent instanceof TSNamespaceScope ? [parent, ...scopes] : scopes;
}

export function spacesOf(scopes: TSLexicalScope[], meaning: Meaning): OutputSpace[] {
  if (meaning === "both") return scopes.flatMap((scope) => [scope.values, scope.types]);
  return scopes.map((scope) => (meaning === "type" ? scope.types : scope.values));
}

export function createBinding(
  name: string | Namekey,
  meaning: Meaning,
  options: CreateTsSymbolOptions,
): TSOutputSymbol {
  const symbol = createOwnedSymbol(
    name,
    spacesOf(bindingScopes(meaning, options.export ?? false), meaning),
    options,
  );
  symbol.isTypeOnly = meaning === "type";
  return symbol;
}

/** Declares a value in the current scope, for as long as the running component lives. */
export function createValueSymbol(name: string | Namekey, options?: CreateTsSymbolOptions): TSOutputSymbol {
  return createBinding(name, "value", { ...options });
}

/** Declares a type in the current scope, for as long as the running component lives. */
export function createTypeSymbol(name: string | Namekey, options?: CreateTsSymbolOptions): TSOutputSymbol {
  return createBinding(name, "type", { ...options });
}

/** Declares a name that is both a type and a value, as a class's is. */
export function createTypeAndValueSymbol(
  name: string | Namekey,
  options?: CreateTsSymbolOptions,
): TSOutputSymbol {
  return createBinding(name, "both", { ...options });
}

/** Owns the members of an object literal or object type, for the symbol that holds it if there is one. */
export function createAnonymousOwner(): TSOutputSymbol {
  const { holder } = usePosition();
  const owner = createOwnedSymbol("object", undefined, {
    transient: !holder,
    ignoreNameConflict: true,
    file: useScope()?.file,
  });
  owner.holder = holder;
  offerShape(holder, owner);
  return owner;
}

const PARENTS: Record<MemberOwnerKind, string> = {
  class: "<ClassDeclaration>",
  interface: "<InterfaceDeclaration> or <InterfaceExpression>",
  enum: "<EnumDeclaration>",
  object: "<ObjectExpression>",
};

/** The body that a member is in. `component` names the member for the error if it is in none of that kind. */
export function useBodyScope(kind: MemberOwnerKind, component: string): TSMemberScope {
  const scope = findScope(useScope(), TSMemberScope);
  return scope?.kind === kind
    ? scope
    : refuse(`<${component}> is outside its parent.\nPut it in a ${PARENTS[kind]}.`);
}

/** Where in a class a member is. */
export interface MemberLocation {
  /** It is `#private`. */
  jsPrivate?: boolean;
  /** It belongs to the class itself. */
  static?: boolean;
}

/** Declares a member of the innermost class, interface, enum or object. */
export function createMemberSymbol(
  name: string | Namekey,
  location: MemberLocation = {},
  options?: CreateTsSymbolOptions,
): TSOutputSymbol {
  const { owner, kind } =
    findScope(useScope(), TSMemberScope) ??
    refuse("A member is declared outside any class, interface, enum or object.");
  const isStatic = location.static || kind !== "class";
  if (!location.jsPrivate) {
    const space = isStatic ? owner.staticMembers : owner.instanceMembers;
    return createOwnedSymbol(name, space, { propertyKey: "repeatable", ...options });
  }
  // A class has one set of private names, static or not.
  const spaces = [owner.privateInstanceMembers, owner.privateStaticMembers];
  return createOwnedSymbol(name, isStatic ? spaces.reverse() : spaces, {
    ...options,
    propertyKey: undefined,
  });
}
