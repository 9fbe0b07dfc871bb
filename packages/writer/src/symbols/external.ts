import { BasicSymbol, type Refkey, refuse, type SymbolDependency } from "@pewter-js/core";
import { libraryKey } from "@pewter-js/core/language";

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

/** A refkey for something that a library declares, such as `external("java.util", "List")`. */
export function external(namespace: string, name: string, options: ExternalOptions = {}): Refkey {
  if (typeof namespace !== "string" || typeof name !== "string" || name === "")
    refuse('`external` needs a namespace and a name, as in external("java.util", "List").');
  return libraryKey((key) => new ExternalSymbol(namespace, name, key, options));
}
