import { type LibraryKey, libraryKey } from "@pewter-js/core/language";
import { LibrarySymbol } from "./symbol.js";

/** Stands for `name` of an installed module, or of `_G`. It is imported where it is used. */
export function external(module: string, name: string): LibraryKey {
  return libraryKey(() => new LibrarySymbol(module, name));
}
