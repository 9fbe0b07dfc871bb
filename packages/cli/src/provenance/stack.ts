import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { Trace, TracedFile } from "@pewter-js/core/trace";

/** A component and those around it, innermost first. */
export function stackOf(trace: Trace, index: number | undefined): DiagnosticStackEntry[] {
  const stack: DiagnosticStackEntry[] = [];
  for (let at = index; at !== undefined; at = trace.components[at].parent) {
    const { name, label, source } = trace.components[at];
    stack.push({ name, label, source });
  }
  return stack;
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
