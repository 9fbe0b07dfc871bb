import {
  afterLink,
  capture,
  emitDiagnostic,
  type Children,
  DeclarationContext,
  type Namekey,
  nameOf,
  onCleanup,
  provideContext,
} from "@pewter-js/core";
import { notesOf } from "../../link/file-notes.js";
import type { TypeScriptElements } from "../../names/name-policy.js";
import {
  createMemberSymbol,
  createTypeSymbol,
  createValueSymbol,
  type MemberLocation,
} from "../../declaring/create-symbol.js";
import type { CreateTsSymbolOptions, TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { plainKey } from "../../names/syntax.js";
import { endOfLine } from "../terminators.js";
import { type CommonDeclarationProps, declareSymbol, docOf, modifiersOf } from "./declare.js";

/** Declares a new symbol. */
export interface DeclarationPropsWithInfo extends CommonDeclarationProps {
  /** The kind of element that the name policy takes it for. */
  nameKind: TypeScriptElements;
}

/** Declares a symbol that has already been made. */
export interface DeclarationPropsWithSymbol {
  /** The symbol. It is deleted when the declaration is removed. */
  symbol: TSOutputSymbol;
  /** Its JSDoc. */
  doc?: Children;
  children?: Children;
}

/** The props of `Declaration`. */
export type DeclarationProps = DeclarationPropsWithInfo | DeclarationPropsWithSymbol;

function symbolOf(props: DeclarationProps): TSOutputSymbol {
  if ("symbol" in props) {
    onCleanup(props.symbol);
    provideContext(DeclarationContext, props.symbol);
    return props.symbol;
  }
  const { kind, nameKind } = props;
  const isBoth = nameKind === "class" || nameKind === "enum" || nameKind === "namespace";
  return declareSymbol(props, nameKind, kind === "type" ? "type" : isBoth ? "both" : "value");
}

function checkedForExport(symbol: TSOutputSymbol, content: Children): Children {
  const captured = capture(content);
  const check = afterLink((file) => {
    const message = notesOf(file).unlessTextExports?.get(symbol);
    if (message && !/\bexport\b/.test(captured.text())) emitDiagnostic({ severity: "error", message });
    return captured.content;
  });
  return [captured, check];
}

/** Declares a symbol and writes its `export`. The children write the rest, with core's `Name` for the name. */
export function Declaration(props: DeclarationProps): Children {
  return () => {
    const symbol = symbolOf(props);
    const content = (): Children => props.children;
    symbol.isHandWritten = true;
    return [
      docOf(props),
      modifiersOf(symbol, {}),
      symbol.export ? content : checkedForExport(symbol, content),
      endOfLine,
    ];
  };
}

/** Declares `key` as a value in the current scope, and prints its name. */
export function decl(key: Namekey, options?: CreateTsSymbolOptions): Children {
  return () => nameOf(createValueSymbol(key, options));
}

/** Declares `key` as a type in the current scope, and prints its name. */
export function declType(key: Namekey, options?: CreateTsSymbolOptions): Children {
  return () => nameOf(createTypeSymbol(key, options));
}

/** Declares `key` as a member of the innermost class, interface, enum or object, and prints its name. */
export function declMember(
  key: Namekey,
  location?: MemberLocation,
  options?: CreateTsSymbolOptions,
): Children {
  return () => nameOf(createMemberSymbol(key, location, options), plainKey);
}
