// What each module exports, barrels included. It is worked out on demand, once for each link pass.
import type { LinkedFile } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { TSModuleScope, type TSPackageScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";

/** What one exported name stands for: a value, a type, or one of each. */
export type Export = TSOutputSymbol[];

/** A name that a barrel cannot leave to `export *`, because more than one of its modules has it. */
export interface ReExport {
  module: TSModuleScope;
  name: string;
  exportedAs: string;
  symbols: Export;
}

export function moduleOf(file: LinkedFile): TSModuleScope | undefined {
  const scope = file.context?.scope;
  return scope instanceof TSModuleScope ? scope : undefined;
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export class ModuleGraph {
  readonly #files = new Map<TSModuleScope, LinkedFile>();
  readonly #byPackage = new Map<TSPackageScope | undefined, TSModuleScope[]>();
  readonly #byDirectory = new Map<string | undefined, TSModuleScope[]>();
  readonly #barrelsByParent = new Map<string | undefined, TSModuleScope[]>();
  readonly #exports = new Map<TSModuleScope, Map<string, Export>>();
  readonly #reExports = new Map<TSModuleScope, ReExport[]>();
  readonly #public = new Map<TSPackageScope, Map<TSOutputSymbol, [TSModuleScope, string]>>();

  constructor(files: readonly LinkedFile[]) {
    for (const file of files) {
      const module = moduleOf(file);
      if (!module) continue;
      const { directory } = module;
      this.#files.set(module, file);
      append(this.#byPackage, module.package, module);
      if (!module.isBarrel) append(this.#byDirectory, directory?.path, module);
      else if (directory?.parent && directory.parent.path !== directory.path) {
        append(this.#barrelsByParent, directory.parent.path, module);
      }
    }
  }

  modulesOf(pkg: TSPackageScope): TSModuleScope[] {
    return this.#byPackage.get(pkg) ?? [];
  }

  /** What a barrel exports from: the modules of its directory, then the barrels of the directories in that. */
  sourcesOf(barrel: TSModuleScope): TSModuleScope[] {
    const path = barrel.directory?.path;
    const modules = [...(this.#byDirectory.get(path) ?? []), ...(this.#barrelsByParent.get(path) ?? [])];
    return modules.filter((module) => module.package === barrel.package);
  }

  /** The exported symbols that the module itself declares, its default among them. */
  ownExportsOf(module: TSModuleScope): TSOutputSymbol[] {
    const symbols = this.#files.get(module)?.symbols ?? [];
    return symbols
      .filter((symbol) => symbol instanceof TSOutputSymbol)
      .filter((symbol) => symbol.export && symbol.scope === module);
  }

  /** The module's named exports. */
  exportsOf(module: TSModuleScope): Map<string, Export> {
    let exports = this.#exports.get(module);
    if (exports) return exports;
    this.#exports.set(module, (exports = new Map()));
    for (const symbol of this.ownExportsOf(module)) if (!symbol.default) append(exports, symbol.name, symbol);
    if (module.isBarrel) this.#gather(module, exports);
    return exports;
  }

  reExportsOf(barrel: TSModuleScope): ReExport[] {
    this.exportsOf(barrel);
    return this.#reExports.get(barrel) ?? [];
  }

  /** The first module to have a name keeps it. The others get a number that no module uses. */
  #gather(barrel: TSModuleScope, exports: Map<string, Export>): void {
    const byName = new Map<string, ReExport[]>();
    for (const module of this.sourcesOf(barrel))
      this.exportsOf(module).forEach((symbols, name) =>
        append(byName, name, { module, name, exportedAs: name, symbols }),
      );
    byName.forEach((rivals, name) => {
      let number = 1;
      for (const rival of rivals) {
        while (exports.has(rival.exportedAs) || (number > 1 && byName.has(rival.exportedAs))) {
          rival.exportedAs = `${name}_${++number}`;
        }
        exports.set(rival.exportedAs, rival.symbols);
        if (rivals.length > 1) append(this.#reExports, barrel, rival);
      }
    });
  }

  /** The module in the package's `exports` through which others import `symbol`, and its name there. */
  findPublic(pkg: TSPackageScope, symbol: TSOutputSymbol): [TSModuleScope, string] | undefined {
    let found = this.#public.get(pkg);
    if (!found) {
      this.#public.set(pkg, (found = new Map()));
      // Earlier modules win, so they are written last.
      for (const module of this.modulesOf(pkg)
        .filter(({ publicPath }) => publicPath !== undefined)
        .reverse()) {
        for (const [name, symbols] of this.exportsOf(module))
          for (const each of symbols) found.set(each, [module, name]);
        for (const each of this.ownExportsOf(module)) if (each.default) found.set(each, [module, "default"]);
      }
    }
    return found.get(symbol);
  }
}

const graphOfAll = perObject((files: readonly LinkedFile[]) => new ModuleGraph(files));

export function graphOf({ allFiles }: LinkedFile): ModuleGraph {
  return graphOfAll(allFiles);
}
