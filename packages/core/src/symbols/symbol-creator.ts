import type { Binder } from "./scopes/binder.js";

const CREATE_SYMBOLS: unique symbol = Symbol.for("pewter.createSymbols");

/** A library that makes all its symbols at once, when an `Output` lists it in `externals`. */
export interface SymbolCreator {
  /** Makes the symbols, in this binder. */
  [CREATE_SYMBOLS](binder: Binder): void;
}

/** The key of a `SymbolCreator`'s method. */
export function getSymbolCreatorSymbol(): typeof CREATE_SYMBOLS {
  return CREATE_SYMBOLS;
}

/** The method of a `SymbolCreator`. */
export function getSymbolCreator(creator: SymbolCreator): (binder: Binder) => void {
  return (binder) => creator[CREATE_SYMBOLS](binder);
}

export function isSymbolCreator(value: unknown): value is SymbolCreator {
  return CREATE_SYMBOLS in Object(value);
}
