// Plans every generator's writes before any is made, so that a refusal by one stops them all.
import type { WriteResult } from "@pewter-js/core";
import { join } from "node:path";
import { showProgress } from "../terminal/progress.js";
import { inputLogPath, noteWritten } from "../watch/track-inputs.js";
import { overlapsAmong } from "./overlaps.js";
import { attempt, needsNoReview, type Outcome, planOne } from "./plan.js";
import type { Problem } from "./problem.js";
import { isRecent, type Rendered } from "./rendered.js";

/** The files that a result changes, the manifest and the lock among them, as absolute paths. */
export function changedFiles(result: WriteResult | undefined): string[] {
  if (!result) return [];
  const { directory, created, updated, renamed, removed, manifest, lock } = result;
  const paths = [...created, ...updated, ...renamed.flatMap(({ from, to }) => [from, to]), ...removed];
  const inOutput = (manifest ? [...paths, manifest] : paths).map((path) => join(directory, path));
  return lock ? [...inOutput, lock.path] : inOutput;
}

/**
 * A file may pass from one generator to another within a run: the giver goes first and removes it,
 * and then the taker has nothing to refuse.
 */
function withHandovers(plans: Outcome[]): Outcome[] {
  const givers = plans.filter(({ problems }) => problems.length === 0);
  if (givers.length === plans.length) return plans;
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
      const isSettled = ({ path, canForce }: Problem): boolean =>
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
    const plan = await planOne(rendered, force);
    outcomes.push({ ...plan, problems: [...plan.problems, ...(overlaps.get(rendered) ?? [])] });
  }
  return withHandovers(outcomes);
}

async function write(
  rendered: Rendered,
  force: boolean,
  onPlan?: (result: WriteResult) => void,
): Promise<Outcome> {
  const onProgress = (done: number, total: number): void =>
    showProgress(`Writing ${rendered.title}`, done, total);
  const outcome = await attempt(rendered, { force, onProgress, onPlan });
  if (inputLogPath) noteWritten(changedFiles(outcome.result));
  return outcome;
}

/** The usual run is of one generator that nothing stands in the way of, and it plans only once. Undefined for any other. */
async function writeAtOnce(rendered: Rendered): Promise<Outcome | undefined> {
  const stop = new Error("The plan needs a review.");
  try {
    const outcome = await write(rendered, false, (result) => {
      if (!needsNoReview(rendered, result)) throw stop;
    });
    return outcome.result || outcome.isPartial ? outcome : undefined;
  } catch (error) {
    if (error === stop) return undefined;
    throw error;
  }
}

/** Writes every generator's output, or none. */
export async function writeAll(all: Rendered[], force: boolean): Promise<Outcome[]> {
  const only = all.length === 1 && isRecent(all[0].core) && (await writeAtOnce(all[0]));
  if (only) return [only];
  const plans = await planAll(all, force);
  if (plans.some(({ problems }) => problems.length > 0))
    return plans.map((plan) => ({ ...plan, isUnwritten: true }));
  const outcomes: Outcome[] = [];
  for (const plan of plans) {
    outcomes.push(await write(plan, force));
    if (!outcomes.at(-1)?.result) break;
  }
  return outcomes;
}
