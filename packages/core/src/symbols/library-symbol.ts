import type { OutputSymbol } from "./output-symbol.js";
import type { RefkeyableObject } from "../keys/refkey.js";

/** The key of the method by which a library's descriptor creates its symbol on first use. */
export const TO_SYMBOL: unique symbol = Symbol.for("pewter.toSymbol");

/** Stands for something in a library, wherever a refkey is accepted. */
export interface LibrarySymbolReference extends RefkeyableObject {
  /** The symbol for the binder in context: made at the first call, and the same after that. */
  [TO_SYMBOL](): OutputSymbol;
}

/** Whether `value` has a `TO_SYMBOL` method. */
export function isLibrarySymbolReference(value: unknown): value is LibrarySymbolReference {
  return Object(value) === value && TO_SYMBOL in Object(value);
}
