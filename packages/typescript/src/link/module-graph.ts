// What each module exports, barrels included. It is worked out on demand, once for each link pass.
import { type LinkedFile, refuse } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { TSModuleScope, type TSPackageScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";

/** What one exported name stands for: a value, a type, one of each, or a whole module. */
export type Export = TSOutputSymbol[] | TSModuleScope;

/** Something that a barrel exports from one of its modules. */
export interface ReExport {
  module: TSModuleScope;
  /** The name that the module has for it, or `*` for the module itself. */
  name: string;
  exportedAs: string;
  target: Export;
}

/** How other packages reach something. */
export interface PublicPath {
  /** A module in the package's `exports`. */
  module: TSModuleScope;
  /** The name to import from it, and the members that lead on from that. */
  names: string[];
  /** The module that the imported name stands for, if it is a namespace. */
  namespace?: TSModuleScope;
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
  readonly #public = new Map<TSPackageScope, Map<TSOutputSymbol | TSModuleScope, PublicPath>>();

  constructor(files: readonly LinkedFile[]) {
    for (const file of files) {
      const module = moduleOf(file);
      if (!module) continue;
      const { directory } = module;
      this.#files.set(module, file);
      if (file.context?.isExcerpt) continue;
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
    const own = new Map<string, TSOutputSymbol[]>();
    for (const symbol of this.ownExportsOf(module)) if (!symbol.default) append(own, symbol.name, symbol);
    this.#exports.set(module, (exports = own));
    if (module.isBarrel) this.#gather(module, exports);
    return exports;
  }

  /** All that a barrel exports from its modules, in their order. */
  reExportsOf(barrel: TSModuleScope): ReExport[] {
    this.exportsOf(barrel);
    return this.#reExports.get(barrel) ?? [];
  }

  #gather(barrel: TSModuleScope, exports: Map<string, Export>): void {
    const reExports: ReExport[] = [];
    for (const module of this.sourcesOf(barrel)) {
      const namespace = barrel.namespaceOf?.(module);
      if (namespace !== undefined)
        reExports.push({ module, name: "*", exportedAs: namespace, target: module });
      else
        this.exportsOf(module).forEach((target, name) =>
          reExports.push({ module, name, exportedAs: name, target }),
        );
    }
    const own = new Set(exports.keys());
    const isTaken = (name: string): boolean => own.has(name);
    const requests = reExports.map(({ module, exportedAs, target }) => ({
      name: exportedAs,
      from: this.fileOf(module),
      target: Array.isArray(target) ? target[0] : this.fileOf(target),
      isTaken,
    }));
    const names = this.fileOf(barrel).nameExports(requests);
    reExports.forEach((each, i) => exports.set((each.exportedAs = names[i]), each.target));
    this.#reExports.set(barrel, reExports);
  }

  fileOf(module: TSModuleScope): LinkedFile {
    return this.#files.get(module) ?? refuse(`${module.name} is not part of the output.`);
  }

  /** The shortest ways to all that a package exports. Of two as short, the one through the earlier module counts. */
  #publicPathsOf(pkg: TSPackageScope): Map<TSOutputSymbol | TSModuleScope, PublicPath> {
    const entries = this.modulesOf(pkg).filter(({ publicPath }) => publicPath !== undefined);
    const found = new Map<TSOutputSymbol | TSModuleScope, PublicPath>(
      entries.map((module) => [module, { module, names: [] }]),
    );
    // The loop also reaches the namespaces that it adds.
    for (const [holder, { module, names, namespace }] of found) {
      if (!(holder instanceof TSModuleScope)) continue;
      const defaults = this.ownExportsOf(holder).filter((symbol) => symbol.default);
      for (const [name, target] of [...this.exportsOf(holder), ["default", defaults] as const])
        for (const each of Array.isArray(target) ? target : [target]) {
          const imported = namespace ?? (each instanceof TSModuleScope ? each : undefined);
          if (!found.has(each)) found.set(each, { module, names: [...names, name], namespace: imported });
        }
    }
    return found;
  }

  /** How other packages reach a symbol or a module of `pkg`. */
  findPublic(pkg: TSPackageScope, target: TSOutputSymbol | TSModuleScope): PublicPath | undefined {
    let found = this.#public.get(pkg);
    if (!found) this.#public.set(pkg, (found = this.#publicPathsOf(pkg)));
    return found.get(target);
  }
}

const graphOfAll = perObject((files: readonly LinkedFile[]) => new ModuleGraph(files));

export function graphOf({ allFiles }: LinkedFile): ModuleGraph {
  return graphOfAll(allFiles);
}
