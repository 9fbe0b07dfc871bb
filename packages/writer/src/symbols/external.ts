import {
  BasicSymbol,
  type Binder,
  type Refkey,
  refkey,
  refuse,
  type SymbolDependency,
  TO_SYMBOL,
  useBinder,
} from "@pewter-js/core";

/** Options of `external`. */
export interface ExternalOptions {
  /** What files call it, in a language whose imports have aliases. */
  alias?: string;
  /** The packages that a file needs when it refers to it. */
  dependencies?: readonly SymbolDependency[];
}

export class ExternalSymbol extends BasicSymbol {
  constructor(
    readonly namespace: string,
    readonly exportName: string,
    key: Refkey,
    { alias = exportName, dependencies }: ExternalOptions,
  ) {
    super(alias, undefined, { refkeys: key, dependencies, ignoreNameConflict: true });
  }
}

const NO_BINDER = {};

/** A refkey for something that a library declares, such as `external("java.util", "List")`. */
export function external(namespace: string, name: string, options: ExternalOptions = {}): Refkey {
  if (typeof namespace !== "string" || typeof name !== "string" || name === "")
    refuse('`external` needs a namespace and a name, as in external("java.util", "List").');
  const key = refkey();
  const symbols = new WeakMap<Binder | object, ExternalSymbol>();
  return Object.assign(key, {
    [TO_SYMBOL](): ExternalSymbol {
      const binder = useBinder() ?? NO_BINDER;
      const symbol = symbols.get(binder) ?? new ExternalSymbol(namespace, name, key, options);
      symbols.set(binder, symbol);
      return symbol;
    },
  });
}
