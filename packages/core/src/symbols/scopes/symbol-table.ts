import { effect } from "../../reactive/effects.js";
import { type Provided, running } from "../../running/frame.js";
import { changed, observe } from "../../reactive/observe.js";
import { onCleanup } from "../../running/owner.js";
import { untrack } from "../../running/untrack.js";
import type { SymbolRegistry } from "../contexts.js";
import type { LazyKey } from "../lazy-key.js";
import type { OutputScope } from "./output-scope.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { Refkey } from "../../keys/refkey.js";

/** Symbols whose names must differ. Reading one is reactive. */
export abstract class SymbolTable implements Iterable<OutputSymbol> {
  /** @internal Who has which name. It belongs to the naming pass. */
  taken: Map<string, OutputSymbol> | undefined = undefined;
  /** @internal The names that the lock withholds, each with the given name of what it once meant. */
  retired: ReadonlyMap<string, string> | undefined = undefined;
  /** @internal The `spaces` of every symbol that is in this table alone. */
  readonly alone: readonly SymbolTable[] = [this];
  #symbols: OutputSymbol[] = [];
  /** Keys that have no symbols yet. They came after all `#symbols`, in the context of the first. */
  #lazy: LazyKey[] | undefined = undefined;
  #lazyContext: Provided | undefined = undefined;
  /** The render that lists it among its tables of keys. */
  #registry: SymbolRegistry | undefined = undefined;
  #byName: Map<string, OutputSymbol> | undefined = undefined;
  #wasRead = false;

  constructor(
    /** Which space this is, such as `"types"` or `"static"`. */
    readonly key: string,
  ) {}

