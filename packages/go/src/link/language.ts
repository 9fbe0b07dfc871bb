import {
  InCommentContext,
  type Language,
  type OutputSymbol,
  type Supertypes,
  useContext,
} from "@pewter-js/core";
import { formatFile } from "../format/format-file.js";
import { legalFileName } from "../names/file-names.js";
import { identifier, PREDECLARED } from "../names/legal-name.js";
import { HolderContext } from "../symbols/contexts.js";
import { GoSymbol, selectorOf } from "../symbols/go-symbol.js";
import { BlockScope, FileScope, PackageScope } from "../symbols/scopes.js";
import { defuse } from "../text/doc-comment.js";
import { checkFiles } from "./check-files.js";
import { checkSyntax } from "./check-syntax.js";
import { spell } from "./spell.js";
import { naming } from "./naming.js";

function legalName(given: string, symbol: OutputSymbol): string {
  const { scope } = symbol;
  const name = identifier(given, scope instanceof BlockScope ? "x" : "X");
  if (name === "_") return "x";
  // A member hides nothing. A method has no space until its type is found.
  if (!scope && !symbol.isAlias) return name;
  const isEntry =
    name === "init" || (name === "main" && scope instanceof PackageScope && scope.packageName === "main");
  return PREDECLARED.has(name) || (isEntry && !(scope instanceof BlockScope)) ? `${name}_` : name;
}

/** Whether text in a local variable's file uses a package called `name`. Text may use a variable that has no refkey. */
function hidesPackage(name: string, { scope, refkeys }: OutputSymbol): boolean {
  const file = scope?.file?.scope;
  if (!(file instanceof FileScope && file.textImports && scope instanceof BlockScope)) return false;
  return refkeys.length > 0 && [...file.textImports.values()].some((each) => each.name === name);
}

/** A receiver leaves its name to a parameter, a variable to a package, and a member to an embedded field. */
function isReserved(name: string, symbol: OutputSymbol): boolean {
  if (!(symbol instanceof GoSymbol)) return false;
  if (hidesPackage(name, symbol)) return true;
  if (symbol.rivals) return symbol.rivals.some((rival) => rival.name === name);
  const owner = symbol.kind === "field" || symbol.kind === "method" ? symbol.ownerSymbol : undefined;
  return owner instanceof GoSymbol && owner.embeds?.some((embed) => selectorOf(embed) === name) === true;
}

/** A member would hide a promoted one of the same name. Go allows that, so only `idiomatic` names them apart. */
function supertypesOf(symbol: OutputSymbol): Supertypes | undefined {
  if (!(symbol instanceof GoSymbol) || !symbol.embeds || !symbol.binder?.isIdiomatic) return undefined;
  return { bases: symbol.embeds.flatMap(({ type }) => type ?? []) };
}

const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|^package .*/gm;

/** A package's name always has a dot after it. So where a name stands alone, it means something else. */
function mayBind(text: string, name: string): boolean {
  if (!text.includes(name)) return false;
  const alone = new RegExp(`(?<![\\w.])${name}(?![\\w.]|:(?!=))`);
  return alone.test(text) && alone.test(text.replace(NOT_CODE, " "));
}

/** All that core needs to know about Go. */
export const go: Language = {
  name: "Go",
  comments: { line: "//" },
  defuseComment: (text, previous) => defuse(previous + text).slice(previous.length),
  mayBind,
  naming,
  legalName,
  isReserved,
  legalFileName,
  positionOf: () => (useContext(InCommentContext) ? "text" : undefined),
  dependentOf: () => useContext(HolderContext),
  supertypesOf,
  wireNameOf: (symbol) =>
    symbol instanceof GoSymbol && symbol.kind === "field" ? (symbol.wireName ?? symbol.name) : undefined,
  spell,
  checkFiles,
  checkSyntax,
  format: formatFile,
};
