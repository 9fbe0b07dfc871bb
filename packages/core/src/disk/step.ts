import type { History } from "./history.js";
import type { Entry } from "./manifest.js";
import type { Existing, OutputRoot } from "./output-root.js";
import type { WriteProblem } from "./write-error.js";

/** What is to happen at one path. */
export interface Step {
  path: string;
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
  /** It takes over a keep from another file, so it is written first. */
  receivesKeep?: boolean;
  /** It gives a keep to another file, so it must outlast that one's write. */
  givesKeep?: boolean;
  /** The stale file that it stands for. */
  renamedFrom?: string;
}

export interface PlanContext {
  root: OutputRoot;
  /** Undefined without a manifest. */
  history: History | undefined;
}

/** All that a run is to do. */
export interface Plan {
  context: PlanContext;
  steps: Step[];
  /** Where each file that `force` displaces is saved. */
  backups: Map<Step, string>;
  /** The manifest's next text, or undefined if it stays as it is. */
  manifest: string | undefined;
}

export function addProblem(step: Step, message: string, canForce = true): void {
  step.problems.push({ path: step.path, message, canForce });
}
