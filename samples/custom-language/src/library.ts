import { type Binder, type LibrarySymbolReference, refkey, TO_SYMBOL, useBinder } from "@pewter-js/core";
import { LibrarySymbol } from "./symbol.js";

/** Stands for `name` of an installed module, or of `_G`. It is imported where it is used. */
export function external(module: string, name: string): LibrarySymbolReference {
  // One descriptor serves many renders, and each needs a symbol of its own.
  const symbols = new WeakMap<Binder, LibrarySymbol>();
  return Object.assign(refkey(), {
    [TO_SYMBOL](): LibrarySymbol {
      const binder = useBinder();
      const symbol = (binder && symbols.get(binder)) ?? new LibrarySymbol(module, name);
      if (binder) symbols.set(binder, symbol);
      return symbol;
    },
  });
}
