// The order in which generated modules run when one of them is imported.
import { type Import, type LinkedFile } from "@pewter-js/core";
import { cycleNumbers, shortestChain } from "@pewter-js/core/language";
import { notesOf } from "./file-notes.js";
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
    .flatMap(([{ module }]) => notesOf(file).modules.get(module) ?? []);
  const exported = module.isBarrel ? graphOf(file).sourcesOf(module) : [];
  return [...imported, ...exported].flatMap((each) => file.fileOf(each.file) ?? []);
}

/** The files that `entry` leads to, each after those that it leads to. That is the order in which modules run. */
function postOrder(edges: Edges, entry: LinkedFile): LinkedFile[] {
  const order: LinkedFile[] = [];
  const stack = [{ file: entry, next: 0 }];
  const seen = new Set([entry]);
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
  readonly #cycles: Map<LinkedFile, number>;
  /** The modules that someone outside must start from: nothing outside their cycle imports them, or their package exports them. */
  readonly entries: LinkedFile[];

  constructor(files: readonly LinkedFile[], loads: LoadTest = () => true) {
    this.#imports = new Map(files.map((file) => [file, importsOf(file, loads)]));
    this.#cycles = cycleNumbers(files, (file) => this.#imports.get(file) ?? []);
    const entered = new Set<number | undefined>();
    for (const [file, imports] of this.#imports)
      for (const imported of imports)
        if (!this.areInCycle(file, imported)) entered.add(this.#cycles.get(imported));
    this.entries = [
      ...files.filter((file) => moduleOf(file)?.publicPath !== undefined),
      ...files.filter((file) => !entered.has(this.#cycles.get(file))),
    ];
  }

  isInCycle(file: LinkedFile): boolean {
    return this.#imports.get(file)?.some((other) => other !== file && this.areInCycle(file, other)) ?? false;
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
    const next = (file: LinkedFile): LinkedFile[] => this.#imports.get(file) ?? [];
    return shortestChain([from], (file) => file === to, next) ?? [];
  }
}
