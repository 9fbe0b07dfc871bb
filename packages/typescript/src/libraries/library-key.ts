import {
  type Binder,
  type LibrarySymbolReference,
  type Refkey,
  refkey,
  TO_SYMBOL,
  useBinder,
} from "@pewter-js/core";
import type { TSOutputSymbol } from "../symbols/ts-symbol.js";

/** A refkey for something that the output does not declare. */
export type LibraryKey = Refkey & LibrarySymbolReference & { [TO_SYMBOL](): TSOutputSymbol };

const NO_BINDER = {};

/** A refkey whose symbol `create` makes when a render first needs it, once for each binder. */
export function libraryKey(create: (key: Refkey) => TSOutputSymbol): LibraryKey {
  const key = refkey();
  let symbols: WeakMap<Binder | object, TSOutputSymbol> | undefined;
  return Object.assign(key, {
    [TO_SYMBOL](): TSOutputSymbol {
      const binder = useBinder() ?? NO_BINDER;
      const symbol = (symbols ??= new WeakMap()).get(binder) ?? create(key);
      symbols.set(binder, symbol);
      return symbol;
    },
  });
}
