import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { traitsOf } from "../symbols/python-symbol.js";
import { componentsOf } from "./components.js";
import { moduleScopeOf } from "./module-names.js";
import { notesOf, type Use } from "./uses.js";

const directoryOf = (path: string): string => path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);

/** Which modules of an output import which. */
export class ModuleGraph {
  readonly modules: LinkedFile[];
  readonly #byDirectory = new Map<string, LinkedFile[]>();
  readonly #inits = new Map<string, LinkedFile>();
  readonly #reexported = new Map<LinkedFile, OutputSymbol[]>();
  readonly #cycles: Map<LinkedFile, number>;

  constructor(files: readonly LinkedFile[]) {
    this.modules = files.filter(({ context }) => moduleScopeOf(context));
    for (const file of this.modules) {
      const directory = directoryOf(file.path);
      if (file.path === `${directory}__init__.py`) this.#inits.set(directory, file);
      else if (!this.#byDirectory.get(directory)?.push(file)) this.#byDirectory.set(directory, [file]);
    }
    this.#cycles = componentsOf(this.modules, (file) => this.loadedBy(file, () => true));
  }

  /** The `__init__` modules that have started by the time that `file` does. */
  packagesOf(file: LinkedFile): LinkedFile[] {
    const found: LinkedFile[] = [];
    for (let at = directoryOf(file.path); at.length > 1; at = directoryOf(at)) {
      const init = this.#inits.get(at);
      if (init && init !== file) found.push(init);
    }
    return found;
  }

  /** The symbols of its neighbours that `file` exports again. */
  reexportedBy(file: LinkedFile): OutputSymbol[] {
    const choose = moduleScopeOf(file.context)?.reexports;
    if (!choose) return [];
    const neighbours = this.#byDirectory.get(directoryOf(file.path)) ?? [];
    const isSource = (other: LinkedFile): boolean =>
      other !== file && other.path.endsWith(".py") && !other.path.endsWith("__main__.py");
    const symbols =
      this.#reexported.get(file) ??
      neighbours
        .filter(isSource)
        .flatMap(publicSymbolsOf)
        .filter((symbol) => choose(symbol));
    this.#reexported.set(file, symbols);
    return symbols;
  }

  /** The modules that run when `file` imports `symbol`. */
  #runFor(file: LinkedFile, symbol: OutputSymbol): LinkedFile[] {
    const target = file.fileOf(symbol.file);
    if (!target) return [];
    return [
      target,
      ...this.packagesOf(target).filter((init) => !file.path.startsWith(directoryOf(init.path))),
    ];
  }

  /** The modules that `file` loads for its re-exports, and for the uses that count. */
  loadedBy(file: LinkedFile, counts: (use: Use) => unknown): LinkedFile[] {
    const used = [...notesOf(file).uses].flatMap(([symbol, use]) => (counts(use) ? symbol : []));
    return [...used, ...this.reexportedBy(file)].flatMap((symbol) => this.#runFor(file, symbol));
  }

  /** Whether importing `symbol` could lead back to `file`. */
  isCyclic(file: LinkedFile, symbol: OutputSymbol): boolean {
    return this.#runFor(file, symbol).some((other) => this.#cycles.get(other) === this.#cycles.get(file));
  }
}

/** The top-level declarations whose names have no leading underscore. */
export function publicSymbolsOf({ symbols, context }: LinkedFile): OutputSymbol[] {
  return symbols.filter(
    (symbol) => symbol.scope === context?.scope && !symbol.name.startsWith("_") && !traitsOf(symbol).isTarget,
  );
}

const graphs = new WeakMap<object, ModuleGraph>();

/** The graph of the output that `file` is in. */
export function graphOf({ allFiles }: LinkedFile): ModuleGraph {
  const graph = graphs.get(allFiles) ?? new ModuleGraph(allFiles);
  graphs.set(allFiles, graph);
  return graph;
}
