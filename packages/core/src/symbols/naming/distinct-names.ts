// Gives the symbols of each table names that differ.
import { groupBy } from "../../collections/group-by.js";
import { reportError } from "../../diagnostics/diagnostics.js";
import { asConflictResolver } from "../named-symbol.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { SymbolTable } from "../scopes/symbol-table.js";

/** Forgets earlier choices, and returns the names that those symbols had. */
export function resetNames(symbols: readonly OutputSymbol[]): Map<OutputSymbol, string> {
  const before = new Map<OutputSymbol, string>();
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    const { linkedName, tables } = symbol;
    if (linkedName !== undefined) before.set(symbol, linkedName);
    symbol.linkedName = symbol.renameReason = undefined;
    for (let t = 0; t < tables.length; t++) tables[t].taken = undefined;
  }
  return before;
}

export function isFree(tables: readonly SymbolTable[], name: string): boolean {
  for (let i = 0; i < tables.length; i++) if (tables[i].holderOf(name)) return false;
  return true;
}

export function take(tables: readonly SymbolTable[], name: string, symbol: OutputSymbol): void {
  for (let i = 0; i < tables.length; i++) tables[i].give(name, symbol);
}

/** Takes the symbol's current name in its tables, if that is free. */
function claim(symbol: OutputSymbol): boolean {
  const { tables, currentName } = symbol;
  if (!isFree(tables, currentName)) return false;
  take(tables, currentName, symbol);
  return true;
}

/** Numbers names. It remembers how far it got, so that many of one name take linear time. */
export class Numbering {
  readonly #next = new Map<object | undefined, Map<string, number>>();

  next(within: object | undefined, base: string, isAvailable: (name: string) => boolean): string {
    let counters = this.#next.get(within);
    if (!counters) this.#next.set(within, (counters = new Map()));
    let number = counters.get(base) ?? 2;
    while (!isAvailable(`${base}_${number}`)) number++;
    counters.set(base, number + 1);
    return `${base}_${number}`;
  }
}

/** Lets the binder's own resolver, if it has one, propose names for symbols that want the same one. */
export function proposeNames(rivals: OutputSymbol[]): void {
  const resolver = rivals[0].binder?.nameConflictResolver;
  if (resolver) asConflictResolver(() => resolver(rivals[0].wantedName, rivals));
}

function consultResolvers(bindings: OutputSymbol[]): void {
  const open = bindings.filter((symbol) => symbol.binder?.nameConflictResolver);
  const entries = open.flatMap((symbol) => symbol.tables.map((table) => ({ table, symbol })));
  for (const inTable of groupBy(entries, ({ table }) => table).values()) {
    const symbols = inTable.map(({ symbol }) => symbol);
    for (const rivals of groupBy(symbols, (symbol) => symbol.wantedName).values()) proposeNames(rivals);
  }
  for (const symbol of open) if (symbol.currentName !== symbol.wantedName) symbol.renameReason = "clash";
}

function avoidReserved(symbol: OutputSymbol): void {
  while (symbol.language?.isReserved?.(symbol.currentName, symbol)) {
    symbol.linkedName = `${symbol.currentName}_`;
    symbol.renameReason = "clash";
  }
}

function nameBindings(bindings: OutputSymbol[]): void {
  const [fixed, known, others]: OutputSymbol[][] = [[], [], []];
  bindings.forEach((symbol) => {
    (symbol.ignoreNameConflict ? fixed : symbol.hasPublicName ? known : others).push(symbol);
  });
  const open = known.concat(others);
  consultResolvers(open);

  // Everyone who can have the name they want gets it first, so that no number takes a third one's name.
  const displaced = open.filter((symbol) => {
    avoidReserved(symbol);
    return !claim(symbol);
  });
  // A name that is left as it is may be meant to merge with another, so it only keeps numbers and imports away.
  fixed.forEach(claim);
  const numbering = new Numbering();
  for (const symbol of displaced) {
    const { tables } = symbol;
    symbol.linkedName = numbering.next(tables[0], symbol.currentName, (name) => isFree(tables, name));
    symbol.renameReason = "clash";
    take(tables, symbol.linkedName, symbol);
  }
}

/** Whether a key has the name that the policy made of the given one, and so can go back to that. */
export function isRecased({ currentName, canonicalName, originalName }: OutputSymbol): boolean {
  return currentName === canonicalName && currentName !== originalName;
}

/** Keys that only recasing made equal go back to their given spelling, which may in turn meet another. */
function separateKeys(table: SymbolTable): void {
  const keys = table.all.filter((symbol) => symbol.options.propertyKey);
  const nameOf = ({ currentName }: OutputSymbol): string => currentName;
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const rivals of groupBy(keys, nameOf).values()) {
      if (rivals.every((symbol) => symbol.originalName === rivals[0].originalName)) continue;
      for (const symbol of rivals.filter(({ currentName, originalName }) => currentName !== originalName)) {
        symbol.linkedName = symbol.originalName;
        symbol.renameReason = "clash";
        hasChanged = true;
      }
    }
  }
  for (const [name, rivals] of groupBy(keys, nameOf)) {
    if (rivals.length === 1 || rivals.every((symbol) => symbol.options.propertyKey === "repeatable"))
      continue;
    reportError(
      `${rivals[1].file?.path ?? "The output"} declares the member ${JSON.stringify(name)} twice in one place.\n` +
        "A member's name is data, so it is not numbered: remove or rename one of them.",
      rivals[1].call,
    );
  }
}

/** Names `symbols`, which were reset. Where two want one name, the earlier has it. */
export function makeNamesDistinct(symbols: readonly OutputSymbol[]): void {
  const bindings: OutputSymbol[] = [];
  const contested = new Set<SymbolTable>();
  symbols.forEach((symbol) => {
    if (symbol.tables.length === 0) return;
    if (!symbol.options.propertyKey) bindings.push(symbol);
    else if (!claim(symbol)) contested.add(symbol.tables[0]);
  });
  for (const table of contested) {
    separateKeys(table);
    for (const symbol of table.all) if (symbol.linkedName) take([table], symbol.linkedName, symbol);
  }
  nameBindings(bindings);
}
