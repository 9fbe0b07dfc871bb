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
  #unusualMembers: Map<string, true | Set<string>> | undefined = undefined;

  constructor(lock: NameLock) {
    const { entries, memberLines } = lock;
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

  /** A name that is held in any owner counts everywhere, since that owner may be a subtype. A given name counts in its own. */
  #findUnusualMembers(): Map<string, true | Set<string>> {
    const found = new Map<string, true | Set<string>>();
    const owners = new Map(this.topLevel.map((entry) => [memberPrefixOf(entry), entry.given]));
    for (const [prefix, lines] of this.#memberLines) {
      if (!lines.some((line) => UNUSUAL.test(line))) continue;
      const owner = owners.get(prefix);
      for (const { name, given, kind } of this.parse(lines)) {
        if (name === given && kind === undefined) continue;
        const known = found.set(name, true).get(given) ?? new Set<string>();
        found.set(given, known === true || owner === undefined || known.add(owner));
      }
    }
    return found;
  }

  /** Whether a member that has no kind might be called something other than `name`, which it was given, for the lock's sake. */
  mayRenameMember(givenOwner: string, name: string): boolean {
    const owners = (this.#unusualMembers ??= this.#findUnusualMembers()).get(name);
    return owners === true || owners?.has(givenOwner) === true;
  }
}

const indexes = new WeakMap<NameLock, LockIndex>();

export function indexOf(lock: NameLock): LockIndex {
  let index = indexes.get(lock);
  if (!index) indexes.set(lock, (index = new LockIndex(lock)));
  return index;
}
