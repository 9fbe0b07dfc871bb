import { type Language, type LinkedReference, refuse, type Spelling } from "@pewter-js/core";
import { LibrarySymbol } from "./symbol.js";

/** The keywords, and the names that this package's own text relies on. */
const RESERVED = new Set(
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while _ENV _G require".split(
    " ",
  ),
);

function legalName(given: string): string {
  const name = given.replace(/\W/g, "_").replace(/^(?=\d|$)/, "_");
  return RESERVED.has(name) ? `${name}_` : name;
}

/** `shop/prices.lua` is `shop.prices`. */
function moduleOf(path: string): string {
  if (!/^[\w/-]+\.lua$/.test(path))
    refuse(`Lua cannot require ${path}.\nUse letters, digits, "_" and "-" in its path, and end it in .lua.`);
  return path.slice(0, -".lua".length).replaceAll("/", ".");
}

function spell({ symbol, file, scope }: LinkedReference): Spelling {
  const { name } = symbol;
  const importFrom = (module: string): Spelling => ({
    head: file.addImport({ module, name, target: symbol }),
  });
  if (symbol instanceof LibrarySymbol)
    return symbol.module === "_G" ? { global: name, qualified: `_G.${name}` } : importFrom(symbol.module);
  if (symbol.scope?.contains(scope)) return { head: symbol };
  if (symbol.file?.language === lua && symbol.hasPublicName) return importFrom(moduleOf(symbol.file.path));
  return refuse(
    `${file.path} refers to "${name}", which is not in scope there.\nDeclare it at the top of a module.`,
  );
}

/** All that core needs to know about Lua. */
export const lua: Language = {
  name: "Lua",
  comments: { line: "--" },
  globals: new Set("assert error ipairs math next pairs print select string table tostring type".split(" ")),
  legalName,
  spell,
};
