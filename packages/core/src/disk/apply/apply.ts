// Carries out a plan, in an order in which being cut short at any point loses nothing.
import { chmodSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldPath } from "../../link/check-paths.js";
import { MANIFEST, type OutputRoot, PENDING, statOf } from "../files/output-root.js";
import { journalsIn } from "../manifest/history.js";
import { formatManifest, type Manifest } from "../manifest/manifest.js";
import { changesMode, entriesOf, modeOf, type Plan, type Step } from "../plan/step.js";
import { retrying } from "./retry.js";
import { hasChanged, type Staging } from "./staging.js";
import { saveLock } from "./save-lock.js";

/** A file that someone changed after it was planned. It was left as it is, and the run stopped. */
export interface Interference {
  path: string;
  /** Other files have been moved into place. */
  isPartial: boolean;
}

function remove(root: OutputRoot, { path, existing }: Step, staging: Staging): boolean {
  const location = root.entryOf(path);
  // A link is removed, not what it leads to.
  if (statOf(location)?.isSymbolicLink()) retrying(() => rmSync(location));
  else if (existing && !staging.remove(location, existing)) return false;
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) {
    // What a link leads to is the user's.
    const directory = root.entryOf(parent);
    if (!statOf(directory)?.isDirectory() || readdirSync(directory).length > 0) break;
    retrying(() => rmdirSync(directory));
  }
  return true;
}

function removeEmptyTree(directory: string): void {
  for (const name of readdirSync(directory)) removeEmptyTree(join(directory, name));
  retrying(() => rmdirSync(directory));
}

function write(root: OutputRoot, { path, existing }: Step, staged: string, staging: Staging): boolean {
  // A link that has appeared since the plan makes this fail, as a file would.
  if (!existing) return staging.create(staged, root.entryOf(path));
  const location = root.locate(path);
  if (existing.bytes) return staging.replace(staged, location, existing);
  // The plan has seen to it that no file is left in it.
  if (statOf(location)?.isDirectory()) removeEmptyTree(location);
  return staging.create(staged, location);
}

function writeJournal(root: OutputRoot, entries: Manifest, staging: Staging): string {
  const taken = new Set(journalsIn(root));
  let number = 1;
  while (taken.has(`${PENDING}/journal-${number}.json`)) number++;
  const journal = `${PENDING}/journal-${number}.json`;
  staging.commit(staging.stage(formatManifest(entries), { sync: true }), join(root.directory, journal));
  return journal;
}

/** Removes and writes the files. Returns the step at which someone had interfered, if anyone had. */
function moveFiles(
  root: OutputRoot,
  steps: Step[],
  staged: Map<Step, string>,
  staging: Staging,
): Step | undefined {
  const removals = steps.filter(({ next }) => next === "remove");
  for (const step of removals) if (!step.givesKeep && !remove(root, step, staging)) return step;
  for (const { path, renamedFrom, existing } of steps) {
    if (existing && renamedFrom && foldPath(renamedFrom) === foldPath(path) && root.read(renamedFrom))
      retrying(() => renameSync(root.locate(renamedFrom), root.locate(path)));
  }
  for (const [step, file] of staged) if (!write(root, step, file, staging)) return step;
  return removals.find((step) => step.givesKeep && !remove(root, step, staging));
}

export function applyPlan(
  { context: { root, history }, steps, backups, manifest, lock }: Plan,
  staging: Staging,
  onProgress?: (done: number, total: number) => void,
): Interference | undefined {
  // First all that takes space, so that a full disk stops the run before anything has changed.
  const writes = steps
    .filter(({ next }) => next instanceof Buffer)
    .sort((a, b) => Number(Boolean(b.movedKeeps)) - Number(Boolean(a.movedKeeps)));
  const staged = new Map<Step, string>();
  for (const step of writes) {
    onProgress?.(staged.size, writes.length);
    const { next, executable, isPrecious } = step;
    staged.set(step, staging.stage(next, { mode: modeOf(step), executable, sync: isPrecious }));
  }
  const stagedManifest = manifest && staging.stage(manifest, { sync: true });
  const early = steps.find(
    ({ path, next, existing }) => next !== "leave" && existing && hasChanged(root.locate(path), existing),
  );
  if (early) return { path: early.path, isPartial: false };

  // The lock goes first. If the run is cut short, no name is out that it lacks, and the next run writes the same names.
  if (lock && !saveLock(lock, staging)) return { path: lock.path, isPartial: false };

  for (const [step, path] of backups) {
    const copy = staging.stage(step.existing?.bytes ?? "", { mode: modeOf(step), sync: true });
    staging.commit(copy, root.locate(path));
  }
  const journals = [...(history?.journals ?? [])];
  if (history && writes.length > 0)
    journals.push(writeJournal(root, new Map([[history.generator, entriesOf(steps)]]), staging));
  for (const entries of history?.disputed ?? []) writeJournal(root, entries, staging);

  const late = moveFiles(root, steps, staged, staging);
  if (late) return { path: late.path, isPartial: true };
  for (const step of steps)
    if (step.next === "leave" && changesMode(step)) chmodSync(root.locate(step.path), modeOf(step) ?? 0);
  if (stagedManifest) staging.commit(stagedManifest, root.locate(MANIFEST));
  for (const journal of journals) retrying(() => rmSync(join(root.directory, journal)));
  onProgress?.(writes.length, writes.length);
  return undefined;
}
