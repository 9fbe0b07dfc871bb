// Python finds one module for a name, and says nothing of another that has it too.
import { emitDiagnostic, type LinkedFile } from "@pewter-js/core";
import { traitsOf } from "../symbols/python-symbol.js";
import { moduleScopeOf } from "./module-names.js";

const report = (message: string): void => void emitDiagnostic({ severity: "error", message });

function checkPackages(modules: readonly LinkedFile[]): void {
  const directories = new Set(modules.map(({ path }) => path.slice(0, path.lastIndexOf("/") + 1)));
  for (const directory of directories) directories.add(directory.replace(/[^/]*\/$/, ""));
  for (const { path } of modules) {
    const directory = path.endsWith(".py") && `${path.slice(0, -3)}/`;
    if (directory && directories.has(directory))
      report(
        `${path} and the package ${directory} would hide each other.\nRename one, or put the module's code in the package.`,
      );
  }
}

function checkLibraries(modules: readonly LinkedFile[]): void {
  const keyOf = ({ context }: LinkedFile, top: string | undefined): string =>
    `${moduleScopeOf(context)?.settings.root}\0${top}`;
  const tops = new Map(
    modules.map((file) => [keyOf(file, moduleScopeOf(file.context)?.parts[0]), file.path]),
  );
  for (const file of modules)
    for (const { module, target } of file.imports) {
      // A library with no version may be the user's own code, in the same package.
      if (!traitsOf(target).dependencies?.[0].version) continue;
      const [top] = module.split(".");
      const hider = tops.get(keyOf(file, top));
      if (hider)
        return report(
          `${hider} would hide the library "${top}", which ${file.path} imports.\nRename it, or put it in a package.`,
        );
    }
}

/** Reports a module that has the name of a package beside it, or of a library that is imported. */
export function checkHiding(modules: readonly LinkedFile[]): void {
  checkPackages(modules);
  if (modules.some(({ dependencies }) => dependencies.length > 0)) checkLibraries(modules);
}
