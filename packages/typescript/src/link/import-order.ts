import type { Import } from "@pewter-js/core";
import { compareNames } from "../names/collation.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";

/** A package's modules sort by subpath, which puts its main module first; generated ones by their paths. */
function sortKeyOf({ target }: Import): string {
  const origin = target instanceof TSOutputSymbol ? target.origin : undefined;
  return origin?.kind === "package" ? origin.subpath : (target.file?.path ?? "");
}

/** The imports of each module, in the order of their statements. */
export function byModule(all: readonly Import[]): Import[][] {
  if (all.length === 0) return [];
  const groups = new Map<string, { key: string; imports: Import[] }>();
  for (const entry of all) {
    const group = groups.get(entry.module);
    if (group) group.imports.push(entry);
    else groups.set(entry.module, { key: sortKeyOf(entry), imports: [entry] });
  }
  return [...groups.values()].sort((a, b) => compareNames(a.key, b.key)).map(({ imports }) => imports);
}
