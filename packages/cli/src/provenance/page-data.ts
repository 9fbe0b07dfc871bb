import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { TracedSpan } from "@pewter-js/core/trace";
import { readFileSync } from "node:fs";
import type { Core } from "../modules/modules.js";
import type { PageData, PageSpan } from "../page/data.js";
import { grammarOf } from "./grammars.js";
import type { Traced } from "./trace-job.js";
import { describeChange, sourceOf, tagOf } from "./wording.js";

function linesOfSource(path: string, core: Core): string[] {
  try {
    return core.decodeText(readFileSync(path), path).split("\n");
  } catch {
    // A library was compiled elsewhere.
    return [];
  }
}

function sourceLinesOf(entries: DiagnosticStackEntry[], core: Core): Record<string, string> {
  const files = new Map<string, string[]>();
  const lines: Record<string, string> = {};
  for (const entry of entries) {
    if (!entry.source) continue;
    const { fileName, lineNumber } = entry.source;
    if (!files.has(fileName)) files.set(fileName, linesOfSource(fileName, core));
    lines[sourceOf(entry)] ??= files.get(fileName)?.[lineNumber - 1]?.trim() ?? "";
  }
  return lines;
}

/** A trace in the compact form that the page reads. */
export function pageDataOf(title: string, { core, trace }: Traced): PageData {
  const strings = new Map<string, number>();
  const intern = (text: string): number => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const entryOf = (entry: DiagnosticStackEntry): [number, number] => [
    intern(tagOf(entry)),
    intern(sourceOf(entry)),
  ];

  /** Neighbours on a line become one span, if one component printed them. */
  function packSpans(spans: TracedSpan[], contents: string): PageSpan[] {
    const packed: PageSpan[] = [];
    for (const { start, end, component = -1, symbol, isReference, alias } of spans) {
      const last = packed.at(-1);
      if (symbol !== undefined)
        packed.push([
          start,
          end,
          component,
          symbol,
          isReference ? 1 : 0,
          alias ? intern(describeChange(alias)) : -1,
        ]);
      else if (last?.length === 3 && last[2] === component && !contents.slice(last[1], start).includes("\n"))
        last[1] = end;
      else packed.push([start, end, component]);
    }
    return packed;
  }

  const embeds = core
    .outputFiles(trace.output)
    .flatMap((file) => ("contents" in file && file.embed ? [file] : []));
  const { diagnostics } = trace.output;
  return {
    title,
    sourceLines: sourceLinesOf(
      [trace.components, ...diagnostics.map((each) => each.componentStack)].flat(),
      core,
    ),
    components: trace.components.map((component) => [...entryOf(component), component.parent ?? -1]),
    files: trace.files.map(({ path, contents, spans }) => {
      const embed = embeds.findIndex((file) => file.path === path);
      const hook = embed < 0 ? undefined : embeds.splice(embed, 1)[0].embed?.hook;
      return { path, hook, language: grammarOf(path), contents, spans: packSpans(spans, contents) };
    }),
    symbols: trace.symbols.map(({ name, changes, component = -1 }) => ({
      name,
      component,
      changes: changes.length > 0 ? changes.map(describeChange) : undefined,
    })),
    diagnostics: diagnostics.map(({ severity, message, componentStack }) => ({
      severity,
      message,
      stack: componentStack.map(entryOf),
    })),
    strings: [...strings.keys()],
  };
}
