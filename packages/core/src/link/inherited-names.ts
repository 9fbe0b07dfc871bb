// Names members apart from those that they inherit, and overrides like what they override.
import { groupBy } from "../collections/group-by.js";
import { reportError } from "../diagnostics/diagnostics.js";
import { otherNamesOf } from "../symbols/naming/alternatives.js";
import { isRecased } from "../symbols/naming/distinct-names.js";
import { isPublic } from "../symbols/naming/public-names.js";
import { SymbolClaim, take, tieBreakOf } from "../symbols/naming/symbol-claim.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { OutputMemberSpace } from "../symbols/scopes/symbol-table.js";

/** A table of members, and every table above it, the nearest first. */
interface Lineage {
  table: OutputMemberSpace;
  inherited: OutputMemberSpace[];
  /** Those of contracts, and of what they inherit. */
  promised: OutputMemberSpace[];
}

const isKey = (member: OutputSymbol): boolean => member.options.propertyKey !== undefined;
const membersOf = (tables: OutputMemberSpace[]): OutputSymbol[] => tables.flatMap(({ all }) => all);

function supertables({ symbol, key }: OutputMemberSpace, kind: "bases" | "contracts"): OutputMemberSpace[] {
  const supertypes = symbol.language?.supertypesOf?.(symbol);
  return (supertypes?.[kind] ?? []).flatMap((supertype) => {
    // A library's members are made when one is first asked for.
    if (supertype.options.lazyMemberInitializer) supertype.resolveMemberByName("");
    const theirs = supertypes?.spaceOf ? supertypes.spaceOf(supertype, key) : key;
    return (theirs === undefined ? undefined : supertype.memberSpaceFor(theirs)) ?? [];
  });
}

function withAncestors(tables: OutputMemberSpace[]): OutputMemberSpace[] {
  const all = new Set(tables);
  for (const table of all) for (const base of supertables(table, "bases")) all.add(base);
  return [...all];
}

function rename(member: OutputSymbol, name: string, isNumbered = false): void {
  for (const table of member.tables) table.release(member);
  member.setLinkedName(name, "clash", isNumbered);
  take(member.tables, name, member);
}

const isIdiomatic = (symbol: OutputSymbol): boolean => symbol.binder?.isIdiomatic ?? false;
const isLocked = (member: OutputSymbol): boolean => member.lockedName === member.currentName;

/** An order of symbols that does not depend on that of the tree. */
const byName = (a: OutputSymbol, b: OutputSymbol): number =>
  a.currentName === b.currentName
    ? Number(tieBreakOf(a) > tieBreakOf(b)) - 0.5
    : Number(a.currentName > b.currentName) - 0.5;

/** What a member is called where a relative has its name: for what tells it from `rivals`, for its owner, or with a number. */
function otherNameFor(
  member: OutputSymbol,
  rivals: OutputSymbol[],
  isAvailable: (name: string) => boolean,
): [name: string, isNumbered: boolean] {
  const own = new SymbolClaim(member);
  const others = rivals.map((rival) => new SymbolClaim(rival));
  const shared = new Set(others.flatMap((other) => otherNamesOf(other, [own], isIdiomatic(member))));
  const names = [
    ...otherNamesOf(own, others, isIdiomatic(member)).filter((name) => !shared.has(name)),
    ...(isIdiomatic(member) ? [own.recase(`${member.ownerSymbol?.givenName} ${own.given}`)] : []),
  ];
  const word = names.find((name) => own.isFree(name) && isAvailable(name));
  if (word !== undefined) return [word, false];
  let number = 2;
  while (!isAvailable(`${member.wantedName}_${number}`)) number++;
  return [`${member.wantedName}_${number}`, true];
}

/** The types of an output that extend or implement others. */
export class Hierarchy {
  /** Bases come before those that extend them. */
  readonly #lineages: Lineage[] = [];
  /** For each member, all that override it or that it overrides, itself among them. They share a name. */
  readonly #families = new Map<OutputSymbol, Set<OutputSymbol>>();

