import { resolve } from "node:path";
import { type JobOptions, jobsFor } from "../project/jobs.js";
import { openProject } from "../project/project.js";
import { commitFiles, repositoryOf } from "../run/commit.js";
import { changedFiles, planAll, writeAll } from "../run/outcomes.js";
import type { Outcome } from "../run/plan.js";
import { assignRenames } from "../run/renames.js";
import { renderJob } from "../run/render-job.js";
import type { Rendered } from "../run/rendered.js";
import { type Mode, printJsonReport, printReport, type Report } from "../run/report.js";
import { UsageError } from "../terminal/errors.js";
import { inputLogPath, trackReads } from "../watch/track-inputs.js";
import type { CommonOptions } from "./options.js";

export interface RunOptions extends CommonOptions, JobOptions {
  check?: boolean;
  dryRun?: boolean;
  watch?: boolean;
  force?: boolean;
  commit?: string;
  rename?: string[];
}

function hasDrift({ result, isManifestBehind }: Outcome): boolean {
  const unrecorded = isManifestBehind && result?.manifest ? 1 : 0;
  return changedFiles(result).length > unrecorded;
}

/** This comes after all writes, since generators may share a manifest. */
async function formatManifests(outcomes: Outcome[]): Promise<void> {
  for (const { job, source, result } of outcomes)
    if (job.format && source && result)
      await (await import("../run/format-output.js")).formatManifest(result, await source.formatting());
}

async function carryOut(all: Rendered[], mode: Mode, { force = false, commit }: RunOptions): Promise<Report> {
  const repositories = new Map(
    (commit === undefined ? [] : all).map(({ job, out, output }) => [
      job,
      repositoryOf(resolve(out, output.path)),
    ]),
  );
  const outcomes = await (mode === "write" ? writeAll(all, force) : planAll(all, force));
  const ok =
    outcomes.every(({ problems }) => problems.length === 0) && !(mode === "check" && outcomes.some(hasDrift));
  if (ok && mode === "write") await formatManifests(outcomes);
  if (!ok || commit === undefined) return { ok, mode, outcomes };
  const commits = [...new Set(repositories.values())].flatMap((repository) => {
    const files = outcomes
      .filter(({ job }) => repositories.get(job) === repository)
      .flatMap(({ result }) => changedFiles(result));
    return commitFiles(repository, files, commit) ?? [];
  });
  return { ok, mode, outcomes, commits };
}

/** `pewter run` */
export async function run(given: string[], options: RunOptions): Promise<void> {
  if (options.commit?.trim() === "") throw new UsageError("--commit needs a message.");
  if (options.out === "") throw new UsageError("--out needs a directory.");
  if (options.watch && !inputLogPath) return (await import("../watch/watch.js")).watch(options.json ?? false);
  trackReads();
  const project = await openProject(options.config);
  const all: Rendered[] = [];
  for (const job of jobsFor(project, given, options)) all.push(await renderJob(project, job));
  assignRenames(all, options.rename ?? []);
  const report = await carryOut(all, options.check ? "check" : options.dryRun ? "dry-run" : "write", options);
  await (options.json ? printJsonReport : printReport)(report);
  if (!report.ok) process.exitCode = 1;
}
