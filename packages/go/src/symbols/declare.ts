import {
  type Children,
  onCleanup,
  type OutputScope,
  type OutputSpace,
  type OutputSymbolOptions,
  refuse,
  useScope,
} from "@pewter-js/core";
import { givenName, type Named } from "@pewter-js/core/language";
import { type GoElements, useGoNamePolicy } from "../names/name-policy.js";
import { useNamer } from "../names/namers.js";
import { GoSymbol, type SymbolKind } from "./go-symbol.js";
import { FileScope } from "./scopes.js";

/** What every declaration takes. */
export interface BaseDeclarationProps extends Named {
  /** Whether its name starts with a capital. By default, that is as the name policy leaves it. */
  export?: boolean;
  /** @deprecated Use `export`. */
  exported?: boolean;
  /** Its doc comment. Any text is safe. */
  doc?: Children;
}

/** What a declaration says of whether it is exported. */
export const exportOf = (props: BaseDeclarationProps): boolean | undefined => props.export ?? props.exported;

/** A declaration whose name a component may have put together itself. */
type Declared = BaseDeclarationProps & Pick<OutputSymbolOptions, "derivedFrom">;

/** The scope that a declaration is in. */
export function useGoScope(named?: Named): OutputScope {
  const scope = useScope();
  if (scope?.file?.scope instanceof FileScope) return scope;
  const subject = named ? `"${givenName(named)}" is declared` : "This is";
  return refuse(`${subject} outside a Go file.\nPut it in a <SourceFile> of @pewter-js/go.`);
}

/** Makes a symbol that may be exported, in `space`. It lasts as long as the running component. */
export function declareIn(
  space: OutputSpace | undefined,
  scope: OutputScope,
  props: Declared,
  element: GoElements,
  kind: SymbolKind,
): GoSymbol {
  const [{ name }, exported] = [props, exportOf(props)];
  const isBlank = name === "_" && props.refkey === undefined && exported === undefined;
  const symbol = new GoSymbol(name, space, {
    refkeys: props.refkey,
    namePolicy: isBlank ? undefined : useNamer(element, exported),
    ignoreNameConflict: isBlank,
    derivedFrom: props.derivedFrom,
    file: scope.file,
    language: scope.language,
  });
  symbol.kind = kind;
  onCleanup(symbol);
  return symbol;
}

/** Makes a symbol that only its function or type can see. */
export function declareLocal(spaces: OutputSpace[], named: Named, element: GoElements): GoSymbol {
  const isBlank = named.name === "_" && named.refkey === undefined;
  const symbol = new GoSymbol(named.name, spaces, {
    refkeys: named.refkey,
    namePolicy: isBlank ? undefined : useGoNamePolicy().for(element),
    ignoreNameConflict: isBlank,
  });
  onCleanup(symbol);
  return symbol;
}

/** Makes a symbol in `scope`, or in its package if that is the top level of a file. */
export function declare(
  scope: OutputScope,
  props: Declared,
  element: GoElements,
  kind: SymbolKind = "value",
): GoSymbol {
  if (scope instanceof FileScope) return declareIn(scope.home.symbols, scope, props, element, kind);
  const symbol = declareLocal(scope.spaces, props, "local");
  symbol.kind = kind;
  return symbol;
}