  #observe(): void {
    this.#wasRead = true;
    observe(this, "symbols");
  }

  #changed(): void {
    if (!this.#wasRead) return;
    this.#byName = undefined;
    changed(this, "symbols");
  }

  /** @internal For the link pass, which must not subscribe. */
  get all(): OutputSymbol[] {
    if (this.#lazy) this.makeSymbols();
    return this.#symbols;
  }

  /** @internal */
  listIn(registry: SymbolRegistry): void {
    if (!this.#registry) (this.#registry = registry).keyTables.push(this);
  }

  /** @internal */
  addLazily(key: LazyKey, registry: SymbolRegistry | undefined): void {
    if (registry) this.listIn(registry);
    if (this.#lazy) this.#lazy.push(key);
    else {
      this.#lazy = [key];
      this.#lazyContext = running.provided;
    }
    this.#changed();
  }

  /** @internal */
  dropLazily(key: LazyKey): void {
    this.#lazy?.splice(this.#lazy.lastIndexOf(key), 1);
  }

  /** @internal Its keys, if it has some and nothing in it has a symbol. */
  get onlyLazyKeys(): readonly LazyKey[] | undefined {
    return this.#symbols.length === 0 && this.#lazy?.length ? this.#lazy : undefined;
  }

  /** @internal Whether every key needs its symbol, as it does for a trace. */
  get wantsSymbols(): boolean {
    return this.#registry?.isTraced ?? true;
  }

  /** @internal */
  makeSymbols(): void {
    const lazy = this.#lazy;
    this.#lazy = undefined;
    if (lazy) for (const key of lazy) key.makeSymbol(this.#lazyContext);
  }

  /** @internal Whether it holds only keys that differ and have never been renamed, and so needs no naming. */
  get isUncontested(): boolean {
    const names = new Set<string>();
    for (const { wantedName, linkedName, options } of this.#symbols) {
      if (linkedName !== undefined || !options.propertyKey) return false;
      names.add(wantedName);
    }
    const keys = this.#lazy ?? [];
    for (let i = 0; i < keys.length; i++) names.add(keys[i].wantedName);
    return names.size === this.#symbols.length + keys.length;
  }

  /** @internal The symbol that the naming pass has given this name. */
  holderOf(name: string): OutputSymbol | undefined {
    return this.taken?.get(name);
  }

  /** @internal */
  give(name: string, symbol: OutputSymbol): void {
    (this.taken ??= new Map()).set(name, symbol);
  }

  /** @internal Frees a name that the symbol holds. */
  release(symbol: OutputSymbol, name = symbol.currentName): void {
    if (this.holderOf(name) === symbol) this.taken?.delete(name);
  }

  /** The number of symbols. */
  get size(): number {
    this.#observe();
    return this.all.length;
  }

  [Symbol.iterator](): Iterator<OutputSymbol> {
    this.#observe();
    return this.all.slice().values();
  }

  /** Its symbols, as a set's `values` gives them. */
  values(): IterableIterator<OutputSymbol> {
    return [...this].values();
  }

  /** Calls `action` for each symbol. */
  forEach(action: (symbol: OutputSymbol) => void): void {
    for (const symbol of this) action(symbol);
  }

  /** Whether `symbol` is in the table. */
  has(symbol: OutputSymbol): boolean {
    this.#observe();
    return !symbol.isDeleted && symbol.tables.includes(this);
  }

  /** Adds this table to the symbol's spaces. */
  add(symbol: OutputSymbol): void {
    if (!symbol.tables.includes(this)) symbol.spaces = [...symbol.tables, this];
  }

  /** Takes this table out of the symbol's spaces. */
  delete(symbol: OutputSymbol): void {
    symbol.spaces = symbol.tables.filter((table) => table !== this);
  }

  /** @internal */
  setMembership(symbol: OutputSymbol, isMember: boolean): void {
    // Most have one symbol, and a push to an empty array makes room for seventeen.
    if (isMember && this.all.length === 0) this.#symbols = [symbol];
    else if (isMember) this.#symbols.push(symbol);
    else {
      // Symbols are mostly removed in reverse, so the search is short.
      this.all.splice(this.all.lastIndexOf(symbol), 1);
      this.taken = undefined;
    }
    this.#changed();
  }

  /** The first symbol that was declared as `name`, or that the name policy turns into it. */
  find(name: string): OutputSymbol | undefined {
    this.#observe();
    if (!this.#byName) {
      const latestFirst = this.all.toReversed();
      this.#byName = new Map([
        ...latestFirst.map((symbol) => [symbol.canonicalName, symbol] as const),
        ...latestFirst.map((symbol) => [symbol.originalName, symbol] as const),
      ]);
    }
    return this.#byName.get(name);
  }

  /** The symbols by their current names. */
  get symbolNames(): ReadonlyMap<string, OutputSymbol> {
    return new Map(Array.from(this, (symbol) => [symbol.name, symbol]));
  }

  /** The symbols by their refkeys. */
  get symbolsByRefkey(): ReadonlyMap<Refkey, OutputSymbol> {
    return new Map([...this].flatMap((symbol) => symbol.refkeys.map((key) => [key, symbol] as const)));
  }

  /** Moves every symbol to `target`, those that are added later too. */
  moveTo(target: SymbolTable): void {
    effect(() => {
      for (const symbol of [...this]) symbol.spaces = target;
    });
  }

  /** Keeps a copy of every symbol in `target`. */
  copyTo(target: SymbolTable, options?: { createRefkeys?(source: OutputSymbol): Refkey[] }): void {
    effect(() => {
      for (const symbol of [...this]) {
        const copy = untrack(() => symbol.copyToSpace(target));
        if (options?.createRefkeys) copy.refkeys = options.createRefkeys(symbol);
        onCleanup(copy);
      }
    });
  }
}

/** The symbols of one kind that a scope declares. */
export class OutputDeclarationSpace extends SymbolTable {
  constructor(
    /** The scope that it belongs to. */
    readonly scope: OutputScope,
    key: string,
  ) {
    super(key);
  }
}

/** The members of one kind that a symbol has. */
export class OutputMemberSpace extends SymbolTable {
  constructor(
    /** The symbol that it belongs to. */
    readonly symbol: OutputSymbol,
    key: string,
  ) {
    super(key);
  }
}

/** A table of a scope or of a symbol. */
export type OutputSpace = SymbolTable;

export function tableFor<T extends SymbolTable>(key: string, tables: readonly T[]): T | undefined {
  for (let i = 0; i < tables.length; i++) if (tables[i].key === key) return tables[i];
  return undefined;
}
