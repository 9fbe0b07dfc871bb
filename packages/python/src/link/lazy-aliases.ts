// An alias that is a string means nothing to pydantic outside its own module. A `TypeAliasType` knows its module.
import { type Children, type LinkedFile, type OutputSymbol, referenceTo } from "@pewter-js/core";
import { libraryKey } from "@pewter-js/core/language";
import { librarySymbol } from "../libraries/create-module.js";
import { PythonSymbol } from "../symbols/python-symbol.js";
import { isQuoted, mayBeLazy } from "./load-order.js";

/** Whether `alias` is written as a `TypeAliasType`. */
export const isLazy = (alias: OutputSymbol, file: LinkedFile): boolean =>
  mayBeLazy(alias, file) && isQuoted(alias, file);

/** Which of two forms an alias has is known only when imports are placed. Until then, the import of each is `typeOnly`. */
function tentative(module: string, name: string): Children {
  const key = libraryKey((refkeys) => librarySymbol(name, { module, refkeys }));
  return referenceTo(key, {
    name: "Python",
    spell: ({ file, declaration }) => ({
      head: file.addImport({ module, name, target: declaration, typeOnly: true }),
    }),
  });
}

export const TYPE_ALIAS = tentative("typing", "TypeAlias");
/** Pydantic installs this module. */
export const TYPE_ALIAS_TYPE = tentative("typing_extensions", "TypeAliasType");

/** Whether some alias of `file` has the form that needs `name`. */
export function isNeededByAlias(name: string, file: LinkedFile): boolean {
  return file.symbols.some(
    (each) =>
      each instanceof PythonSymbol &&
      each.form === "alias" &&
      isLazy(each, file) === (name === "TypeAliasType"),
  );
}
