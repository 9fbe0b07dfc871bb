// Leads from syntax faults to the generator's lines. Only a run that has faults pays for the trace.
import type { DiagnosticStackEntry, SyntaxProblem } from "@pewter-js/core";
import type { Trace, TracedFile } from "@pewter-js/core/trace";
import { resolve } from "node:path";
import { Alignment } from "../provenance/align.js";
import { stackAt, stackBefore } from "../provenance/stack.js";
import { traceGenerator } from "../provenance/trace-job.js";
import { stackLines } from "../provenance/wording.js";
import { shownPath } from "../terminal/shown-path.js";
import type { Problem } from "./problem.js";
import type { Rendered } from "./rendered.js";
import type { FaultyFile } from "./syntax-faults.js";

/** The trace is of a second render, whose text differs if the generator reads a clock or keeps a count. */
function componentsAt(
  trace: Trace,
  traced: TracedFile,
  text: string,
  fault: SyntaxProblem,
): [at: DiagnosticStackEntry[], before: DiagnosticStackEntry[]] {
  const offset =
    traced.contents === text || text === ""
      ? fault.offset
      : new Alignment(text, traced.contents).offsetOf(fault.line - 1, fault.column - 1);
  return offset === undefined
    ? [[], []]
    : [stackAt(trace, traced, offset), stackBefore(trace, traced, offset)];
}

/** The faults that stop the run, and the warnings for the others. */
export async function blameFaults(
  rendered: Rendered,
  faulty: FaultyFile[],
): Promise<{ problems: Problem[]; warnings: string[] }> {
  const { job, core, out, source, unformattable } = rendered;
  // The faults stand, even if the generator cannot be run twice.
  const traced = source && (await traceGenerator(job, source.generator).catch(() => undefined));
  const tracedFiles = new Map(traced?.trace.files.map((file) => [file.path, file]));
  const problems: Problem[] = [];
  const warnings: string[] = [];
  for (const { path, file, text, faults, blocks } of faulty) {
    const tracedFile = tracedFiles.get(file.path);
    for (const fault of blocks ? faults : faults.slice(0, 1)) {
      const [components = [], before = []] =
        traced && tracedFile ? componentsAt(traced.trace, tracedFile, text, fault) : [];
      const said = core.formatSyntaxProblem({ ...fault, path: shownPath(resolve(out, file.path)) });
      const advice =
        fault.severity === "warning" &&
        (unformattable.get(file) ?? "If it is a template, give its SourceFile `checkSyntax={false}`.");
      const message = [
        said,
        ...stackLines(components),
        ...(before.length > 0 ? ["The text before it is from:", ...stackLines(before)] : []),
        ...(advice ? [advice] : []),
      ].join("\n");
      const { line, column } = fault;
      if (blocks) problems.push({ path, message, canForce: false, kind: "syntax", line, column, components });
      else warnings.push(message);
    }
  }
  return { problems, warnings };
}
