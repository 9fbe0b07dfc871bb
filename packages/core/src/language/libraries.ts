import { type Refkey, refkey } from "../keys/refkey.js";
import { type LibrarySymbolReference, TO_SYMBOL } from "../symbols/library-symbol.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { perOutput } from "./caches.js";

/** A refkey for something that the output does not declare. */
export type LibraryKey<TSymbol extends OutputSymbol = OutputSymbol> = Refkey & {
  [TO_SYMBOL](): TSymbol;
} & LibrarySymbolReference;

/** A refkey whose symbol `create` makes when an `Output` first needs it. One that nothing refers to costs no symbol. */
export function libraryKey<TSymbol extends OutputSymbol>(
  create: (key: Refkey) => TSymbol,
): LibraryKey<TSymbol> {
  const key = refkey();
  return Object.assign(key, { [TO_SYMBOL]: perOutput(() => create(key)) });
}

/** The names that a library has, by module or package. `"."` is the library's own, and any other key is below that. */
export type LibraryNames = Record<string, readonly string[]>;

/** A refkey for each of a library's names, by module or package. Those of `"."` are also at the top. */
export type LibraryKeys<T extends LibraryNames> = {
  [Path in keyof T]: Record<T[Path][number], LibraryKey>;
} & (T extends { ".": infer Names extends readonly string[] } ? Record<Names[number], LibraryKey> : unknown);

/** The refkeys of a library. `open` checks each of its modules, and gives what makes a symbol of that module. */
export function libraryKeys<T extends LibraryNames>(
  descriptor: T,
  open: (path: string, names: readonly string[]) => (name: string, key: Refkey) => OutputSymbol,
): LibraryKeys<T>;
export function libraryKeys(
  descriptor: LibraryNames,
  open: (path: string, names: readonly string[]) => (name: string, key: Refkey) => OutputSymbol,
): object {
  const modules = Object.entries(descriptor).map(([path, names]): [string, object] => {
    const create = open(path, names);
    return [path, Object.fromEntries(names.map((name) => [name, libraryKey((key) => create(name, key))]))];
  });
  const byPath = Object.fromEntries(modules);
  return { ...byPath["."], ...byPath };
}
