import type { DiagnosticSeverity, RenderOutput } from "@pewter-js/core";
import { resolve } from "node:path";
import { type Generator, loadGenerator } from "../load/generator.js";
import type { Core } from "../load/modules.js";
import { type Job, titleOf } from "../project/jobs.js";
import type { Project } from "../project/project.js";
import { UsageError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { noteInput } from "../watch/track-inputs.js";
import { formatFiles } from "./format.js";

/** A generator's output, ready to be written. */
export interface Rendered {
  job: Job;
  /** What the user calls it. */
  title: string;
  out: string;
  core: Core;
  output: RenderOutput;
  diagnostics: { severity: DiagnosticSeverity; message: string }[];
}

/** What the user calls a job, and where it writes. */
export function destinationOf(job: Job): Pick<Rendered, "title" | "out"> {
  const [title, out] = [titleOf(job), job.out];
  if (out === undefined)
    throw new UsageError(
      `${title} has no output directory.\nGive --out DIR, or set \`out\` in pewter.config.ts.`,
    );
  return { title, out };
}

/** Formats a job's output if it asks for that, and collects the warnings. */
export async function readyToWrite(
  project: Project,
  job: Job,
  { core }: Generator,
  output: RenderOutput,
): Promise<Rendered> {
  const { title, out } = destinationOf(job);
  const files = core.outputFiles(output);
  // What a run needs and does not find is never read, so a watch would not learn of it.
  for (const file of files) {
    if ("sourcePath" in file) noteInput(resolve(file.sourcePath));
    else if (file.embed) noteInput(resolve(out, file.path));
  }
  const diagnostics = output.diagnostics.map((each) => ({
    severity: each.severity,
    message: core.formatDiagnostic(each),
  }));
  if (files.length === 0)
    diagnostics.push({
      severity: "warning",
      message: `${title} makes no file. Text outside a <SourceFile> is not written.`,
    });
  for (const message of job.format ? await formatFiles(files, out, project.root) : [])
    diagnostics.push({ severity: "warning", message });
  return { job, title, out, core, output, diagnostics };
}

export async function renderJob(project: Project, job: Job): Promise<Rendered> {
  const { title, out } = destinationOf(job);
  showProgress(`Rendering ${title}`);
  const generator = await loadGenerator(project, job);
  const output = await generator.renderWith((tree) =>
    generator.core.renderAsync(tree, { outputDirectory: out }),
  );
  return readyToWrite(project, job, generator, output);
}
