import type { Naming, OutputSymbol } from "@pewter-js/core";
import { recaseLike, STANDARD_POLICY } from "../names/name-policy.js";
import { TSNamespaceScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";

function isPublic(symbol: OutputSymbol): boolean {
  if (!(symbol instanceof TSOutputSymbol)) return false;
  return symbol.isMemberSymbol ? !symbol.isPrivateMemberSymbol && !symbol.isPrivate : symbol.export;
}

function kindOf(symbol: OutputSymbol): string | undefined {
  if (!(symbol instanceof TSOutputSymbol)) return undefined;
  const { ownerSymbol: owner } = symbol;
  if (!(owner instanceof TSOutputSymbol)) return symbol.isTypeSymbol ? "type" : undefined;
  return owner.declaredAs === "class" && symbol.isStaticMemberSymbol ? "static" : undefined;
}

export const naming: Naming = {
  policy: STANDARD_POLICY,
  isPublic,
  ownerOf: ({ scope }) => (scope instanceof TSNamespaceScope ? scope.namespace : undefined),
  kindOf,
  respell: (text, { canonicalName }) => recaseLike(text, canonicalName),
  indexFile: "index",
};
