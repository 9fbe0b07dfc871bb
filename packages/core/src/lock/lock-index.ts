import { groupBy } from "../collections/group-by.js";
import type { LockEntry, NameLock } from "../output/lock-types.js";
import { dottedName, isPathEntry } from "./lock-line.js";

/** The entries of a lock, by what they stand for. */
export class LockIndex {
  readonly paths: LockEntry[] = [];
  readonly exports: LockEntry[] = [];
  readonly topLevel: LockEntry[] = [];
  /** By scope, and then by owner. */
  readonly #members = new Map<string, Map<string | undefined, LockEntry[]>>();
  /** The names and given names of the members that are not simply called what they were given. */
  readonly #heldMembers = new Set<string>();
  #byName: Map<string, LockEntry[]> | undefined = undefined;

  constructor({ entries }: NameLock) {
    const members: LockEntry[] = [];
    for (const entry of entries) {
      if (entry.owner !== undefined) members.push(entry);
      else (isPathEntry(entry) ? this.paths : entry.from ? this.exports : this.topLevel).push(entry);
    }
    for (const [scope, inScope] of groupBy(members, (entry) => entry.scope))
      this.#members.set(
        scope,
        groupBy(inScope, (entry) => entry.owner),
      );
    for (const { name, given, kind } of members)
      if (name !== given || kind !== undefined) this.#heldMembers.add(name).add(given);
  }

  membersOf(owner: LockEntry): LockEntry[] | undefined {
    return this.#members.get(owner.scope)?.get(dottedName(owner));
  }

  /** The declarations and re-exports that have `name` in `scope`. */
  entriesNamed(scope: string, name: string): LockEntry[] {
    this.#byName ??= groupBy([...this.topLevel, ...this.exports], (entry) => `${entry.scope}\0${entry.name}`);
    return this.#byName.get(`${scope}\0${name}`) ?? [];
  }

  /** Whether two of `entries`, which are in the order of the lock, have one name. */
  hasRepeatedNames(entries: readonly LockEntry[]): boolean {
    return entries.some(
      ({ name, scope }, i) => i > 0 && entries[i - 1].name === name && entries[i - 1].scope === scope,
    );
  }

  /** Whether a member that is given `name`, and has no kind, might be called something else for the lock's sake. */
  mayRenameMember(name: string): boolean {
    return this.#heldMembers.has(name);
  }
}

const indexes = new WeakMap<NameLock, LockIndex>();

export function indexOf(lock: NameLock): LockIndex {
  let index = indexes.get(lock);
  if (!index) indexes.set(lock, (index = new LockIndex(lock)));
  return index;
}
