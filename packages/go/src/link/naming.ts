import type { Naming, OutputSymbol } from "@pewter-js/core";
import { exportedName, isExported, packageNameOf, unexportedName } from "../names/legal-name.js";
import { STANDARD_POLICY } from "../names/name-policy.js";
import { GoSymbol, type SymbolKind } from "../symbols/go-symbol.js";

const isPublic = ({ canonicalName, file }: OutputSymbol): boolean =>
  isExported(canonicalName) && !file?.path.endsWith("_test.go");

const KINDS: Partial<Record<SymbolKind, string>> = { type: "type", alias: "type", method: "method" };

/** A package's alias is in lower case, as `neturl` is. Any other name stays as exported as it was. */
function respell(text: string, symbol: OutputSymbol): string {
  if (symbol instanceof GoSymbol && symbol.kind === "package") return packageNameOf(text);
  return isExported(symbol.canonicalName) ? exportedName(text) : unexportedName(text);
}

const SUFFIXES: Partial<Record<SymbolKind, string>> = { package: "pkg", field: "Field" };

export const naming: Naming = {
  policy: STANDARD_POLICY,
  isPublic,
  kindOf: (symbol) => (symbol instanceof GoSymbol ? KINDS[symbol.kind] : undefined),
  respell,
  suffixOf: (symbol) => (symbol instanceof GoSymbol ? SUFFIXES[symbol.kind] : undefined),
};
