import * as core from "@pewter-js/core";
import { formerJobFor } from "../project/jobs.js";
import { openProject } from "../project/project.js";
import { planAll, writeAll } from "../run/outcomes.js";
import { destinationOf } from "../run/render-job.js";
import { printJsonReport, printReport } from "../run/report.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import type { CommonOptions } from "./options.js";

export interface CleanOptions extends CommonOptions {
  out?: string;
  dryRun?: boolean;
  force?: boolean;
}

/** `pewter clean`: a run of the generator that makes no file, with all of a run's care. */
export async function clean(given: string, options: CleanOptions): Promise<void> {
  const job = formerJobFor(await openProject(options.config), given, options);
  const empty = {
    job,
    ...destinationOf(job),
    core,
    output: core.render([]),
    diagnostics: [],
    originals: new Map(),
    unformattable: new Map(),
  };
  const outcomes = await (options.dryRun ? planAll : writeAll)([empty], options.force ?? false);
  const [{ result, problems }] = outcomes;
  if (result && !result.manifest && problems.length === 0)
    throw new CommandError(
      `The manifest in ${shownPath(empty.out)} has no generator "${job.name}".\nCheck the name, and --out.`,
    );
  const ok = problems.length === 0;
  await (options.json ? printJsonReport : printReport)({
    ok,
    mode: options.dryRun ? "dry-run" : "write",
    outcomes,
  });
  if (!ok) process.exitCode = 1;
}
