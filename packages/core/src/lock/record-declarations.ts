// Writes the names that public symbols have ended up with into the next lock.
import { groupBy } from "../collections/group-by.js";
import type { LockEntry } from "../output/lock-types.js";
import type { Declaration, Siblings } from "./declaration.js";
import type { Ledger } from "./ledger.js";
import { baseNameOf, createEntry, dottedName } from "./lock-line.js";
import type { MatchedDeclarations } from "./match-declarations.js";
import { type Identity, type Line, nextHashOf } from "./match-lines.js";
import { PlainMembers } from "./plain-members.js";

/** Where the lines of an owner's members go. */
interface Home {
  scope: string;
  owner: string;
}

const homeIn = (owner: LockEntry): Home => ({ scope: owner.scope, owner: dottedName(owner) });

/** A member's line follows its owner to another file or name. */
const movedTo = (home: Home | undefined, entry: LockEntry): LockEntry =>
  !home || (entry.scope === home.scope && entry.owner === home.owner) ? entry : { ...entry, ...home };

function entryOf(declaration: Declaration, home: Home | undefined): LockEntry {
  const { symbols, scope, place } = declaration;
  const entry = createEntry(home?.scope ?? scope, home?.owner, symbols[0].currentName);
  entry.given = declaration.given;
  entry.kind = declaration.kind;
  entry.file = scope === place ? undefined : baseNameOf(place);
  entry.key = declaration.key;
  entry.hash = nextHashOf(declaration);
  return entry;
}

const twinsOf = ({ place, sort, given }: Identity): string => `${place}\0${sort}\0${given}`;

class Recorder {
  /** The lists of members' lines that have been dealt with. Two owners of one name share one. */
  readonly #done = new Set<readonly string[] | undefined>();

  constructor(
    private readonly matched: MatchedDeclarations,
    private readonly ledger: Ledger,
  ) {}

  #keep(declaration: Declaration, home: Home | undefined): void {
    const { ledger } = this;
    const { line, members } = declaration;
    const next = (declaration.next = entryOf(declaration, home));
    const previous = line && movedTo(home, line.entry);
    ledger.keep(next, previous);
    if (previous?.scope === next.scope && previous.name !== next.name) ledger.note("lost", previous);
    if (declaration.isGuessed) ledger.note("guessed", next);
    if (!members) return;
    this.#done.add(declaration.memberLines);
    if (members instanceof PlainMembers) ledger.keepAll(members, next);
    else this.record(members, homeIn(next));
  }

  #retire(entry: LockEntry, home: Home | undefined, state?: "former"): void {
    const placed = movedTo(home, entry);
    this.ledger.retire(placed, state);
    const { index } = this.matched;
    const members = index.memberLinesOf(entry);
    if (!members || this.#done.has(members)) return;
    this.#done.add(members);
    for (const member of index.parse(members)) this.#retire(member, homeIn(placed));
  }

  record({ declarations, lines }: Siblings, home?: Home): void {
    for (const declaration of declarations) this.#keep(declaration, home);
    const gone = lines.filter(({ holder }) => !holder);
    if (gone.length === 0) return;
    const newcomers = groupBy(
      declarations.filter(({ line }) => !line),
      twinsOf,
    );
    const mayLiveOn = (line: Line): boolean =>
      !line.entry.state && (newcomers.get(twinsOf(line)) ?? []).some(({ key }) => !key || !line.key);
    for (const line of gone) {
      const doubt = this.matched.disputed.has(line) ? "disputed" : mayLiveOn(line) && "ambiguous";
      if (doubt) this.ledger.note(doubt, movedTo(home, line.entry));
      this.#retire(line.entry, home, doubt ? "former" : undefined);
    }
  }
}

export function recordDeclarations(matched: MatchedDeclarations, ledger: Ledger): void {
  new Recorder(matched, ledger).record(matched.topLevel);
}
