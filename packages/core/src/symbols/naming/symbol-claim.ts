import { seedsOf } from "../../keys/refkey.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { SymbolTable } from "../scopes/symbol-table.js";
import { type Claim, type Outcome, rankOf } from "./claim.js";
import { isPublic, isTopLevel } from "./public-names.js";
import { stemOf } from "./qualifiers.js";

export function isFree(tables: readonly SymbolTable[], name: string): boolean {
  for (let i = 0; i < tables.length; i++) if (tables[i].holderOf(name)) return false;
  return true;
}

export function take(tables: readonly SymbolTable[], name: string, symbol: OutputSymbol): void {
  for (let i = 0; i < tables.length; i++) tables[i].give(name, symbol);
}

/** Whether the lock withholds `name` from the symbol, since it once meant something else. */
export function isRetired(symbol: OutputSymbol, name: string): boolean {
  const { tables } = symbol;
  for (let i = 0; i < tables.length; i++)
    if (tables[i].retired?.has(name)) return name !== symbol.lockedName && isPublic(symbol);
  return false;
}

/**
 * What identifies the symbol from one run to the next, besides its name: a refkey that is made of strings, or else
 * for a name from the data its second choice. Objects differ between runs, and a number may be a place in a list.
 */
export function stableKeyOf(symbol: OutputSymbol): string | undefined {
  for (const key of symbol.refkeys) {
    const seeds = seedsOf(key);
    if (seeds.length > 0 && seeds.every((seed) => typeof seed === "string")) return seeds.join("/");
  }
  return symbol.options.invented ? undefined : symbol.options.fallback;
}

/** Orders symbols that were given the same name. */
export function tieBreakOf(symbol: OutputSymbol): string {
  return [symbol.file?.path, stableKeyOf(symbol), symbol.wantedName, symbol.fingerprint?.()].join("\0");
}

/** `text` as a name for `symbol`, made legal for `binding`, which is the symbol or an import of it. */
export function spellingFor(symbol: OutputSymbol, text: string, binding = symbol): string {
  return binding.legalized(binding.language?.naming?.respell?.(text, symbol) ?? text);
}

/** `text` after the symbol's name policy. */
export function recasedFor({ options }: OutputSymbol, text: string): string {
  const hasPolicy = !options.ignoreNamePolicy || options.derivedFrom !== undefined;
  return (hasPolicy && options.namePolicy?.(text)) || text;
}

function rankOfSymbol(symbol: OutputSymbol, wanted: string): number {
  const isInvented = symbol.options.invented === true;
  if (!symbol.binder?.isIdiomatic) return rankOf({ isInvented, isPublic: symbol.hasPublicName });
  return rankOf({
    isInvented,
    isHandWritten: !symbol.isNamePrinted,
    isTextOnly: symbol.refkeys.length === 0,
    isPublic: symbol.hasPublicName,
    isExact: symbol.originalName === wanted,
  });
}

/** Only a scope that files share, such as a Go package, holds names that their files tell apart. */
const qualifiersOf = ({ scope, file }: OutputSymbol): string[] =>
  scope && file && scope.file !== file ? [stemOf(file)] : [];

/** A declared symbol's claim to its current name. */
export class SymbolClaim implements Claim {
  readonly wanted: string;
  readonly given: string;
  readonly locked: string | undefined;
  readonly fallback: string | undefined;
  readonly suffix: string | undefined;
  readonly rank: number;
  readonly spaces: readonly SymbolTable[];

  constructor(
    readonly symbol: OutputSymbol,
    readonly qualifiers: readonly string[] = qualifiersOf(symbol),
  ) {
    this.wanted = symbol.currentName;
    this.given = symbol.givenName;
    this.locked = symbol.lockedName;
    this.fallback = symbol.options.fallback;
    this.suffix = this.#isReserved(this.wanted) ? "_" : symbol.language?.naming?.suffixOf?.(symbol);
    this.rank = rankOfSymbol(symbol, this.wanted);
    this.spaces = symbol.tables;
  }

  /** Without `idiomatic`, a symbol has stepped aside from a reserved name before it claims one. */
  #isReserved(name: string): boolean {
    const { symbol } = this;
    return symbol.binder?.isIdiomatic === true && symbol.language?.isReserved?.(name, symbol) === true;
  }

  recase(text: string): string {
    return this.legalize(recasedFor(this.symbol, text));
  }

  legalize(text: string): string {
    return spellingFor(this.symbol, text);
  }

  /** Text that uses a private name means the declaration before it, and a function's own names have an order. There the tree's counts. */
  tieBreak(): string {
    const { symbol } = this;
    const isLocal = symbol.refkeys.length === 0 || !(isTopLevel(symbol) || symbol.isMemberSymbol);
    return isLocal && !isPublic(symbol) ? "" : tieBreakOf(symbol);
  }

  isFree(name: string): boolean {
    return isFree(this.spaces, name) && !isRetired(this.symbol, name) && !this.#isReserved(name);
  }

  take(name: string, outcome: Outcome): void {
    const { symbol, spaces, wanted } = this;
    if (outcome !== "wanted") {
      const isLocked = spaces.some((table) => table.holderOf(wanted)?.lockedName === wanted);
      const isForLock = outcome === "locked" || isLocked || isRetired(symbol, wanted);
      symbol.setLinkedName(name, isForLock ? "lock" : "clash", outcome === "numbered");
    }
    take(spaces, name, symbol);
  }
}
