import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { Trace, TracedFile } from "@pewter-js/core/trace";

function ancestorsOf(trace: Trace, index: number | undefined): number[] {
  const indexes: number[] = [];
  for (let at = index; at !== undefined; at = trace.components[at].parent) indexes.push(at);
  return indexes;
}

/** A component and those around it, innermost first. */
export function stackOf(trace: Trace, index: number | undefined): DiagnosticStackEntry[] {
  return ancestorsOf(trace, index).map((at) => {
    const { name, label, source } = trace.components[at];
    return { name, label, source };
  });
}

/** The components behind a place in a file. White space counts with the text before it, unless it starts a line. */
export function stackAt(
  trace: Trace,
  { spans, contents }: TracedFile,
  offset: number,
): DiagnosticStackEntry[] {
  const index = spans.findLastIndex(({ start }) => start <= offset);
  const [before, after] = [spans[index], spans[index + 1]];
  const isIndentation = !before || contents.slice(before.end, offset).includes("\n");
  return stackOf(trace, (isIndentation ? (after ?? before) : before)?.component);
}

/** The components that ended just before a place, innermost first. What a parser misses there may be theirs. */
export function stackBefore(trace: Trace, { spans }: TracedFile, offset: number): DiagnosticStackEntry[] {
  const index = spans.findIndex(({ start }) => start === offset);
  if (index < 1) return [];
  const open = new Set(ancestorsOf(trace, spans[index].component));
  const ended = ancestorsOf(trace, spans[index - 1].component).filter((each) => !open.has(each));
  return stackOf(trace, ended[0]).slice(0, ended.length);
}
