import type { OutputScope } from "../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { OutputSpace } from "../symbols/scopes/symbol-table.js";

/** The innermost binding of `name` that a reference in `from` would find before it found `meant`. */
export function findHider(
  from: OutputScope | undefined,
  name: string,
  space: string | undefined,
  meant?: OutputSymbol,
): OutputSymbol | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    if (scope !== from && !scope.reachesInnerScopes) continue;
    const key = scope.keyNamed?.(name);
    if (key) return key === meant ? undefined : key;
    const { tables } = scope;
    if (!tables) continue;
    let hider: OutputSymbol | undefined;
    for (let i = 0; i < tables.length; i++) {
      const holder = tables[i].holderOf(name);
      if (holder && holder === meant) return undefined;
      if (space === undefined || tables[i].key === space) hider ??= holder;
    }
    if (hider) return hider;
  }
  return undefined;
}

/** The tables of the scopes that a file shares with others of its language, such as its package's. */
export function sharedTablesOf(scope: OutputScope | undefined): OutputSpace[] {
  const tables: OutputSpace[] = [];
  for (let at = scope?.parent; at?.language && at.language === scope?.language; at = at.parent)
    if (at.tables) tables.push(...at.tables);
  return tables;
}
