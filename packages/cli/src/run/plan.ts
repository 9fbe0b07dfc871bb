// Plans one generator's writes, and looks the plan over: for the work of a formatter, and for syntax faults.
import type { WriteOptions, WriteResult } from "@pewter-js/core";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { suspectsIn } from "./layout-changes.js";
import type { Problem } from "./problem.js";
import type { Rendered } from "./rendered.js";
import { faultyFilesIn } from "./syntax-faults.js";

/** What a generator did on disk, or would do. */
export interface Outcome extends Rendered {
  /** Undefined where no plan could be made. */
  result: WriteResult | undefined;
  /** The reasons to refuse. */
  problems: readonly Problem[];
  /** The run was to write, but `result` is only its plan. */
  isUnwritten?: boolean;
  /** It was refused after some files were written. */
  isPartial?: boolean;
  /** The manifest has yet to record what a formatter made of some files, which is no drift. */
  isManifestBehind?: boolean;
}

/** One call of `writeOutput`. */
export async function attempt(rendered: Rendered, options: WriteOptions): Promise<Outcome> {
  const { core, output, out, job, renames } = rendered;
  try {
    const result = await core.writeOutput(output, out, { ...options, renames, manifest: job.name });
    return { ...rendered, result, problems: [] };
  } catch (cause) {
    if (cause instanceof core.WriteError) {
      const problems = cause.problems.map((problem) => ({ ...problem, kind: problem.kind }));
      return { ...rendered, result: undefined, problems, isPartial: cause.isPartial };
    }
    if (!Object(cause).syscall) throw cause;
    throw new CommandError(`Cannot write in ${shownPath(out)}: ${Object(cause).message}`, { cause });
  }
}

/**
 * TOML and CSV have no way to be of the wrong kind: any table is read. If a generator finds nothing
 * in one, it is more likely the wrong export than the end of all its files.
 */
function emptinessOf({ job, title }: Rendered, { removed, created, updated, left }: WriteResult): Problem[] {
  const table = job.data.find((path) => /\.(toml|[ct]sv)$/i.test(path));
  if (!table || removed.length === 0 || created.length + updated.length + left.length > 0) return [];
  const message = `${title} makes no file of ${shownPath(table)}, so all its files would be removed.\nCheck the data's keys or columns. To remove the files, use \`pewter clean\`.`;
  return [{ path: ".", message, canForce: true }];
}

/** Whether a plan that refuses nothing may be carried out as it is. */
export function needsNoReview(rendered: Rendered, result: WriteResult): boolean {
  return (
    suspectsIn(rendered, result, []).length === 0 &&
    faultyFilesIn(rendered, result).length === 0 &&
    emptinessOf(rendered, result).length === 0
  );
}

/** One that refuses has the plan that `force` would follow, if there is one. */
async function dryRun(rendered: Rendered): Promise<Outcome> {
  const plan = await attempt(rendered, { dryRun: true });
  if (plan.result || plan.problems.some(({ canForce }) => !canForce)) return plan;
  return { ...plan, result: (await attempt(rendered, { force: true, dryRun: true })).result };
}

async function planBesideFormatter(rendered: Rendered): Promise<Outcome> {
  const plan = await dryRun(rendered);
  const suspects = plan.result ? suspectsIn(rendered, plan.result, plan.problems) : [];
  if (!plan.result || suspects.length === 0) return plan;
  const { adoptFormatted } = await import("./adopt-formatted.js");
  const adopted = await adoptFormatted(rendered, plan.result.directory, suspects);
  if (adopted.length === 0) return plan;
  const isManifestBehind = !plan.result.manifest || adopted.some(({ isRefused }) => isRefused);
  return { ...(await dryRun(rendered)), isManifestBehind };
}

/** What a generator would do. If nothing is in its way, that takes one plan. */
export async function planOne(rendered: Rendered, force: boolean): Promise<Outcome> {
  const plan = await planBesideFormatter(rendered);
  const reasons = [
    ...plan.problems,
    ...(plan.result && plan.source ? emptinessOf(rendered, plan.result) : []),
  ];
  const refusals = reasons.filter(({ canForce }) => !force || !canForce);
  const faulty = plan.result ? faultyFilesIn(rendered, plan.result) : [];
  if (faulty.length === 0) return { ...plan, problems: refusals };
  const { problems, warnings } = await (await import("./blame-faults.js")).blameFaults(rendered, faulty);
  const blocked = new Set<string | undefined>(
    faulty.filter(({ blocks }) => blocks).map(({ file }) => file.path),
  );
  const diagnostics = [
    ...plan.diagnostics.filter(({ path }) => !blocked.has(path)),
    ...warnings.map((message) => ({ severity: "warning" as const, message })),
  ];
  return { ...plan, diagnostics, problems: [...problems, ...refusals] };
}
