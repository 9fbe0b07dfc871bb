import { effect } from "../reactive/effects.js";
import { changed, observe } from "../reactive/observe.js";
import { onCleanup } from "../reactive/owner.js";
import { untrack } from "../reactive/untrack.js";
import type { OutputScope } from "./output-scope.js";
import type { OutputSymbol } from "./output-symbol.js";
import type { Refkey } from "./refkey.js";

/** Symbols whose names must differ. Reading one is reactive. */
export abstract class SymbolTable implements Iterable<OutputSymbol> {
  /** @internal For the link pass, which must not subscribe. */
  readonly all: OutputSymbol[] = [];
  /** @internal Whether a render lists it among its tables of keys. */
  isListed = false;
  /** @internal Who has which name. It belongs to the naming pass. */
  taken: Map<string, OutputSymbol> | undefined = undefined;
  /** @internal The `spaces` of every symbol that is in this table alone. */
  readonly alone: readonly SymbolTable[] = [this];
  #byName: Map<string, OutputSymbol> | undefined = undefined;

  constructor(
    /** Which space this is, such as `"types"` or `"static"`. */
    readonly key: string,
  ) {}

  /** The number of symbols. */
  get size(): number {
    observe(this, "symbols");
    return this.all.length;
  }

  [Symbol.iterator](): Iterator<OutputSymbol> {
    observe(this, "symbols");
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
    observe(this, "symbols");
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
    if (isMember) this.all.push(symbol);
    else {
      // Symbols are mostly removed in reverse, so the search is short.
      this.all.splice(this.all.lastIndexOf(symbol), 1);
      this.taken = undefined;
    }
    this.#byName = undefined;
    changed(this, "symbols");
  }

  /** The first symbol that was declared as `name`, or that the name policy turns into it. */
  find(name: string): OutputSymbol | undefined {
    observe(this, "symbols");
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
