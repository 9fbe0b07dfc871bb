import { type Children, onCleanup, type OutputScope, refuse, useScope } from "@pewter-js/core";
import { givenName, type Named } from "@pewter-js/core/language";
import { type PythonElements, usePythonNamePolicy } from "../names/name-policy.js";
import { PythonSymbol, type PythonSymbolOptions } from "./python-symbol.js";
import { ClassScope, ModuleScope } from "./scopes.js";

/** What every declaration takes. */
export interface BaseDeclarationProps extends Named {
  /** Its docstring. Any text is safe. */
  doc?: Children;
  children?: Children;
}

/** The scope that a declaration is in. */
export function usePythonScope(named: Named): OutputScope {
  const scope = useScope();
  if (scope?.file?.scope instanceof ModuleScope) return scope;
  return refuse(
    `"${givenName(named)}" is declared outside a Python file.\nPut it in a <SourceFile> of @pewter-js/python.`,
  );
}

type Traits = Pick<
  PythonSymbolOptions,
  | "fieldOf"
  | "wireName"
  | "isOfInstance"
  | "isTarget"
  | "isImplicit"
  | "ignoreNameConflict"
  | "ignoreNamePolicy"
  | "overriding"
>;

/** Makes a symbol in `scope`, which lasts as long as the running component. */
export function declare(
  named: Named,
  element: PythonElements,
  traits?: Traits,
  scope = usePythonScope(named),
): PythonSymbol {
  const spaces =
    scope instanceof ClassScope ? scope.spacesOfMembers : (scope.spaceFor("symbols") ?? scope.spaces);
  // Options of one shape are much quicker to make and to read than spread ones.
  const symbol = new PythonSymbol(named.name, spaces, {
    element,
    refkeys: named.refkey,
    namePolicy: usePythonNamePolicy().for(element),
    fieldOf: traits?.fieldOf,
    wireName: traits?.wireName,
    isOfInstance: traits?.isOfInstance,
    overriding: traits?.overriding,
    isTarget: traits?.isTarget,
    isImplicit: traits?.isImplicit,
    ignoreNameConflict: traits?.ignoreNameConflict,
    ignoreNamePolicy: traits?.ignoreNamePolicy,
  });
  onCleanup(symbol);
  return symbol;
}
