import type { OutputSymbol, Refkey, Supertypes } from "@pewter-js/core";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { hasBuiltinMember } from "../libraries/builtin-members.js";

const isClass = (symbol: OutputSymbol): boolean =>
  symbol instanceof TSOutputSymbol && (symbol.declaredAs === "class" || symbol.origin !== undefined);

/** An alias stands for the type or object that it is given. */
function throughAliases(symbol: OutputSymbol): OutputSymbol {
  const seen = new Set([symbol]);
  for (const at of seen)
    if (at instanceof TSOutputSymbol && at.declaredAs === "type" && at.type) seen.add(at.type);
  return [...seen].at(-1) ?? symbol;
}

/** What a class or an interface extends and implements, as far as refkeys say. */
export function supertypesOf(symbol: OutputSymbol): Supertypes | undefined {
  if (!(symbol instanceof TSOutputSymbol) || !symbol.heritage) return undefined;
  const { bases, contracts, typeArguments } = symbol.heritage;
  const resolve = (keys: Refkey[]): OutputSymbol[] =>
    keys
      .flatMap((key) => (typeArguments.has(key) ? [] : (symbol.binder?.findSymbol(key) ?? [])))
      .map(throughAliases);
  // An interface has in its static space what a class has for its instances.
  const own = isClass(symbol) ? "instance" : "static";
  return {
    // In `mixin(Base)`, it is the class that counts.
    bases: isClass(symbol) ? resolve(bases).filter(isClass) : resolve(bases),
    contracts: resolve(contracts),
    spaceOf(supertype, key) {
      if (key === own) return isClass(supertype) ? "instance" : "static";
      return key === "static" && isClass(supertype) && resolve(bases).includes(supertype) ? key : undefined;
    },
  };
}

/** Whether a member that may be renamed would override, unasked, one of a built-in class such as `Error`. */
export function isOfBuiltinBase(name: string, member: OutputSymbol): boolean {
  const { ownerSymbol } = member;
  if (!(member instanceof TSOutputSymbol) || !member.safeSide || !ownerSymbol) return false;
  const lineage = new Set([ownerSymbol]);
  for (const each of lineage) {
    if (!(each instanceof TSOutputSymbol)) continue;
    const { origin, heritage: { lead } = {} } = each;
    const isBuiltin =
      origin?.kind === "global" || (origin && "specifier" in origin && origin.specifier.startsWith("node:"));
    const builtin = isBuiltin ? each.name : lead;
    if (typeof builtin === "string" && hasBuiltinMember(builtin, name, member.safeSide === "static"))
      return true;
    const first = typeof lead === "object" && each.binder?.findSymbol(lead);
    if (first) lineage.add(first);
    for (const base of supertypesOf(each)?.bases ?? []) lineage.add(base);
  }
  return false;
}
