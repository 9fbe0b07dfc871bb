import type { LinkedReference, OutputSymbol } from "@pewter-js/core";
import type { TSModuleScope } from "../symbols/scopes.js";
import type { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { notesOf } from "./file-notes.js";
import { graphOf } from "./module-graph.js";
import { relativeSpecifier, whyNotImportable } from "./specifier.js";

/** Imports what another generated module declares, through its package if it is in another. */
export function importFromModule(
  { file, report }: LinkedReference,
  importer: TSModuleScope,
  exporter: TSModuleScope,
  target: TSOutputSymbol,
  typeOnly: boolean,
): OutputSymbol {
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
    const [module, name] = isWholeModule ? [exporter, "*"] : (graphOf(file).findPublic(pkg, target) ?? []);
    if (name !== undefined && module?.publicPath !== undefined) {
      file.addDependency({ name: pkg.name, version: pkg.version });
      const specifier = pkg.name + module.publicPath.slice(1);
      notesOf(file).modules.set(specifier, module);
      return file.addImport({ module: specifier, name, target, typeOnly });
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
  return file.addImport({ module, name, target, typeOnly });
}
