import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { NameChange, Trace, TracedFile, TracedSpan } from "@pewter-js/core/trace";
import { lineAt } from "./align.js";
import { referencesCausing } from "./import-causes.js";
import { stackOf } from "./stack.js";
import type { WrittenFile } from "./written-file.js";

/** A component that had a part in the line. */
export interface Producer extends DiagnosticStackEntry {
  /** The text that it printed itself. */
  printed: string[];
  children: Producer[];
}

/** A name on the line that is a reference, or that is not the one it was given. */
export interface ExplainedName {
  text: string;
  isReference: boolean;
  /** The symbol's final name. */
  name: string;
  /** The line is that of the rendered file. A library's symbols have no declaration. */
  declaration: { path: string; line: number } | null;
  /** The components that declared it, innermost first. */
  declaredBy: DiagnosticStackEntry[];
  changes: NameChange[];
}

/** A reference that an import is there for. */
export interface Cause {
  text: string;
  line: number;
  /** The components that printed it, innermost first. */
  components: DiagnosticStackEntry[];
}

/** docs/command.md describes this format. */
export interface Explanation {
  path: string;
  line: number;
  text: string;
  isGenerated: boolean;
  keep: string | null;
  /** The outermost components. */
  components: Producer[];
  names: ExplainedName[];
  /** On an import. */
  causes: Cause[];
}

function producersOf(trace: Trace, spans: TracedSpan[], contents: string): Producer[] {
  const top: Producer = { name: "", printed: [], children: [] };
  const known = new Map<number | undefined, Producer>([[undefined, top]]);
  function producerAt(index: number | undefined): Producer {
    const found = known.get(index);
    if (found || index === undefined) return found ?? top;
    const { parent, ...entry } = trace.components[index];
    const producer = { ...entry, printed: [], children: [] };
    producerAt(parent).children.push(producer);
    known.set(index, producer);
    return producer;
  }
  spans.forEach(({ component, start, end }, i) => {
    const { printed } = producerAt(component);
    const previous = i > 0 && spans[i - 1].component === component ? spans[i - 1] : undefined;
    printed.push(
      (previous ? printed.pop() : "") + contents.slice(previous?.end ?? start, end).replace(/\s*\n\s*/g, " "),
    );
  });
  return top.children;
}

function explainSymbol(
  trace: Trace,
  index: number,
  text: string,
  isReference: boolean,
  last?: NameChange,
): ExplainedName {
  const { name, changes, component, declaration } = trace.symbols[index];
  const home = trace.files.find(
    ({ path, spans }) => path === declaration?.path && spans.some(({ symbol }) => symbol === index),
  );
  return {
    text,
    isReference,
    name,
    declaration: home ? { path: home.path, line: lineAt(home.contents, declaration?.start ?? 0) } : null,
    declaredBy: stackOf(trace, component),
    changes: last ? [...changes, last] : changes,
  };
}

function explainName(trace: Trace, span: TracedSpan, contents: string): ExplainedName[] {
  const { symbol, isReference = false, alias, start, end } = span;
  if (symbol === undefined || (!isReference && trace.symbols[symbol].changes.length === 0)) return [];
  return [explainSymbol(trace, symbol, contents.slice(start, end), isReference, alias)];
}

/** The names on a line of a barrel or a package that are not those of their declarations. An older core does not tell of them. */
function explainExports(trace: Trace, { renamedExports = [] }: TracedFile, line: string): ExplainedName[] {
  const words = new Set(line.match(/[\p{ID_Continue}$]+/gu));
  return renamedExports
    .filter(({ change }) => words.has(change.to))
    .map(({ symbol, change }) => explainSymbol(trace, symbol, change.to, true, change));
}

export function explanationOf(trace: Trace, written: WrittenFile, line: number): Explanation {
  const { file, text, range, keep } = written.locate(line);
  const references = range ? referencesCausing(trace, file, range) : [];
  const lines = written.linesAt(
    file,
    references.map(({ start }) => start),
  );
  const spans = range ? file.spans.filter(({ start, end }) => start < range.end && end > range.start) : [];
  const distinct = new Map(spans.map((span) => [`${span.symbol} ${span.isReference}`, span]));
  return {
    path: file.path,
    line,
    text,
    isGenerated: range !== undefined,
    keep: keep ?? null,
    components: producersOf(trace, spans, file.contents),
    names: [
      ...[...distinct.values()].flatMap((span) => explainName(trace, span, file.contents)),
      ...(range ? explainExports(trace, file, text) : []),
    ],
    causes: references.map(({ start, end, component }, i) => ({
      text: file.contents.slice(start, end),
      line: lines[i],
      components: stackOf(trace, component),
    })),
  };
}
