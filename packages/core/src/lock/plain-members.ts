// Most members are fields that have no symbols and are called what they were last time. The lock handles them as text.
import type { LockEntry, PublicName } from "../output/lock-types.js";
import type { LazyKey } from "../symbols/lazy-key.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { dottedName, memberPrefixOf, plainMemberLine, quoteName } from "./lock-line.js";

/** The members of one owner, if all are such. */
export class PlainMembers {
  /** Their lines without the prefix, sorted. */
  readonly #tails: string[];

  private constructor(
    private readonly keys: readonly LazyKey[],
    readonly areNew: boolean,
  ) {
    this.#tails = keys.map(({ wantedName, givenName }) => plainMemberLine(wantedName, givenName)).sort();
  }

  /** `lines` are those that the lock has for the owner, which it knows as `entry`. Keys that clash have symbols by now. */
  static of(
    owner: OutputSymbol,
    entry: LockEntry | undefined,
    lines: readonly string[] | undefined,
  ): PlainMembers | undefined {
    const tables = owner.usedMemberSpaces;
    const keys = tables.length === 1 && owner.language?.naming?.kindOf ? tables[0].onlyLazyKeys : undefined;
    if (!keys) return undefined;
    const members = new PlainMembers(keys, lines === undefined);
    return !entry || !lines || members.#are(lines, memberPrefixOf(entry).length) ? members : undefined;
  }

  #are(lines: readonly string[], start: number): boolean {
    const isSame = (tail: string, i: number): boolean =>
      lines[i].length === start + tail.length && lines[i].endsWith(tail);
    return lines.length === this.#tails.length && this.#tails.every(isSame);
  }

  /** Their lines under `owner`, as one text. */
  linesUnder(owner: LockEntry): string {
    const prefix = memberPrefixOf(owner);
    return prefix + this.#tails.join(`\n${prefix}`);
  }

  namesUnder(owner: LockEntry): PublicName[] {
    const prefix = `${dottedName(owner)}.`;
    return this.keys.map(({ wantedName }) => ({ path: owner.scope, name: prefix + quoteName(wantedName) }));
  }
}
