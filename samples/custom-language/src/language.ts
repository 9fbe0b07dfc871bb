import { type Language, type LinkedReference, refuse, type Spelling } from "@pewter-js/core";
import { LibrarySymbol } from "./symbol.js";

const RESERVED = new Set(
  (
    "False None True __debug__ and as assert async await break class continue def del elif else except " +
    "finally for from global if import in is lambda nonlocal not or pass raise return try while with yield"
  ).split(" "),
);

/** Python compares names in NFKC, so two spellings of one name must clash here too. */
function legalName(given: string): string {
  const name = given.normalize("NFKC").replace(/[^\p{XID_Continue}]/gu, "_");
  if (RESERVED.has(name)) return `${name}_`;
  return /^[\p{XID_Start}_]/u.test(name) ? name : `_${name}`;
}

/** `shop/prices.py` is `shop.prices`. */
function moduleOf(path: string): string {
  const parts = path.replace(/(\/__init__)?\.py$/, "").split("/");
  if (!path.endsWith(".py") || parts.some((part) => legalName(part) !== part))
    refuse(`Python cannot import ${path}.\nMake each part of its path a legal name, and end it in .py.`);
  return parts.join(".");
}

function spell({ symbol, file, scope }: LinkedReference): Spelling {
  const { name } = symbol;
  const importFrom = (module: string): Spelling => ({
    head: file.addImport({ module, name, target: symbol }),
  });
  if (symbol instanceof LibrarySymbol) {
    if (symbol.module !== "builtins") return importFrom(symbol.module);
    return { global: name, qualified: `__import__("builtins").${name}` };
  }
  if (symbol.scope?.contains(scope)) return { head: symbol };
  if (symbol.file?.language === python && symbol.hasPublicName) return importFrom(moduleOf(symbol.file.path));
  return refuse(
    `${file.path} refers to "${name}", which is not in scope there.\nDeclare it at the top of a module.`,
  );
}

/** All that core needs to know about Python. */
export const python: Language = {
  name: "Python",
  comments: { line: "#" },
  globals: new Set("abs dict float id int len list max min open print range set str sum type".split(" ")),
  legalName,
  spell,
};
