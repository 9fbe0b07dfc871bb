import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { NameChange, Trace, TracedSpan } from "@pewter-js/core/trace";
import type { Located } from "./locate.js";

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
}

function stackOf(trace: Trace, index: number | undefined): DiagnosticStackEntry[] {
  const stack: DiagnosticStackEntry[] = [];
  for (let at = index; at !== undefined; at = trace.components[at].parent) {
    const { name, label, source } = trace.components[at];
    stack.push({ name, label, source });
  }
  return stack;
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

function explainName(trace: Trace, span: TracedSpan, contents: string): ExplainedName[] {
  if (span.symbol === undefined) return [];
  const { name, changes, component, declaration } = trace.symbols[span.symbol];
  if (!span.isReference && changes.length === 0) return [];
  const home = trace.files.find(
    ({ path, spans }) => path === declaration?.path && spans.some(({ symbol }) => symbol === span.symbol),
  );
  return [
    {
      text: contents.slice(span.start, span.end),
      isReference: span.isReference ?? false,
      name,
      declaration: home
        ? { path: home.path, line: home.contents.slice(0, declaration?.start).split("\n").length }
        : null,
      declaredBy: stackOf(trace, component),
      changes: span.alias ? [...changes, span.alias] : changes,
    },
  ];
}

export function explanationOf(
  trace: Trace,
  { file, line, text, range, keep }: Located & { line: number },
): Explanation {
  const spans = range ? file.spans.filter(({ start, end }) => start < range.end && end > range.start) : [];
  const distinct = new Map(spans.map((span) => [`${span.symbol} ${span.isReference}`, span]));
  return {
    path: file.path,
    line,
    text,
    isGenerated: range !== undefined,
    keep: keep ?? null,
    components: producersOf(trace, spans, file.contents),
    names: [...distinct.values()].flatMap((span) => explainName(trace, span, file.contents)),
  };
}
