import type { LinkedFile, LinkedReference, OutputSymbol } from "@pewter-js/core";
import type { TSModuleScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { notesOf } from "./file-notes.js";
import { graphOf } from "./module-graph.js";
import { relativeSpecifier, whyNotImportable } from "./specifier.js";
import { perObject } from "@pewter-js/core/language";

/** An import's local name, and the members that lead from it to what was asked for. */
export interface Imported {
  local: OutputSymbol;
  tail: string;
}

/** The symbols that give imports of namespaces their names, for one link pass. */
const namespaceSymbols = perObject((_file: LinkedFile) => new Map<string, OutputSymbol>());

function namespaceSymbol(module: LinkedFile, name: string): OutputSymbol {
  const known = namespaceSymbols(module);
  const { context: file } = module;
  const options = { file, language: file?.language, binder: file?.scope?.binder };
  const symbol = known.get(name) ?? new TSOutputSymbol(name, undefined, options);
  known.set(name, symbol);
  return symbol;
}

/** Imports what another generated module declares, through its package if it is in another. */
export function importFromModule(
  { file, report }: LinkedReference,
  importer: TSModuleScope,
  exporter: TSModuleScope,
  target: TSOutputSymbol,
  typeOnly: boolean,
): Imported {
  const isWholeModule = target.origin?.kind === "module";
  if (!target.export && !isWholeModule) {
    const message = `${file.path} refers to "${target.name}", but ${exporter.name} does not export it.\nAdd \`export\` to its declaration.`;
    const exporterFile = file.fileOf(exporter.file);
    if (target.isHandWritten && exporterFile)
      (notesOf(exporterFile).unlessTextExports ??= new Map()).set(target, message);
    else report(message);
  }

  const pkg = exporter.package;
  if (pkg && pkg !== importer.package) {
    const path = graphOf(file).findPublic(pkg, isWholeModule ? exporter : target);
    if (path?.module.publicPath !== undefined) {
      file.addDependency({ name: pkg.name, version: pkg.version });
      const module = pkg.name + path.module.publicPath.slice(1);
      notesOf(file).modules.set(module, path.module);
      const [name = "*", ...members] = path.names;
      const imported = path.namespace ? namespaceSymbol(graphOf(file).fileOf(path.namespace), name) : target;
      const local = file.addImport({ module, name, target: imported, typeOnly });
      return { local, tail: members.map((member) => `.${member}`).join("") };
    }
    if (target.export || isWholeModule) {
      report(
        `${file.path} refers to "${target.name}", but it is not exported from the package ${pkg.name}.\n` +
          `Add \`export\` to the file ${exporter.name}${target.default ? "" : ", or to a barrel above it"}.`,
      );
    }
  }

  const module = relativeSpecifier(file.path, exporter.name, importer.importExtension);
  const problem = whyNotImportable(module);
  if (problem) report(problem);
  if (!typeOnly) notesOf(file).modules.set(module, exporter);
  const name = isWholeModule ? "*" : target.default ? "default" : target.name;
  return { local: file.addImport({ module, name, target, typeOnly }), tail: "" };
}