  constructor(symbols: OutputSymbol[]) {
    for (const symbol of symbols.filter((each) => each.language?.supertypesOf?.(each))) {
      for (const table of symbol.memberSpaces) {
        const inherited = withAncestors(supertables(table, "bases")).filter((other) => other !== table);
        const promised = withAncestors(supertables(table, "contracts"));
        if (inherited.length + promised.length > 0) this.#lineages.push({ table, inherited, promised });
      }
    }
    this.#lineages.sort((a, b) => a.inherited.length - b.inherited.length);
  }

  /** The tables whose members may be renamed for one another. */
  get tables(): OutputMemberSpace[] {
    return this.#lineages.flatMap(({ table, inherited, promised }) => [table, ...inherited, ...promised]);
  }

  #familyOf(member: OutputSymbol): Set<OutputSymbol> {
    const family = this.#families.get(member) ?? new Set([member]);
    this.#families.set(member, family);
    return family;
  }

  #join(a: OutputSymbol, b: OutputSymbol): void {
    if ([a, b].some(({ options }) => options.overriding === "never") && !(isKey(a) && isKey(b))) return;
    const [small, large] = [this.#familyOf(a), this.#familyOf(b)].sort((x, y) => x.size - y.size);
    if (small !== large) for (const member of small) this.#families.set(member, large.add(member));
  }

  /** A member overrides one that was given its name. One that says that it overrides, or must, may be spelt otherwise. */
  #findOverrides({ table, inherited, promised }: Lineage): void {
    const visible = [table, ...inherited];
    const firsts = new Map<string, OutputSymbol>();
    for (const each of [...visible, ...promised]) {
      // Of two bindings that one type was given under one name, the second is a member of its own.
      for (const [name, [first, ...others]] of groupBy(each.all, (member) => member.originalName)) {
        for (const member of [first, ...others.filter((other) => isKey(first) && isKey(other))])
          this.#join(firsts.get(name) ?? first, member);
        if (!firsts.has(name)) firsts.set(name, first);
      }
    }
    const own = groupBy(table.all, (member) => member.wantedName);
    for (const above of membersOf([...inherited, ...promised])) {
      const candidates = own.get(above.wantedName) ?? [];
      if (firsts.get(above.originalName)?.tables.includes(table)) continue;
      const isDue =
        above.options.overriding === "required" || promised.some((each) => above.tables.includes(each));
      const heir = candidates.find(
        (member) => isDue || member.options.overriding === "declared" || (isKey(member) && !above.file),
      );
      if (heir) this.#join(heir, above);
    }
  }

  /** Keys that only recasing made equal go back to their given spelling. Returns whether any did. */
  #separateKeys({ table, inherited }: Lineage): boolean {
    let hasChanged = false;
    const keys = membersOf([table, ...inherited]).filter(isKey);
    for (const rivals of groupBy(keys, (member) => member.currentName).values()) {
      const areOne = rivals.every((member) => this.#familyOf(member) === this.#familyOf(rivals[0]));
      for (const member of rivals) {
        // Under `idiomatic` a property keeps its spelling, and so does a method that stands for one.
        const isReverted =
          member.currentName === member.originalName &&
          (member.linkedName !== undefined || (isIdiomatic(member) && !member.namePolicy));
        if (!isReverted && (areOne || !isRecased(member))) continue;
        for (const kin of this.#familyOf(member)) {
          if (!isKey(kin) || !isRecased(kin) || kin.currentName === member.originalName) continue;
          rename(kin, member.originalName);
          hasChanged = true;
        }
      }
    }
    return hasChanged;
  }

  #reportRivals({ table, inherited }: Lineage): void {
    const above = groupBy(membersOf(inherited).filter(isKey), (member) => member.currentName);
    for (const member of table.all.filter(isKey)) {
      const rival = above.get(member.currentName)?.find((other) => !this.#familyOf(member).has(other));
      if (!rival) continue;
      reportError(
        `The member "${member.originalName}" of ${table.symbol.currentName} and the inherited "${rival.originalName}" ` +
          `of ${rival.ownerSymbol?.currentName} are both called "${member.currentName}".\nGive them one name to override, or rename one.`,
        member.call,
      );
    }
  }

  /** For each table: itself, those above it, those below it, and those that one below it inherits too. */
  #relatives(): Map<object, OutputMemberSpace[]> {
    const pairs = this.#lineages.flatMap(({ table, inherited, promised }) =>
      [...inherited, ...promised].flatMap((above) => [
        [table, above],
        [above, table],
      ]),
    );
    for (const { table, inherited } of this.#lineages)
      if (supertables(table, "bases").length > 1)
        for (const one of inherited)
          for (const other of inherited) if (one !== other) pairs.push([one, other]);
    return new Map(
      Array.from(
        groupBy(pairs, ([own]) => own),
        ([own, all]) => [own, [own, ...all.map(([, other]) => other)]],
      ),
    );
  }

  /** The members that are no keys, those of bases first. */
  #bindings(): OutputSymbol[] {
    const isSorted = this.#lineages.some(({ table }) => isIdiomatic(table.symbol));
    const lineages = isSorted
      ? this.#lineages.toSorted(
          (a, b) => a.inherited.length - b.inherited.length || byName(a.table.symbol, b.table.symbol),
        )
      : this.#lineages;
    const basesFirst = new Set(
      lineages.flatMap(({ table, inherited }) => [...inherited.toReversed(), table]),
    );
    return [...basesFirst]
      .flatMap(({ all }) => (isSorted ? all.toSorted(byName) : all))
      .filter((member) => !isKey(member));
  }

  /** A family with a key has the key's name. Any other gets one that no relative has: locked ones first, and then the eldest. */
  #nameBindings(): void {
    const relatives = this.#relatives();
    const bindings = this.#bindings();
    const holders = groupBy(membersOf([...new Set(this.tables)]), (member) => member.currentName);
    const unsettled = new Set(bindings);
    const keyOf = (member: OutputSymbol): OutputSymbol | undefined => [...this.#familyOf(member)].find(isKey);
    const isInvented = (member: OutputSymbol): boolean => member.options.invented === true;
    const inTurn = [
      ...bindings.filter(keyOf),
      ...bindings.filter(isLocked),
      ...bindings.filter((member) => !isInvented(member)),
      ...bindings.filter(isInvented),
    ];
    for (const eldest of inTurn) {
      if (!unsettled.has(eldest)) continue;
      const family = this.#familyOf(eldest);
      const tables = [...family].flatMap(({ tables: [own] }) => relatives.get(own) ?? []);
      const rivalsFor = (name: string): OutputSymbol[] =>
        (holders.get(name) ?? []).filter(
          (other) =>
            other.currentName === name &&
            !family.has(other) &&
            tables.some((table) => table === other.tables[0]),
        );
      // A member may move to a base or a subtype, and keep its name.
      const isRetired = (name: string): boolean =>
        tables.some(({ retired }) => (retired?.get(name) ?? eldest.givenName) !== eldest.givenName) &&
        isPublic(eldest);
      let [name, isNumbered] = [(keyOf(eldest) ?? eldest).currentName, eldest.isNumbered];
      const rivals = keyOf(eldest) ? [] : rivalsFor(name).filter((rival) => !unsettled.has(rival));
      if (rivals.length > 0 || (!keyOf(eldest) && !isLocked(eldest) && isRetired(name)))
        [name, isNumbered] = otherNameFor(
          eldest,
          rivals,
          (each) => rivalsFor(each).length === 0 && !isRetired(each),
        );
      for (const member of family) {
        if (!unsettled.delete(member) || member.currentName === name) continue;
        rename(member, name, isNumbered);
        holders.set(name, [...(holders.get(name) ?? []), member]);
      }
    }
  }

  /** To be called when the members of each table have names that differ. */
  nameMembers(): void {
    for (const lineage of this.#lineages) this.#findOverrides(lineage);
    const bases = [...new Set(this.tables)].map((table) => ({ table, inherited: [], promised: [] }));
    while ([...bases, ...this.#lineages].filter((lineage) => this.#separateKeys(lineage)).length > 0);
    for (const lineage of this.#lineages) this.#reportRivals(lineage);
    this.#nameBindings();
  }
}
