// Gives the symbols of each table names that differ.
import { groupBy } from "../../collections/group-by.js";
import { reportError } from "../../diagnostics/diagnostics.js";
import { asConflictResolver } from "../named-symbol.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { SymbolTable } from "../scopes/symbol-table.js";
import type { Claim } from "./claim.js";
import { compareClaims, resolveClashes } from "./resolve-clashes.js";
import { isFree, isRetired, SymbolClaim, take } from "./symbol-claim.js";

/** Forgets earlier choices, and returns the names that those symbols had. */
export function resetNames(symbols: readonly OutputSymbol[]): Map<OutputSymbol, string> {
  const before = new Map<OutputSymbol, string>();
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    const { linkedName, tables } = symbol;
    if (linkedName !== undefined) before.set(symbol, linkedName);
    symbol.linkedName = symbol.renameReason = symbol.lockedName = undefined;
    symbol.isNumbered = false;
    for (let t = 0; t < tables.length; t++) tables[t].taken = tables[t].retired = undefined;
  }
  return before;
}

/** Takes the symbol's current name in its tables, if that is free. */
function claim(symbol: OutputSymbol): boolean {
  const { tables, currentName } = symbol;
  if (!isFree(tables, currentName)) return false;
  take(tables, currentName, symbol);
  return true;
}

/** A resolver mostly leaves the name to the first that it is shown, so that is the one with the best claim. */
export function inOrderOfClaim<T extends Claim>(claims: T[], isIdiomatic: boolean): T[] {
  const isNew = (each: Claim): number => Number(each.locked === undefined);
  return claims.sort((a, b) => isNew(a) - isNew(b) || (isIdiomatic ? compareClaims(a, b) : 0));
}

/** Lets the binder's own resolver, if it has one, propose names for symbols that want the same one. */
export function proposeNames(rivals: OutputSymbol[], name = rivals[0].wantedName): void {
  const resolver = rivals[0].binder?.nameConflictResolver;
  if (resolver) asConflictResolver(() => resolver(name, rivals));
}

function consultResolvers(bindings: OutputSymbol[], isIdiomatic: boolean): void {
  const open = bindings.filter((symbol) => symbol.binder?.nameConflictResolver);
  const entries = open.flatMap((symbol) => symbol.tables.map((table) => ({ table, symbol })));
  for (const inTable of groupBy(entries, ({ table }) => table).values()) {
    const claims = inTable.map(({ symbol }) => new SymbolClaim(symbol));
    for (const rivals of groupBy(claims, ({ symbol }) => symbol.wantedName).values())
      proposeNames(inOrderOfClaim(rivals, isIdiomatic).map(({ symbol }) => symbol));
  }
  for (const symbol of open) if (symbol.currentName !== symbol.wantedName) symbol.renameReason = "clash";
}

const isReserved = (symbol: OutputSymbol, name: string): boolean =>
  symbol.language?.isReserved?.(name, symbol) === true;

/** Holds the name that the lock has for the symbol. If the language no longer allows it that name, nothing gets it. */
function takeLockedName(symbol: OutputSymbol): boolean {
  const { lockedName: name, tables } = symbol;
  if (name === undefined) return false;
  const isLegal = name === symbol.wantedName || symbol.legalized(name) === name;
  if (isLegal && !isReserved(symbol, name) && isFree(tables, name)) {
    take(tables, name, symbol);
    return true;
  }
  symbol.lockedName = undefined;
  for (const table of tables) table.retired = new Map(table.retired).set(name, symbol.givenName);
  return false;
}

/** Takes the symbol's current name, unless anything at all is in the way. */
function claimUncontested(symbol: OutputSymbol, isIdiomatic: boolean): boolean {
  while (isReserved(symbol, symbol.currentName)) {
    if (isIdiomatic) return false;
    symbol.setLinkedName(`${symbol.currentName}_`, "clash");
  }
  return !isRetired(symbol, symbol.currentName) && claim(symbol);
}

/** Those of `bindings` that were displaced, and those that displaced them, which give their names back. */
function reopen(bindings: OutputSymbol[], displaced: OutputSymbol[]): OutputSymbol[] {
  const involved = new Set<OutputSymbol | undefined>(displaced);
  for (const { tables, currentName } of displaced)
    for (const table of tables) involved.add(table.holderOf(currentName));
  const rivals = bindings.filter((symbol) => involved.has(symbol));
  for (const symbol of rivals) for (const table of symbol.tables) table.release(symbol, symbol.lockedName);
  return rivals;
}

function nameBindings(bindings: OutputSymbol[], isIdiomatic: boolean): void {
  const [fixed, known, others]: OutputSymbol[][] = [[], [], []];
  bindings.forEach((symbol) => {
    (symbol.ignoreNameConflict ? fixed : symbol.hasPublicName ? known : others).push(symbol);
  });
  const open = known.concat(others);
  consultResolvers(open, isIdiomatic);

  // Everyone who can have the name they want gets it first, so that no alternative takes a third one's name.
  const unlocked = open.filter((symbol) => !takeLockedName(symbol));
  const displaced = unlocked.filter((symbol) => !claimUncontested(symbol, isIdiomatic));
  // A name that is left as it is may be meant to merge with another, so it only keeps alternatives and imports away.
  fixed.forEach(claim);
  // What the lock calls something else is still a rival for the name that it wants.
  for (const symbol of open)
    if ((symbol.lockedName ?? symbol.currentName) !== symbol.currentName) displaced.push(symbol);
  if (displaced.length === 0) return;
  const claims = reopen(open, displaced).map((symbol) => new SymbolClaim(symbol));
  resolveClashes(claims, isIdiomatic);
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

/** Names `symbols`, which were reset. */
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
  const byMode = groupBy(bindings, (symbol) => symbol.binder?.isIdiomatic === true);
  for (const [isIdiomatic, inMode] of byMode) nameBindings(inMode, isIdiomatic);
}
