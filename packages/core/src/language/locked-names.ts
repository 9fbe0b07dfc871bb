import { indexOf } from "../lock/lock-index.js";
import { useContext } from "../running/context.js";
import { SymbolRegistryContext } from "../symbols/contexts.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";

/**
 * Whether the lock may have a member of `owner` that is given `name` called something else. A language that spares
 * plain members their symbols, with a `LazyKey` that cannot be renamed, must not spare such a one.
 */
export function mayLockRename(owner: OutputSymbol, name: string): boolean {
  const lock = useContext(SymbolRegistryContext)?.lock;
  return lock !== undefined && indexOf(lock).mayRenameMember(owner.givenName, name);
}
