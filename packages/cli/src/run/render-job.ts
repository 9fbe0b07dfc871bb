import type { DiagnosticSeverity, RenderOutput } from "@pewter-js/core";
import { resolve } from "node:path";
import { loadGenerator } from "../load/generator.js";
import type { Core } from "../load/modules.js";
import type { Job } from "../project/jobs.js";
import type { Project } from "../project/project.js";
import { UsageError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { shownPath } from "../terminal/shown-path.js";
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
export function destinationOf({ name, file, out }: Job): Pick<Rendered, "title" | "out"> {
  const title = name.startsWith(".") ? shownPath(file) : name;
  if (out === undefined)
    throw new UsageError(
      `${title} has no output directory.\nGive --out DIR, or set \`out\` in pewter.config.ts.`,
    );
  return { title, out };
}

export async function renderJob(project: Project, job: Job): Promise<Rendered> {
  const { title, out } = destinationOf(job);
  showProgress(`Rendering ${title}`);
  const { core, renderWith } = await loadGenerator(project, job);
  const output = await renderWith((tree) => core.renderAsync(tree, { outputDirectory: out }));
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
