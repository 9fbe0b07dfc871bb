import type { History } from "../manifest/history.js";
import type { Entry } from "../manifest/manifest.js";
import type { Existing, OutputRoot } from "../files/output-root.js";
import type { WriteProblem } from "../files/write-error.js";
import type { MovedKeep } from "./moved-keep.js";
import type { Renames } from "./renames.js";

/** What is to happen at one path. */
export interface Step {
  path: string;
  /** What is there, unless the file was found unchanged without a closer look. */
  existing: Existing | undefined;
  /** What is to be there: bytes, or nothing, or whatever is there now. */
  next: Buffer | "remove" | "leave";
  /** Undefined leaves the mode as it is. */
  executable?: boolean;
  /** Its entry in the manifest. */
  entry?: Entry;
  /** Reasons to refuse. Under `force`, a file that has any is saved first. */
  problems: WriteProblem[];
  /** It holds hand-written text, which must reach the disk before the old file goes. */
  isPrecious?: boolean;
  /** It gives a keep to another file, so it must outlast that one's write. */
  givesKeep?: boolean;
  /** The ids of the keeps that it has on disk. */
  keepsOnDisk?: string[];
  /** The keeps that it takes over from other files, for which it is written first. */
  movedKeeps?: MovedKeep[];
  /** The stale file that it stands for. */
  renamedFrom?: string;
}

export interface PlanContext {
  root: OutputRoot;
  /** Undefined without a manifest. */
  history: History | undefined;
  renames: Renames;
}

/** The next text of a lock of names. */
export interface LockChange {
  /** Its absolute path, as it was given. */
  path: string;
  /** Where it really is. */
  location: string;
  existing: Existing | undefined;
  text: string;
}

/** All that a run is to do. */
export interface Plan {
  context: PlanContext;
  steps: Step[];
  /** Where each file that `force` displaces is saved. */
  backups: Map<Step, string>;
  /** The manifest's next text, or undefined if it stays as it is. */
  manifest: string | undefined;
  /** The lock of names, if it changes. */
  lock?: LockChange;
}

export function addProblem(step: Step, message: string, kind?: WriteProblem["kind"]): void {
  step.problems.push(
    Object.defineProperty({ path: step.path, message, canForce: true }, "kind", { value: kind }),
  );
}

/** Adds a problem that `force` does not get past. */
export function addObstacle(step: Step, message: string): void {
  step.problems.push({ path: step.path, message, canForce: false });
}

export function entriesOf(steps: Step[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const { path, entry } of steps) if (entry) entries.set(path, entry);
  return entries;
}

/** The mode that an existing file is to have. */
export function modeOf({ existing, executable }: Step): number | undefined {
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
