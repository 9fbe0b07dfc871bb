// Plans every generator's writes before any is made, so that a refusal by one stops them all.
import type { WriteOptions, WriteProblem, WriteResult } from "@pewter-js/core";
import { join } from "node:path";
import { CommandError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteWritten } from "../watch/track-inputs.js";
import { overlapsAmong } from "./overlaps.js";
import type { Rendered } from "./render-job.js";

/** What a generator did on disk, or would do. */
export interface Outcome extends Rendered {
  /** Undefined where no plan could be made. */
  result: WriteResult | undefined;
  /** The reasons to refuse. */
  problems: readonly WriteProblem[];
}

/** The files that a result changes, the manifest among them, as absolute paths. */
export function changedFiles(result: WriteResult | undefined): string[] {
  if (!result) return [];
  const { directory, created, updated, renamed, removed, manifest } = result;
  const paths = [...created, ...updated, ...renamed.flatMap(({ from, to }) => [from, to]), ...removed];
  return (manifest ? [...paths, manifest] : paths).map((path) => join(directory, path));
}

async function attempt(rendered: Rendered, options: WriteOptions): Promise<Outcome> {
  const { core, output, out, job } = rendered;
  try {
    return {
      ...rendered,
      result: await core.writeOutput(output, out, { ...options, manifest: job.name }),
      problems: [],
    };
  } catch (cause) {
    if (cause instanceof core.WriteError) return { ...rendered, result: undefined, problems: cause.problems };
    if (!Object(cause).syscall) throw cause;
    throw new CommandError(`Cannot write in ${shownPath(out)}: ${Object(cause).message}`, { cause });
  }
}

/**
 * A file may pass from one generator to another within a run: the giver goes first and removes it,
 * and then the taker has nothing to refuse.
 */
function withHandovers(plans: Outcome[]): Outcome[] {
  const givers = plans.filter(({ problems }) => problems.length === 0);
  const leaving = new Set(
    givers.flatMap(({ result }) =>
      result
        ? [...result.removed, ...result.renamed.map(({ from }) => from)].map((path) =>
            join(result.directory, path),
          )
        : [],
    ),
  );
  const takers = plans
    .filter((plan) => !givers.includes(plan))
    .map((plan) => {
      const isSettled = ({ path, canForce }: WriteProblem): boolean =>
        canForce && plan.result !== undefined && leaving.has(join(plan.result.directory, path));
      return { ...plan, problems: plan.problems.filter((problem) => !isSettled(problem)) };
    });
  return [...givers, ...takers];
}

/**
 * What each generator would do, in the order in which they must write. One that refuses has the plan
 * that `force` would follow, if there is one.
 */
export async function planAll(all: Rendered[], force: boolean): Promise<Outcome[]> {
  const overlaps = overlapsAmong(all);
  const outcomes: Outcome[] = [];
  for (const rendered of all) {
    showProgress(`Comparing ${rendered.title}`);
    const { result, problems } = await attempt(rendered, { force, dryRun: true });
    outcomes.push({
      ...rendered,
      result: result ?? (await attempt(rendered, { force: true, dryRun: true })).result,
      problems: [...problems, ...(overlaps.get(rendered) ?? [])],
    });
  }
  return withHandovers(outcomes);
}

/** Writes every generator's output, or none. */
export async function writeAll(all: Rendered[], force: boolean): Promise<Outcome[]> {
  const plans = all.length > 1 ? await planAll(all, force) : [];
  if (plans.some(({ problems }) => problems.length > 0))
    return plans.map((plan) => ({ ...plan, result: undefined }));
  const outcomes: Outcome[] = [];
  for (const rendered of all.length > 1 ? plans : all) {
    const onProgress = (done: number, total: number): void =>
      showProgress(`Writing ${rendered.title}`, done, total);
    const outcome = await attempt(rendered, { force, onProgress });
    outcomes.push(outcome);
    if (!outcome.result) break;
    noteWritten(changedFiles(outcome.result));
  }
  return outcomes;
}
