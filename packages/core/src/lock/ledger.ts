// Collects the lines of the next lock, and works out from them how the public API has changed.
import { reportError, reportWarning } from "../diagnostics/diagnostics.js";
import { bulleted } from "../diagnostics/lists.js";
import type { ApiChanges, LockEntry, NameLock, PublicName, UpdatedLock } from "../output/lock-types.js";
import { areSameEntries, baseNameOf, dottedName, formatLine, idOf, isPathEntry } from "./lock-line.js";
import { formatLock, sectionOf, sortedLines } from "./lock-text.js";
import type { PlainMembers } from "./plain-members.js";

const publicNameOf = (entry: LockEntry): PublicName => ({ path: entry.scope, name: dottedName(entry) });

const lastNameOf = (entry: LockEntry): string => (isPathEntry(entry) ? baseNameOf(entry.scope) : entry.name);

const describeEntry = (entry: LockEntry): string =>
  isPathEntry(entry) ? entry.scope : `${dottedName(entry)} in ${entry.scope}`;

/** What a run has to tell of the lock, each with the start and the end of its message. */
const NOTES = {
  lost: [
    "cannot keep these names, since the language now needs them for something else:",
    "Change the code that uses them: it may still run, and mean the other thing.",
  ],
  guessed: [
    "assumes that these are the same things as before, though their file or refkey has changed, and so may their text:",
    'If one is something else, restore the lock, add " removed" to the end of its line, and run again.',
  ],
  ambiguous: [
    "cannot tell which declaration each of these names stood for, so none has it now:",
    'Give declarations of one name refkeys that are made of strings, such as refkey("operation", id).',
  ],
  disputed: [
    "was merged from branches that gave these names to different things, so neither has its name now:",
    "Change the code that uses them.",
  ],
} as const;

/** A line that no name of the output has. */
interface Retired {
  entry: LockEntry;
  /** It was a public name until this render, and is not one that has moved. */
  isRemoval: boolean;
}

/** A type and a value may have one name. */
const slotOf = (entry: LockEntry): string => `${idOf(entry)} ${entry.kind}`;

export class Ledger {
  readonly #current: LockEntry[] = [];
  /** Those of `#current` whose owners did not have these names before. */
  readonly #newcomers = new Set<LockEntry>();
  readonly #retired: Retired[] = [];
  readonly #plain: { members: PlainMembers; owner: LockEntry }[] = [];
  /** If every line has been as before, the text need not be made. */
  #hasDifference = false;
  readonly #added: PublicName[] = [];
  readonly #moved: ApiChanges["moved"] = [];
  readonly #notes = new Map<keyof typeof NOTES, Set<string>>();

  constructor(private readonly lock: NameLock) {}

  note(kind: keyof typeof NOTES, entry: LockEntry): void {
    if (this.lock.isReset) return;
    this.#notes.set(kind, (this.#notes.get(kind) ?? new Set<string>()).add(describeEntry(entry)));
  }

  /** Records a name of the output. `previous` is the line that the lock had for the same thing. */
  keep(next: LockEntry, previous: LockEntry | undefined): void {
    this.#current.push(next);
    if (previous && areSameEntries(next, previous)) return;
    this.#hasDifference = true;
    const hasMoved = previous !== undefined && previous.scope !== next.scope;
    const hasSameName = previous !== undefined && lastNameOf(previous) === lastNameOf(next);
    if (!hasSameName) this.#newcomers.add(next);
    if (!hasSameName || previous.state) this.#added.push(publicNameOf(next));
    else if (hasMoved) this.#moved.push({ ...publicNameOf(next), from: previous.scope });
    if (previous && (hasMoved || !hasSameName))
      this.#retired.push({
        entry: { ...previous, state: "former" },
        isRemoval: !hasSameName && !previous.state,
      });
  }

  /** Records all members of one owner, which are as before or all new. */
  keepAll(members: PlainMembers, owner: LockEntry): void {
    this.#plain.push({ members, owner });
    if (!members.areNew) return;
    this.#hasDifference = true;
    for (const name of members.namesUnder(owner)) this.#added.push(name);
  }

  /** Records a line that nothing in the output has. */
  retire(entry: LockEntry, state: LockEntry["state"] = entry.state ?? "removed"): void {
    this.#retired.push({ entry: { ...entry, state }, isRemoval: !entry.state });
    this.#hasDifference ||= state !== entry.state;
  }

  /** A merge, or a move back, can leave a second line for a name that its owner has. */
  #withoutDuplicates(): Retired[] {
    const names = new Set(this.#retired.map(({ entry }) => entry.name));
    const held = this.#current.filter((entry) => names.has(entry.name) && !this.#newcomers.has(entry));
    const slots = new Set(held.map(slotOf));
    return this.#retired.filter(({ entry }) => !slots.has(slotOf(entry)));
  }

  /** A key, or a name that opts out of conflicts, cannot give way. */
  #checkNewcomers(retired: Retired[]): void {
    const slots = new Set(retired.map(({ entry }) => slotOf(entry)));
    const takers = [...this.#newcomers].filter((entry) => slots.has(slotOf(entry)));
    if (takers.length === 0) return;
    reportError(
      `${this.lock.name} holds these names for something else, and what has them now cannot give way:` +
        `${bulleted(takers.map(describeEntry))}\n` +
        "Rename it, give a class's member `safeName`, or delete the name's line from the lock.",
    );
  }

  #warn(): void {
    const { name, hasConflict } = this.lock;
    if (hasConflict)
      reportWarning(`${name} has a merge conflict, which a run resolves. Add it to the merge afterwards.`);
    for (const [kind, names] of this.#notes)
      reportWarning(`${name} ${NOTES[kind][0]}${bulleted([...names])}\n${NOTES[kind][1]}`);
  }

  #format(retired: LockEntry[]): string {
    const lines = this.#current.concat(retired).map(formatLine);
    const blocks = this.#plain.map(({ members, owner }) => members.linesUnder(owner));
    return sortedLines(lines.concat(blocks)).join("\n");
  }

  /** Reports what the user should know, and gives the next lock. */
  close(): UpdatedLock {
    const { lock } = this;
    const retired = this.#retired.length > 0 ? this.#withoutDuplicates() : [];
    if (retired.length > 0 && !lock.isReset) this.#checkNewcomers(retired);
    this.#warn();
    const kept = lock.isReset ? [] : retired.map(({ entry }) => entry);
    // A merge can leave two lines for one name.
    const removals = new Map(
      retired.filter(({ isRemoval }) => isRemoval).map(({ entry }) => [slotOf(entry), entry]),
    );
    let section: string | undefined;
    const nextSection = (): string => (section ??= this.#format(kept));
    const mayDiffer =
      this.#hasDifference || kept.length < this.#retired.length || !lock.sections.has(lock.generator);
    return {
      added: this.#added,
      removed: [...removals.values()].map(publicNameOf),
      moved: this.#moved,
      isChanged: lock.hasConflict || (mayDiffer && nextSection() !== sectionOf(lock)),
      get text() {
        return formatLock(lock, nextSection());
      },
      previous: lock,
      get section() {
        return nextSection();
      },
    };
  }
}
