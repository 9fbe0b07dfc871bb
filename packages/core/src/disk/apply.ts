// Carries out a plan, in an order in which being cut short at any point loses nothing.
import { chmodSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldPath } from "../link/check-paths.js";
import { type History, journalsIn } from "./history.js";
import { type Entry, formatManifest } from "./manifest.js";
import { BACKUP, MANIFEST, type OutputRoot, PENDING, statOf } from "./output-root.js";
import type { Staging } from "./staging.js";
import type { Plan, Step } from "./step.js";

/** The mode that an existing file is to have. */
function modeOf({ existing, executable }: Step): number | undefined {
  if (!existing?.bytes) return undefined;
  const mode = existing.stats.mode & 0o7777;
  if (executable === undefined || process.platform === "win32" || executable === ((mode & 0o100) !== 0))
    return mode;
  // Whoever may read it may run it.
  return executable ? mode | ((mode & 0o444) >> 2) : mode & ~0o111;
}

export function changesMode(step: Step): boolean {
  return step.existing?.bytes !== undefined && modeOf(step) !== (step.existing.stats.mode & 0o7777);
}

function entriesOf(steps: Step[]): Map<string, Entry> {
  return new Map(steps.flatMap(({ path, entry }) => (entry ? [[path, entry] as const] : [])));
}

/** The manifest's next text, or undefined if it stays as it is. */
export function nextManifest(history: History, steps: Step[]): string | undefined {
  const manifest = new Map(history.manifest).set(history.generator, entriesOf(steps));
  // A whole file that was forced has one owner again.
  for (const { path } of steps.filter(
    ({ problems, entry }) => problems.length > 0 && entry && "hash" in entry,
  )) {
    const owner = history.otherOwnerOf(path);
    if (owner !== undefined)
      manifest.set(owner, new Map([...(manifest.get(owner) ?? [])].filter(([other]) => other !== path)));
  }
  const text = formatManifest(manifest);
  // What it says counts, not how a formatter or a checkout has laid it out.
  return formatManifest(history.manifest) === text ? undefined : text;
}

/** Where each file that `force` displaces is saved: in a directory that no earlier run has used. */
export function backupPaths(root: OutputRoot, steps: Step[]): Map<Step, string> {
  const displaced = steps.filter(
    ({ problems, existing, next }) => problems.length > 0 && existing?.bytes && next !== "leave",
  );
  let run = 1;
  while (displaced.length > 0 && root.read(`${BACKUP}/${run}`)) run++;
  return new Map(displaced.map((step) => [step, `${BACKUP}/${run}/${step.path}`]));
}

function remove(root: OutputRoot, path: string): void {
  // A link is removed, not what it leads to.
  const parent = dirname(path) === "." ? root.directory : root.locate(dirname(path));
  rmSync(join(parent, path.slice(path.lastIndexOf("/") + 1)), { force: true });
  for (
    let directory = parent;
    directory !== root.directory && readdirSync(directory).length === 0;
    directory = dirname(directory)
  ) {
    rmdirSync(directory);
  }
}

function writeJournal(root: OutputRoot, history: History, steps: Step[], staging: Staging): string {
  const taken = new Set(journalsIn(root));
  let number = 1;
  while (taken.has(`${PENDING}/journal-${number}.json`)) number++;
  const journal = `${PENDING}/journal-${number}.json`;
  const text = formatManifest(new Map([[history.generator, entriesOf(steps)]]));
  staging.commit(staging.stage(text, { sync: true }), join(root.directory, journal));
  return journal;
}

export function applySteps(
  { context: { root, history }, steps, backups, manifest }: Plan,
  staging: Staging,
  onProgress?: (done: number, total: number) => void,
): void {
  // First all that takes space, so that a full disk stops the run before anything has changed.
  const writes = steps
    .filter(({ next }) => next instanceof Buffer)
    .sort((a, b) => Number(b.receivesKeep ?? 0) - Number(a.receivesKeep ?? 0));
  const staged = writes.map((step, done) => {
    onProgress?.(done, writes.length);
    return staging.stage(step.next, {
      mode: modeOf(step),
      executable: step.executable,
      sync: step.isPrecious,
    });
  });
  const stagedManifest = manifest && staging.stage(manifest, { sync: true });
  for (const [step, path] of backups) {
    staging.commit(
      staging.stage(step.existing?.bytes ?? "", { mode: modeOf(step), sync: true }),
      root.locate(path),
    );
  }
  const journals = history
    ? [...history.journals, ...(writes.length > 0 ? [writeJournal(root, history, steps, staging)] : [])]
    : [];

  const removals = steps.filter(({ next }) => next === "remove");
  for (const { path } of removals.filter(({ givesKeep }) => !givesKeep)) remove(root, path);
  for (const { path, renamedFrom, existing } of steps) {
    if (existing && renamedFrom && foldPath(renamedFrom) === foldPath(path))
      renameSync(root.locate(renamedFrom), root.locate(path));
  }
  writes.forEach(({ path }, i) => {
    const location = root.locate(path);
    // The plan has seen to it that no file is left in it.
    if (statOf(location)?.isDirectory()) removeEmptyTree(location);
    staging.commit(staged[i], location);
  });
  for (const { path } of removals.filter(({ givesKeep }) => givesKeep)) remove(root, path);
  for (const step of steps)
    if (step.next === "leave" && changesMode(step)) chmodSync(root.locate(step.path), modeOf(step) ?? 0);

  if (stagedManifest) staging.commit(stagedManifest, root.locate(MANIFEST));
  for (const journal of journals) rmSync(join(root.directory, journal));
  onProgress?.(writes.length, writes.length);
}

function removeEmptyTree(directory: string): void {
  for (const name of readdirSync(directory)) removeEmptyTree(join(directory, name));
  rmdirSync(directory);
}
