import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { normalize } from "pathe";
import { outputFiles } from "../output/output-files.js";
import type { OutputDirectory, OutputFile, RenderOutput } from "../output/output-types.js";
import { applyPlan } from "./apply/apply.js";
import { otherRuns, outlive, withLock } from "./apply/lock.js";
import { Staging } from "./apply/staging.js";
import { isWritablePath, OutputRoot, PENDING, statOf } from "./files/output-root.js";
import { refuseToWrite, WriteError } from "./files/write-error.js";
import { planLock } from "./lock-file.js";
import { History } from "./manifest/history.js";
import { makePlan } from "./plan/plan.js";
import { Renames } from "./plan/renames.js";
import type { Plan } from "./plan/step.js";
import { summarize, type WriteResult } from "./write-result.js";

/** Options of `writeOutput`. */
export interface WriteOptions {
  /**
   * Keep a manifest, under this generator's name (`true` means `"default"`). With one, stale files
   * are removed, and edited or foreign files are not overwritten. Without one, nothing is removed.
   */
  manifest?: boolean | string;
  /** Go ahead where hand-written text would be displaced, after saving those files in `.pewter-backup`. */
  force?: boolean;
  /** Plan, refuse and report as usual, but change nothing. */
  dryRun?: boolean;
  /** Old paths of files or directories, each with its new one, from the output directory. Keeps follow them. */
  renames?: Readonly<Record<string, string>>;
  /** Called with what is about to be done, also in a dry run. If it throws, nothing is written. */
  onPlan?(result: WriteResult): void;
  /** Called as the files that changed are written. */
  onProgress?(done: number, total: number): void;
}

/** How often a run plans again because a file changed under it. */
const ATTEMPTS = 3;

/** Applies the plan, and a new one whenever a file has changed since it was made. */
function applyUntilDone(
  first: Plan,
  planAgain: () => Plan,
  staging: Staging,
  { onProgress }: WriteOptions,
): WriteResult {
  // Another run may have ended while this one planned.
  let plan = first.context.history?.isOutdated(first.context.root) ? planAgain() : first;
  /** Once files are in place, a new plan no longer shows them as changes. */
  let begun: WriteResult | undefined;
  for (let attempt = 1; ; attempt++) {
    const result = summarize(plan);
    begun?.saved.push(...result.saved);
    const interference = applyPlan(plan, staging, onProgress);
    if (!interference) return begun ?? result;
    if (interference.isPartial) begun ??= result;
    try {
      const { path } = interference;
      if (attempt === ATTEMPTS)
        refuseToWrite(path, `${path} keeps changing during the run.\nRun again when it rests.`);
      plan = planAgain();
    } catch (error) {
      throw begun && error instanceof WriteError ? new WriteError(error.problems, true) : error;
    }
  }
}

function emptyDirectories(directory: OutputDirectory): string[] {
  if (directory.contents.length === 0) return [directory.path];
  return directory.contents.flatMap((entry) => (entry.kind === "directory" ? emptyDirectories(entry) : []));
}

/**
 * Writes an output below `basePath`. It plans first, and throws a `WriteError` without writing
 * anything if hand-written code would be lost. Unchanged files are not touched. It saves the lock
 * that the output was rendered with, if that came from `readLock`.
 */
export async function writeOutput(
  output: OutputDirectory & Pick<RenderOutput, "lock">,
  basePath = ".",
  options: WriteOptions = {},
): Promise<WriteResult> {
  const { manifest, force = false, dryRun, onPlan } = options;
  const prefix = normalize(`${output.path}/`).replace(/^\.\/$/, "");
  const fromRoot = (path: string): string =>
    `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : `../${path}`;
  // A file has properties that are not enumerable.
  const files: OutputFile[] = outputFiles(output).map((file) =>
    prefix === "" ? file : Object.create(file, { path: { value: fromRoot(file.path) } }),
  );
  const root = new OutputRoot(resolve(basePath, output.path));

  const generator = manifest === true ? "default" : manifest || undefined;
  const renames = new Renames(options.renames);
  function planAfresh(): Plan {
    const history = generator === undefined ? undefined : new History(root, generator);
    return {
      ...makePlan({ root, history, renames }, files, force),
      lock: planLock(output.lock, root, files),
    };
  }
  const plan = planAfresh();
  let result = summarize(plan);
  onPlan?.(result);
  if (dryRun) return result;
  if (result.left.length < plan.steps.length || result.manifest || result.lock || root.read(PENDING)) {
    // Nothing else waits, so a caller that does not await the result still finds its files written.
    const runs = otherRuns(root);
    if (runs.length > 0) await outlive(runs);
    result = withLock(root, (directory) => applyUntilDone(plan, planAfresh, new Staging(directory), options));
  }
  for (const path of emptyDirectories(output).map(fromRoot)) {
    const location = isWritablePath(path) ? root.locate(path) : root.directory;
    if (!statOf(location)) mkdirSync(location, { recursive: true });
  }
  return result;
}
