import { type LinkedFile, OutputSymbol, type OutputSymbolOptions } from "@pewter-js/core";

/** Where a value is in its file. The root has no place. */
export interface Place {
  parent: Place | undefined;
  /** A key, an index, or an element whose index is known only when the tree has settled. */
  step: string | number | ElementSymbol;
}

/** A JSON value that has a refkey. */
export class JsonOutputSymbol extends OutputSymbol {
  /** @internal */
  constructor(
    /** @internal */ readonly place: Place | undefined,
    options: OutputSymbolOptions,
  ) {
    super(typeof place?.step === "string" ? place.step : (options.file?.path ?? ""), undefined, options);
  }
}

/** Stands for `count` elements of `array`. It is a symbol because a file lists those in the order of the tree. */
export class ElementSymbol extends OutputSymbol {
  constructor(
    readonly array: object,
    readonly count: number,
    options: OutputSymbolOptions,
  ) {
    super("element", undefined, options);
  }
}

const indexesByFile = new WeakMap<LinkedFile, Map<ElementSymbol, number>>();

function indexesIn(file: LinkedFile): Map<ElementSymbol, number> {
  let indexes = indexesByFile.get(file);
  if (indexes) return indexes;
  indexesByFile.set(file, (indexes = new Map()));
  const lengths = new Map<object, number>();
  for (const symbol of file.symbols) {
    if (!(symbol instanceof ElementSymbol)) continue;
    const index = lengths.get(symbol.array) ?? 0;
    indexes.set(symbol, index);
    lengths.set(symbol.array, index + symbol.count);
  }
  return indexes;
}

/** The keys and indexes that lead from the root of `file` to `place`. */
export function stepsTo(place: Place | undefined, file: LinkedFile): string[] {
  const steps: string[] = [];
  for (let at = place; at; at = at.parent)
    steps.push(String(at.step instanceof ElementSymbol ? indexesIn(file).get(at.step) : at.step));
  return steps.reverse();
}
