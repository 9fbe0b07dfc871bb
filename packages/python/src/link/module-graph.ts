import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { cycleNumbers, perObject } from "@pewter-js/core/language";
import { traitsOf } from "../symbols/python-symbol.js";
import { moduleScopeOf } from "./module-names.js";
import { followFields, notesOf, type Use } from "./uses.js";

const directoryOf = (path: string): string => path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);

/** Which modules of an output import which. */
export class ModuleGraph {
  readonly modules: LinkedFile[];
  readonly #byDirectory = new Map<string, LinkedFile[]>();
  readonly #inits = new Map<string, LinkedFile>();
  readonly #packages = new Map<string, LinkedFile[]>();
  readonly #reexported = new Map<LinkedFile, OutputSymbol[]>();
  readonly #cycles: Map<LinkedFile, number>;

  constructor(files: readonly LinkedFile[]) {
    this.modules = files.filter(({ context }) => moduleScopeOf(context));
    for (const file of this.modules) {
      if (file.context?.isExcerpt) continue;
      const directory = directoryOf(file.path);
      if (file.path === `${directory}__init__.py`) this.#inits.set(directory, file);
      else if (!this.#byDirectory.get(directory)?.push(file)) this.#byDirectory.set(directory, [file]);
    }
    followFields(this.modules);
    this.#cycles = cycleNumbers(this.modules, (file) => this.loadedBy(file, () => true));
  }

  /** The `__init__` modules of a directory and of those around it. */
  #packagesIn(directory: string): LinkedFile[] {
    let found = this.#packages.get(directory);
    if (!found) {
      const init = this.#inits.get(directory);
      found =
        directory.length > 1 ? [...(init ? [init] : []), ...this.#packagesIn(directoryOf(directory))] : [];
      this.#packages.set(directory, found);
    }
    return found;
  }

  /** The `__init__` modules that have started by the time that `file` does. */
  packagesOf(file: LinkedFile): LinkedFile[] {
    return this.#packagesIn(directoryOf(file.path)).filter((init) => init !== file);
  }

  /** The modules and packages in the package whose `__init__` is `file`. Importing one binds its name there. */
  submodulesOf(file: LinkedFile): Map<string, LinkedFile> {
    const directory = directoryOf(file.path);
    if (this.#inits.get(directory) !== file) return new Map();
    const inside = this.modules.filter(
      ({ path, context }) => path.startsWith(directory) && !context?.isExcerpt,
    );
    return new Map(
      inside
        .map((each) => [each.path.slice(directory.length).replace(/\/.*|\.pyi?$/, ""), each] as const)
        .filter(([, { path }]) => path.endsWith(".py")),
    );
  }

  /** The modules beside `file`, without those that only a tool loads. */
  #neighboursOf(file: LinkedFile): LinkedFile[] {
    const extension = file.path.endsWith(".pyi") ? ".pyi" : ".py";
    const isSource = (other: LinkedFile): boolean =>
      other !== file && other.path.endsWith(extension) && !other.path.endsWith(`__main__${extension}`);
    return (this.#byDirectory.get(directoryOf(file.path)) ?? []).filter(isSource);
  }

  /** The public modules and packages beside `file` that it exports as they are. A package is given by its `__init__`. */
  namespacesOf(file: LinkedFile): LinkedFile[] {
    const choose = moduleScopeOf(file.context)?.settings.namespaces;
    if (!choose) return [];
    const directory = directoryOf(file.path);
    const packages = [...this.#inits].flatMap(([path, init]) =>
      path !== directory && directoryOf(path) === directory ? init : [],
    );
    return [...this.#neighboursOf(file), ...packages].filter(
      ({ path }) => path[directory.length] !== "_" && (choose === true || choose(path)),
    );
  }

  /** The symbols of its neighbours that `file` exports again. */
  reexportedBy(file: LinkedFile): OutputSymbol[] {
    const choose = moduleScopeOf(file.context)?.settings.reexport;
    if (!choose) return [];
    let symbols = this.#reexported.get(file);
    if (symbols) return symbols;
    const namespaces = new Set(this.namespacesOf(file));
    symbols = this.#neighboursOf(file)
      .filter((other) => !namespaces.has(other))
      .flatMap(publicSymbolsOf)
      .filter((symbol) => choose === true || choose(symbol));
    this.#reexported.set(file, symbols);
    return symbols;
  }

  /** Adds the modules that run when `file` imports `symbol`: its own, and the packages that `file` is not in. */
  #addRunFor(file: LinkedFile, symbol: OutputSymbol, modules: LinkedFile[]): LinkedFile[] {
    const target = file.fileOf(symbol.file);
    if (!target) return modules;
    modules.push(target);
    if (this.#inits.size === 0) return modules;
    for (const init of this.#packagesIn(directoryOf(target.path)))
      if (init !== target && !file.path.startsWith(directoryOf(init.path))) modules.push(init);
    return modules;
  }

  /** The modules that `file` loads for its re-exports, and for the uses that count. */
  loadedBy(file: LinkedFile, counts: (use: Use) => unknown): LinkedFile[] {
    const modules: LinkedFile[] = [];
    notesOf(file).uses.forEach((use, symbol) => counts(use) && this.#addRunFor(file, symbol, modules));
    for (const symbol of this.reexportedBy(file)) this.#addRunFor(file, symbol, modules);
    return modules.concat(this.namespacesOf(file));
  }

  /** Whether importing `symbol` could lead back to `file`. */
  isCyclic(file: LinkedFile, symbol: OutputSymbol): boolean {
    const cycle = this.#cycles.get(file);
    const target = file.fileOf(symbol.file);
    if (target && this.#cycles.get(target) === cycle) return true;
    return (
      this.#inits.size > 0 &&
      this.#addRunFor(file, symbol, []).some((other) => this.#cycles.get(other) === cycle)
    );
  }
}

/** The top-level declarations whose names have no leading underscore. */
export function publicSymbolsOf({ symbols, context }: LinkedFile): OutputSymbol[] {
  return symbols.filter(
    (symbol) => symbol.scope === context?.scope && !symbol.name.startsWith("_") && !traitsOf(symbol).isTarget,
  );
}

const graphOfAll = perObject((files: readonly LinkedFile[]) => new ModuleGraph(files));

/** The graph of the output that `file` is in. */
export function graphOf({ allFiles }: LinkedFile): ModuleGraph {
  return graphOfAll(allFiles);
}
