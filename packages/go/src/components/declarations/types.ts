import {
  afterLink,
  type Children,
  type ContextKey,
  isComponentCreator,
  nameOf,
  provideContext,
  refuse,
  ScopeContext,
  untrack,
} from "@pewter-js/core";
import { endOfLine, givenName, isGiven, listProp } from "@pewter-js/core/language";
import { HolderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declare, useGoScope } from "../../symbols/declare.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { FileScope } from "../../symbols/scopes.js";
import { TRANSPARENT } from "../../symbols/type-shapes.js";
import { enterDeclaration, group, opening } from "./declaration.js";
import { openScope } from "./functions.js";
import { typeParameterList, type TypeParameterProps } from "./parameters.js";

/** The declared type that a struct or interface would give its members to, if it were the whole of it. */
export const OwnerContext: ContextKey<GoSymbol | undefined> = { default: undefined };

/** The props of `TypeDeclaration`. */
export interface TypeDeclarationProps extends BaseDeclarationProps {
  /** It is another name for the type, and not a new one. */
  alias?: boolean;
  /** Its type parameters. */
  typeParameters?: TypeParameterProps[];
  /** The type. */
  children?: Children;
}

/** Declares a type, and prints what `define` makes for it. To be called in a thunk. */
export function typeDeclaration(
  props: TypeDeclarationProps,
  define: (symbol: GoSymbol) => Children,
): Children {
  const scope = useGoScope(props);
  const symbol = declare(scope, props, "type", props.alias ? "alias" : "type");
  if (scope instanceof FileScope)
    scope.home.listType(
      untrack(() => symbol.name),
      symbol,
    );
  enterDeclaration(symbol);
  const start = opening("type", scope, props.doc);
  const typeParameters = listProp(props.typeParameters, "typeParameters");
  let parameters: Children;
  if (typeParameters.length > 0) {
    const inner = openScope(scope);
    provideContext(ScopeContext, inner);
    parameters = typeParameterList(typeParameters, inner.spaces, "type", (symbol.typeParameters = []));
  }
  provideContext(HolderContext, symbol);
  return [start, nameOf(symbol), parameters, props.alias ? " = " : " ", define(symbol), endOfLine];
}

/** A type that is declared as another has that one's fields, which were named with no regard to its methods. */
function checkMethods(type: GoSymbol): undefined {
  if (type.isStruct || type.members.size === 0) return;
  const methods = type.members.symbolNames;
  const [struct] = [...type.sources()].find(([source]) => source.isStruct) ?? [];
  for (const field of struct?.members ?? [])
    if (field instanceof GoSymbol && field.kind === "field" && methods.has(field.name))
      refuse(
        `${type.name} has a method ${field.name}, and from ${struct?.name} a field of that name.\n` +
          "Rename one. A field keeps its key in JSON with `wireName`.",
      );
}

/** A named type, or an alias. */
export function TypeDeclaration(props: TypeDeclarationProps): Children {
  return () =>
    typeDeclaration(props, (symbol) => {
      const type = props.children;
      if (!isGiven(type))
        refuse(`The type "${givenName(props)}" is not declared as anything.\nGive it a type as its child.`);
      const isWhole =
        typeof type === "function" && !(isComponentCreator(type) && TRANSPARENT.has(type.component));
      if (isWhole) provideContext(OwnerContext, symbol);
      symbol.typeCode = type;
      return [type, !props.alias && afterLink(() => checkMethods(symbol))];
    });
}

/** The props of `TypeDeclarationGroup`. */
export interface TypeDeclarationGroupProps {
  /** Its doc comment. */
  doc?: Children;
  /** The declarations. */
  children?: Children;
}

/** Types that share one `type`. */
export function TypeDeclarationGroup(props: TypeDeclarationGroupProps): Children {
  return () => group("type", props.doc, () => props.children);
}
