import type { RenderOutput } from "@pewter-js/core";
import { resolve } from "node:path";
import type { Formatting } from "../format/formatting.js";
import { type Generator, loadGenerator } from "../load/generator.js";
import { type Job, titleOf } from "../project/jobs.js";
import type { Project } from "../project/project.js";
import { UsageError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { inputLogPath, noteInput } from "../watch/track-inputs.js";
import type { Rendered } from "./rendered.js";
import { lockOf, renameWarning } from "../project/lock.js";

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
  generator: Generator,
  output: RenderOutput,
): Promise<Rendered> {
  const { title, out } = destinationOf(job);
  const { core } = generator;
  const files = core.outputFiles(output);
  // What a run needs and does not find is never read, so a watch would not learn of it.
  for (const file of inputLogPath ? files : []) {
    if ("sourcePath" in file) noteInput(resolve(file.sourcePath));
    else if (file.embed) noteInput(resolve(out, file.path));
  }
  // A generator may use an earlier core than the command's own.
  const diagnostics =
    core.formatDiagnostics?.(output.diagnostics) ??
    output.diagnostics.map((each) => ({ severity: each.severity, message: core.formatDiagnostic(each) }));
  if (files.length === 0)
    diagnostics.push({
      severity: "warning",
      message: `${title} makes no file. Text outside a <SourceFile> is not written.`,
    });
  let loading: Promise<Formatting> | undefined;
  const formatting = (): Promise<Formatting> =>
    (loading ??= import("../format/formatting.js").then(
      ({ Formatting }) =>
        new Formatting(project, out, job.name, new Set(files.map(({ path }) => resolve(out, path)))),
    ));
  const source = { generator, formatting };
  const rendered = {
    job,
    title,
    out,
    core,
    output,
    diagnostics,
    source,
    originals: new Map(),
    unformattable: new Map(),
  };
  if (job.format) await (await import("./format-output.js")).formatOutput(rendered, await formatting());
  return rendered;
}

export async function renderJob(project: Project, job: Job): Promise<Rendered> {
  const { title, out } = destinationOf(job);
  showProgress(`Rendering ${title}`);
  const generator = await loadGenerator(project, job);
  const lock = lockOf(job, generator.core);
  const output = await generator.renderWith((tree) =>
    generator.core.renderAsync(tree, { outputDirectory: out, lock }),
  );
  const rendered = await readyToWrite(project, job, generator, output);
  const message = renameWarning(project, job, lock);
  if (message) rendered.diagnostics.push({ severity: "warning", message });
  return rendered;
}
