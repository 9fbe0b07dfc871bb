import { type Children, nameOf, provideContext, ScopeContext, useScope } from "@pewter-js/core";
import { enterPosition, STATEMENT } from "../../symbols/position.js";
import { enterLexicalScope, TSNamespaceScope } from "../../symbols/scopes.js";
import type { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { endOfDeclaration } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf, separateDefaultExport } from "./declare.js";
import { useStyle } from "../../style/format-options.js";
import { block } from "../block.js";
import { watchSeams } from "@pewter-js/core/language";

/** The props of `NamespaceDeclaration`. */
export type NamespaceDeclarationProps = MergeableProps;

const exportScopes = new WeakMap<TSOutputSymbol, TSNamespaceScope>();

/** A namespace. What its children export is referred to as `Namespace.name` from outside. */
export function NamespaceDeclaration(props: NamespaceDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "namespace", "both");
    const end = endOfDeclaration();
    const modifiers = modifiersOf(symbol, props, false);
    const exports = exportScopes.get(symbol) ?? new TSNamespaceScope(useScope(), symbol);
    exportScopes.set(symbol, exports);
    provideContext(ScopeContext, exports);
    enterLexicalScope("namespace").isAmbient ||= props.declare ?? false;
    enterPosition(STATEMENT);
    const body = block(() => watchSeams(props.children), useStyle());
    return [
      docOf(props),
      `${modifiers}namespace `,
      nameOf(symbol),
      " ",
      body,
      separateDefaultExport(symbol) ?? end,
    ];
  };
}
