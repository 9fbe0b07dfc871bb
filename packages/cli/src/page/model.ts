import type { PageData, PageFile, PageSpan } from "./data.js";
import { byId } from "./dom.js";

export const data: PageData = JSON.parse(byId("data").textContent);

/** A file, or an offset in it. */
export interface Place {
  file: number;
  offset?: number;
}

/** Where each symbol's name is first printed, and where it is referred to. */
export const declarations = new Map<number, Place>();
export const references = new Map<number, Place[]>();

data.files.forEach(({ spans }, file) => {
  for (const [offset, , , symbol, isReference] of spans) {
    if (symbol === undefined) continue;
    if (!isReference) declarations.set(symbol, declarations.get(symbol) ?? { file, offset });
    else if (!references.get(symbol)?.push({ file, offset })) references.set(symbol, [{ file, offset }]);
  }
});

/** The index of the last item whose key is at most `value`, or 0. The keys are sorted. */
export function lastAtMost<T>(items: T[], value: number, keyOf: (item: T) => number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (keyOf(items[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

const startsByFile = new Map<number, number[]>();

export function lineStarts(file: number): number[] {
  const starts = startsByFile.get(file) ?? [
    0,
    ...Array.from(data.files[file].contents.matchAll(/\n(?!$)/g), ({ index }) => index + 1),
  ];
  startsByFile.set(file, starts);
  return starts;
}

/** Counted from 0. */
export function lineAt({ file, offset = 0 }: Place): number {
  return lastAtMost(lineStarts(file), offset, (start) => start);
}

export function lineText(file: number, line: number): string {
  const starts = lineStarts(file);
  return data.files[file].contents.slice(starts[line], starts[line + 1]).replace(/\r?\n$/, "");
}

/** The index of the span at an offset, or of the next one if white space is there. */
export function spanIndexAt(file: number, offset: number): number {
  const { spans } = data.files[file];
  const index = lastAtMost(spans, offset, ([start]) => start);
  return index + 1 < spans.length && spans[index][1] <= offset ? index + 1 : index;
}

export function spanAt({ file, offset }: Place): PageSpan | undefined {
  return offset === undefined ? undefined : data.files[file].spans[spanIndexAt(file, offset)];
}

/** The component and those above it, innermost first. */
export function stackOf(component: number): number[] {
  const stack: number[] = [];
  for (let at = component; at >= 0; at = data.components[at][2]) stack.push(at);
  return stack;
}

export function titleOf({ path, hook }: PageFile): string {
  return hook === undefined ? path : `${path} (${hook})`;
}

export function describePlace(place: Place): string {
  return `${titleOf(data.files[place.file])}:${lineAt(place) + 1}`;
}
