// Finds the public symbols of an output, and the line that the lock has for each.
import { groupBy } from "../collections/group-by.js";
import type { LockEntry } from "../output/lock-types.js";
import { isTopLevel, isVisible, ownerOf } from "../symbols/naming/public-names.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { canBeRenamed, Declaration, lineOf, type Siblings } from "./declaration.js";
import type { LockIndex } from "./lock-index.js";
import { type Line, matchLines } from "./match-lines.js";
import { PlainMembers } from "./plain-members.js";

/** Whether the two must have different names. */
const areRivals = (a: OutputSymbol, b: OutputSymbol): boolean =>
  a !== b && (canBeRenamed(a) || canBeRenamed(b)) && a.tables.some((table) => b.tables.includes(table));

/** Members of one given name that need not differ, as overloads do not, are one declaration. */
function declarationsOf(members: OutputSymbol[]): Declaration[] {
  const declarations: Declaration[] = [];
  const latest = new Map<string, Declaration>();
  for (const symbol of members) {
    const own = new Declaration(symbol, true);
    const twin = latest.get(own.given);
    if (twin?.sort === own.sort && !twin.symbols.some((other) => areRivals(symbol, other)))
      twin.symbols.push(symbol);
    else {
      declarations.push(own);
      latest.set(own.given, own);
    }
  }
  return declarations;
}

export class MatchedDeclarations {
  readonly topLevel: Siblings;
  /** The members of each public symbol, at any depth. */
  readonly members: Siblings[] = [];
  /** Lines with a name that two branches gave to different things. Either choice would change its meaning for one. */
  readonly disputed = new Set<Line>();
  readonly #bySymbol = new Map<OutputSymbol, Declaration>();
  /** What is reached through a symbol without being its member, such as a function's parameters. */
  readonly #dependents: Map<OutputSymbol | undefined, OutputSymbol[]>;

  /** Where members have changed, it makes the symbols of their lazy keys, which then have to be named. */
  constructor(
    readonly index: LockIndex,
    symbols: readonly OutputSymbol[],
  ) {
    const nonMembers = symbols.filter((symbol) => !symbol.ownerSymbol && isVisible(symbol));
    this.#dependents = groupBy(nonMembers, ownerOf);
    for (const symbol of this.#dependents.get(undefined) ?? [])
      if (isTopLevel(symbol)) this.#bySymbol.set(symbol, new Declaration(symbol, false));
    this.topLevel = this.#match([], [...this.#bySymbol.values()], index.topLevel);
  }

  /** The declaration of a top-level symbol, if that is public. */
  find(symbol: OutputSymbol): Declaration | undefined {
    return this.#bySymbol.get(symbol);
  }

  #membersOf(owner: OutputSymbol): OutputSymbol[] {
    const members = this.#dependents.get(owner)?.slice() ?? [];
    for (const table of owner.usedMemberSpaces)
      for (const member of table.all)
        if (member.tables[0] === table && isVisible(member)) members.push(member);
    return members;
  }

  #match(owners: OutputSymbol[], declarations: Declaration[], entries: readonly LockEntry[]): Siblings {
    const lines = entries.map(lineOf);
    matchLines(lines, declarations);
    if (this.index.hasRepeatedNames(entries)) this.#findDisputes(declarations);
    // A type and a value may have one name, and then the lock lists their members together.
    const sharing = new Map<readonly string[], Declaration[]>();
    for (const declaration of declarations) {
      const known = (declaration.memberLines =
        declaration.line && this.index.memberLinesOf(declaration.line.entry));
      if (!known) this.#matchMembers([declaration], undefined);
      else if (!sharing.get(known)?.push(declaration)) sharing.set(known, [declaration]);
    }
    for (const [known, together] of sharing) this.#matchMembers(together, known);
    return { owners, declarations, lines };
  }

  #matchMembers(together: Declaration[], lines: readonly string[] | undefined): void {
    const [first] = together;
    const owners = together.length === 1 ? first.symbols : together.flatMap(({ symbols }) => symbols);
    if (owners.length === 1 && !this.#dependents.has(owners[0])) {
      if (!lines && owners[0].usedMemberSpaces.length === 0) return;
      first.members = PlainMembers.of(owners[0], first.line?.entry, lines);
      if (first.members) return;
    }
    const members =
      owners.length === 1 ? this.#membersOf(owners[0]) : owners.flatMap((owner) => this.#membersOf(owner));
    const siblings = this.#match(owners, declarationsOf(members), lines ? this.index.parse(lines) : []);
    this.members.push((first.members = siblings));
  }

  #findDisputes(declarations: Declaration[]): void {
    const matched = declarations.filter(({ line }) => line);
    for (const holders of groupBy(matched, ({ line }) => `${line?.entry.scope}\0${line?.name}`).values()) {
      const isDisputed = ({ symbols: [own] }: Declaration): boolean =>
        holders.some(({ symbols: [other] }) => areRivals(own, other));
      for (const holder of holders.filter(isDisputed)) {
        if (!holder.line) continue;
        this.disputed.add(holder.line);
        holder.line = holder.line.holder = undefined;
      }
    }
  }
}
