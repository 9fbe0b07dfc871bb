// Decides where each import goes. One that would close a cycle is put off until it is needed.
import type { Import, LinkedFile, OutputScope, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { PythonSymbol } from "../symbols/python-symbol.js";
import { type ImportedName, importStatements } from "./import-statements.js";
import { isNeededByAlias } from "./lazy-aliases.js";
import { graphOf, publicSymbolsOf } from "./module-graph.js";
import { notesOf } from "./uses.js";
import { reexportsOf } from "./reexports.js";

/** The import statements of a module, by where they stand. */
interface Placement {
  head: string;
  end: string;
  /** What the statements at the end import. */
  atEnd: ReadonlySet<OutputSymbol>;
  inFunctions: ReadonlyMap<OutputScope | undefined, ImportedName[]>;
  reexports: ImportedName[];
}

const nameOf = ({ module, name, local, target }: Import): ImportedName => ({
  module,
  name,
  local: local.name,
  isOwn: target.file !== undefined,
});
const standard = (module: string, name: string): ImportedName => ({
  module,
  name,
  local: name,
  isOwn: false,
});
const ANNOTATIONS = standard("__future__", "annotations");
const TYPE_CHECKING = standard("typing", "TYPE_CHECKING");
const isAnnotated = (symbol: OutputSymbol): boolean =>
  symbol instanceof PythonSymbol && (symbol.isAnnotated || Boolean(symbol.plainFields?.size));

function place(file: LinkedFile): Placement {
  const graph = graphOf(file);
  const { uses } = notesOf(file);
  const reexports = reexportsOf(file);
  const top = reexports.slice();
  const checking: ImportedName[] = [];
  const end = new Map<OutputSymbol, ImportedName>();
  const inFunctions = new Map<OutputScope, ImportedName[]>();
  const isStub = file.path.endsWith(".pyi");
  file.imports.forEach((each) => {
    if (each.module === "" || (each.typeOnly && !isNeededByAlias(each.name, file))) return;
    const name = nameOf(each);
    const use = uses.get(each.target);
    if (!use || use.atLoad || isStub || !graph.isCyclic(file, each.target)) top.push(name);
    else if (use.inField) end.set(each.target, name);
    else {
      if (use.inAnnotation) checking.push(name);
      use.functions?.forEach((scope) => inFunctions.get(scope)?.push(name) ?? inFunctions.set(scope, [name]));
    }
  });
  if (!isStub && file.symbols.some(isAnnotated)) top.push(ANNOTATIONS);
  if (checking.length > 0) top.push(TYPE_CHECKING);
  const guarded = checking.length > 0 ? `\n\nif TYPE_CHECKING:\n${importStatements(checking, "    ")}` : "";
  return {
    head: importStatements(top) + guarded,
    end: importStatements([...end.values()]),
    atEnd: new Set(end.keys()),
    inFunctions,
    reexports,
  };
}

export const importsOf: (file: LinkedFile) => Placement = perObject(place);

/** The names for a module's `__all__`. */
export function exportsOf(file: LinkedFile): string[] {
  const reexported = importsOf(file).reexports.map(({ local }) => local);
  return [...publicSymbolsOf(file).map(({ name }) => name), ...reexported].sort();
}
