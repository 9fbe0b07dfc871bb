// What a module, such as a package's `__init__`, exports of the modules beside it.
import { type ExportRequest, type LinkedFile, refuse, type SourceFileContext } from "@pewter-js/core";
import type { ImportedName } from "./import-statements.js";
import { graphOf, publicSymbolsOf } from "./module-graph.js";
import { specifierOf } from "./module-names.js";

/** A re-export that has yet to get its name. */
interface Reexport extends ExportRequest {
  statement: Omit<ImportedName, "local">;
}

/** `from package import module`, where `specifier` is that of the module itself. */
function importOfModule(specifier: string): Reexport["statement"] {
  const start = specifier.lastIndexOf(".") + 1;
  const parent = specifier.slice(0, start);
  return {
    module: /^\.+$/.test(parent) ? parent : parent.slice(0, -1),
    name: specifier.slice(start),
    isOwn: true,
  };
}

function requestsOf(file: LinkedFile, context: SourceFileContext): Reexport[] {
  const graph = graphOf(file);
  const [symbols, namespaces] = [graph.reexportedBy(file), graph.namespacesOf(file)];
  if (symbols.length + namespaces.length === 0) return [];
  const own = [...publicSymbolsOf(file), ...file.imports.map(({ local }) => local)];
  const taken = new Set(own.map(({ name }) => name));
  const imported = new Map(file.imports.map(({ target, local }) => [target, local.name]));
  const submodules = graph.submodulesOf(file);
  const ofSymbols = symbols.map((symbol): Reexport => {
    const from = file.fileOf(symbol.file) ?? file;
    const local = imported.get(symbol);
    // Importing a submodule binds its name. The symbol's own module is bound first, and so does not replace it.
    const isTaken = (name: string): boolean =>
      name !== local && (taken.has(name) || (submodules.get(name) ?? from) !== from);
    const statement = {
      module: specifierOf(symbol.file ?? context, context),
      name: symbol.name,
      isOwn: true,
    };
    return { name: local ?? symbol.name, from, target: symbol, isTaken, statement };
  });
  const ofModules = namespaces.map((from): Reexport => {
    const statement = importOfModule(specifierOf(from.context ?? context, context));
    if (statement.module === "")
      refuse(
        `${file.path} exports ${from.path} as a namespace, but is in no package.\nPut both in a <PackageDirectory>.`,
      );
    const isTaken = (name: string): boolean =>
      taken.has(name) || (name !== statement.name && submodules.has(name));
    return { name: statement.name, from, target: from, isTaken, statement };
  });
  return [...ofModules, ...ofSymbols];
}

/** Two modules may have one name, and a package can have it only once. */
export function reexportsOf(file: LinkedFile): ImportedName[] {
  const requests = file.context ? requestsOf(file, file.context) : [];
  if (requests.length === 0) return [];
  const names = file.nameExports(requests);
  return requests.map(({ statement }, i) => ({ ...statement, local: names[i] }));
}
