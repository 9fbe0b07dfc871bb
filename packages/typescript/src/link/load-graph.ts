// The order in which generated modules run when one of them is imported.
import { type Import, type LinkedFile } from "@pewter-js/core";
import { findNotes } from "./file-notes.js";
import { byModule } from "./import-order.js";
import { graphOf, moduleOf } from "./module-graph.js";

type Edges = Map<LinkedFile, LinkedFile[]>;

/** Tells whether an import makes its module load. */
export type LoadTest = (entry: Import, file: LinkedFile) => boolean;

function importsOf(file: LinkedFile, loads: LoadTest): LinkedFile[] {
  const module = moduleOf(file);
  if (!module?.runsAtLoad) return [];
  const isLoaded = (imports: Import[]): boolean =>
    imports.some((entry) => !entry.typeOnly && loads(entry, file));
  const imported = byModule(file.imports)
    .filter(isLoaded)
    .flatMap(([{ module }]) => findNotes(file)?.modules.get(module) ?? []);
  const exported = module.isBarrel ? graphOf(file).sourcesOf(module) : [];
  return [...imported, ...exported].flatMap((each) => file.fileOf(each.file) ?? []);
}

/** The files that `entry` leads to and `seen` lacks, each after those that it leads to. That is the order in which modules run. */
function postOrder(edges: Edges, entry: LinkedFile, seen = new Set<LinkedFile>()): LinkedFile[] {
  const order: LinkedFile[] = [];
  const stack = seen.has(entry) ? [] : [{ file: entry, next: 0 }];
  seen.add(entry);
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const file = edges.get(top.file)?.[top.next++];
    if (!file) order.push(stack.splice(-1)[0].file);
    else if (!seen.has(file) && seen.add(file)) stack.push({ file, next: 0 });
  }
  return order;
}

export class LoadGraph {
  readonly #imports: Edges;
  /** For each file, the files that it is in a cycle with, itself among them. */
  readonly #cycles = new Map<LinkedFile, LinkedFile[]>();
  /** The modules that someone outside must start from: nothing outside their cycle imports them, or their package exports them. */
  readonly entries: LinkedFile[];

  constructor(files: readonly LinkedFile[], loads: LoadTest = () => true) {
    this.#imports = new Map(files.map((file) => [file, importsOf(file, loads)]));
    const importers: Edges = new Map(files.map((file) => [file, []]));
    for (const [file, imports] of this.#imports)
      for (const imported of imports) importers.get(imported)?.push(file);
    // Kosaraju's algorithm.
    const [visited, assigned] = [new Set<LinkedFile>(), new Set<LinkedFile>()];
    const entries = files.filter((file) => moduleOf(file)?.publicPath !== undefined);
    for (const start of files.flatMap((file) => postOrder(this.#imports, file, visited)).reverse()) {
      const cycle = postOrder(importers, start, assigned);
      for (const file of cycle) this.#cycles.set(file, cycle);
      if (cycle.every((file) => importers.get(file)?.every((importer) => this.areInCycle(file, importer))))
        entries.push(...cycle);
    }
    this.entries = entries;
  }

  isInCycle(file: LinkedFile): boolean {
    return (this.#cycles.get(file)?.length ?? 0) > 1;
  }

  areInCycle(a: LinkedFile, b: LinkedFile): boolean {
    return this.#cycles.get(a) === this.#cycles.get(b);
  }

  /** The place of each module in the order in which they run when `entry` is imported first. */
  orderFrom(entry: LinkedFile): Map<LinkedFile, number> {
    return new Map(postOrder(this.#imports, entry).map((file, index) => [file, index]));
  }

  /** The shortest chain of imports from one file to another, with both. */
  chain(from: LinkedFile, to: LinkedFile): LinkedFile[] {
    const chains = new Map([[from, [from]]]);
    for (const [file, chain] of chains) {
      if (file === to) return chain;
      for (const next of this.#imports.get(file) ?? [])
        if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
    return [];
  }
}
