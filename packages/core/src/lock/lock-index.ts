import { groupBy } from "../collections/group-by.js";
import type { LockEntry, NameLock } from "../output/lock-types.js";
import { isPathEntry, memberPrefixOf, parseLine } from "./lock-line.js";

const UNUSUAL = / (?:given|kind)=/;

/** The entries of a lock, by what they stand for. */
export class LockIndex {
  readonly paths: LockEntry[] = [];
  readonly exports: LockEntry[] = [];
  readonly topLevel: LockEntry[] = [];
  readonly #memberLines: NameLock["memberLines"];
  readonly #members = new Map<readonly string[], LockEntry[]>();
  #byName: Map<string, LockEntry[]> | undefined = undefined;
  #unusualMembers: Set<string> | undefined = undefined;

  constructor({ entries, memberLines }: NameLock) {
    this.#memberLines = memberLines;
    for (const entry of entries)
      (isPathEntry(entry) ? this.paths : entry.from ? this.exports : this.topLevel).push(entry);
  }

  /** The lines of an owner's members, if it has any. Owners of one name get the same array. */
  memberLinesOf(owner: LockEntry): readonly string[] | undefined {
    return this.#memberLines.get(memberPrefixOf(owner));
  }

  /** The entries of what `memberLinesOf` gave. */
  parse(lines: readonly string[]): LockEntry[] {
    let entries = this.#members.get(lines);
    if (!entries) this.#members.set(lines, (entries = lines.map(parseLine)));
    return entries;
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

  /** Each name as it is held in any owner, since a subtype's counts too, and each given name after its owner's. */
  #findUnusualMembers(): Set<string> {
    const owners = new Map(this.topLevel.map((entry) => [memberPrefixOf(entry), entry.given]));
    const found = new Set<string>();
    for (const [prefix, lines] of this.#memberLines)
      if (lines.some((line) => UNUSUAL.test(line)))
        for (const { name, given, kind } of this.parse(lines))
          if (name !== given || kind !== undefined)
            found.add(name).add(owners.has(prefix) ? `${owners.get(prefix)}\0${given}` : given);
    return found;
  }

  /** Whether a member that has no kind might be called something other than `name`, which it was given, for the lock's sake. */
  mayRenameMember(givenOwner: string, name: string): boolean {
    const unusual = (this.#unusualMembers ??= this.#findUnusualMembers());
    return unusual.has(name) || unusual.has(`${givenOwner}\0${name}`);
  }
}

const indexes = new WeakMap<NameLock, LockIndex>();

export function indexOf(lock: NameLock): LockIndex {
  let index = indexes.get(lock);
  if (!index) indexes.set(lock, (index = new LockIndex(lock)));
  return index;
}
