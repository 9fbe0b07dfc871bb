import type { NameLock } from "@pewter-js/core";
import { dirname, relative, sep } from "node:path";
import type { Core } from "../modules/modules.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { allNames, type Job, titleOf } from "./jobs.js";
import type { Project } from "./project.js";

/** A generator with no name is known by its path from the lock, so that its names do not depend on `--out`. */
function headingOf({ name, file }: Job, lock: string): string {
  if (!name.startsWith(".")) return name;
  const path = relative(dirname(lock), file).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** The lock of names that a job uses, if any. */
export function lockOf(job: Job, core: Core): NameLock | undefined {
  if (job.lock === undefined) return undefined;
  if (!core.readLock)
    throw new CommandError(`${titleOf(job)} uses a @pewter-js/core that has no lock of names.\nUpgrade it.`);
  return core.readLock(shownPath(job.lock), { generator: headingOf(job, job.lock), reset: job.resetNames });
}

/** A generator that has been renamed would otherwise lose its names in silence. */
export function renameWarning(project: Project, job: Job, lock: NameLock | undefined): string | undefined {
  if (!lock || lock.generators.includes(lock.generator)) return undefined;
  const names = allNames(project);
  const gone = lock.generators.filter((heading) => !names.includes(heading)).map((heading) => `[${heading}]`);
  if (gone.length === 0) return undefined;
  return (
    `${lock.name} has no names for ${titleOf(job)}, so they are chosen afresh. It does have names under ${gone.join(" and ")}.\n` +
    `If that is this generator's old name, restore the lock, change that heading to [${lock.generator}], and run again.`
  );
}
