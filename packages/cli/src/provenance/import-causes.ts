// An import is printed by no component of the user's. What caused it is the references that use its names.
import type { Trace, TracedFile, TracedSpan } from "@pewter-js/core/trace";
import { linesOf, type Range } from "./align.js";

const IMPORT = /^(import|from|use|using)\b/;
const NAME = /[\p{ID_Continue}$]+/gu;

/** The import statement that a range is part of. Its further lines are indented, or start with a bracket. */
function statementAround(contents: string, range: Range): Range | undefined {
  const lines = linesOf(contents);
  const starts = lines.filter(({ start, text }) => text === "" || !/[\s})]/.test(contents[start]));
  const first = starts.findLast(({ start }) => start <= range.start);
  if (!first || !IMPORT.test(first.text)) return undefined;
  return {
    start: first.start,
    end: starts.find(({ start }) => start >= range.end)?.start ?? contents.length,
  };
}

/** Leaves out the module, and the name that an alias stands for. */
function namesIn(text: string): Set<string> {
  return new Set(text.replace(/(["']).*?\1|\S+\s+as\s/g, " ").match(NAME));
}

/** The references that need the names in a range of an import. Where it has none, those of the whole statement. */
export function referencesCausing(trace: Trace, file: TracedFile, range: Range): TracedSpan[] {
  const { contents, spans, path } = file;
  const statement = statementAround(contents, range);
  if (!statement) return [];
  const foreign = spans.filter(
    ({ isReference, symbol, start }) =>
      isReference &&
      symbol !== undefined &&
      start >= statement.end &&
      trace.symbols[symbol].declaration?.path !== path,
  );
  const usersOf = ({ start, end }: Range): TracedSpan[] => {
    const names = namesIn(contents.slice(start, end));
    return foreign.filter((span) => names.has(contents.slice(span.start, span.end).match(NAME)?.[0] ?? ""));
  };
  const own = usersOf(range);
  return own.length > 0 ? own : usersOf(statement);
}
