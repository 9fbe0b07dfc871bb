import { resolve } from "node:path";
import { type JobOptions, jobsFor } from "../project/jobs.js";
import { openProject } from "../project/project.js";
import { commitFiles, repositoryOf } from "../run/commit.js";
import { changedFiles, planAll, writeAll } from "../run/outcomes.js";
import { type Rendered, renderJob } from "../run/render-job.js";
import { type Mode, printJsonReport, printReport, type Report } from "../run/report.js";
import { UsageError } from "../terminal/errors.js";
import { inputLogPath, trackReads } from "../watch/track-inputs.js";
import { watch } from "../watch/watch.js";
import type { CommonOptions } from "./options.js";

export interface RunOptions extends CommonOptions, JobOptions {
  check?: boolean;
  dryRun?: boolean;
  watch?: boolean;
  force?: boolean;
  commit?: string;
}

async function carryOut(all: Rendered[], mode: Mode, { force = false, commit }: RunOptions): Promise<Report> {
  const repositories =
    commit === undefined ? [] : all.map(({ out, output }) => repositoryOf(resolve(out, output.path)));
  const outcomes = await (mode === "write" ? writeAll(all, force) : planAll(all, force));
  const hasDrift = mode === "check" && outcomes.some(({ result }) => changedFiles(result).length > 0);
  const ok = !hasDrift && outcomes.every(({ problems }) => problems.length === 0);
  if (!ok || commit === undefined) return { ok, mode, outcomes };
  const commits = [...new Set(repositories)].flatMap((repository) => {
    const files = outcomes
      .filter((_, i) => repositories[i] === repository)
      .flatMap(({ result }) => changedFiles(result));
    return commitFiles(repository, files, commit) ?? [];
  });
  return { ok, mode, outcomes, commits };
}

/** `pewter run` */
export async function run(given: string[], options: RunOptions): Promise<void> {
  if (options.commit?.trim() === "") throw new UsageError("--commit needs a message.");
  if (options.out === "") throw new UsageError("--out needs a directory.");
  if (options.watch && !inputLogPath) return watch(options.json ?? false);
  trackReads();
  const project = await openProject(options.config);
  const all: Rendered[] = [];
  for (const job of jobsFor(project, given, options)) all.push(await renderJob(project, job));
  const report = await carryOut(all, options.check ? "check" : options.dryRun ? "dry-run" : "write", options);
  (options.json ? printJsonReport : printReport)(report);
  if (!report.ok) process.exitCode = 1;
}
