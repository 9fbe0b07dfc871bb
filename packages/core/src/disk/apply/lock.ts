// One run at a time writes in a directory. Each has a directory of its own, with a random name, and all
// that it writes passes through that. So a run that is wrongly taken for dead fails, and does no harm.
import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type OutputRoot, PENDING, statOf } from "../files/output-root.js";
import { refuseToWrite } from "../files/write-error.js";
import { announcePresence, isPresent } from "./presence.js";

const RUN = /^run-[\da-f]+$/;
/** What a killed run of the first release has left. */
const FORMER = /^lock-\d+$|^\d+\.tmp$/;

function pendingEntries(root: OutputRoot, pattern: RegExp): string[] {
  const pending = join(root.directory, PENDING);
  const stats = statOf(pending);
  if (stats && !stats.isDirectory()) refuseToWrite(PENDING, `${PENDING} is not a directory.\nMove it away.`);
  return (stats ? readdirSync(pending) : [])
    .filter((name) => pattern.test(name))
    .map((name) => join(pending, name));
}

function refuseRival(): never {
  return refuseToWrite(PENDING, "Another run is writing to this directory.\nRun again when it has ended.");
}

/**
 * Node's `realpathSync` stops following links while the last thing that the process has looked at is a socket, and
 * an import would then load a second copy of a linked package. So something else is looked at afterwards.
 */
const forgetSocket = (): void => void statOf(process.execPath);

function discard(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  forgetSocket();
}

/** The directories of runs that are under way, or were killed. */
export function otherRuns(root: OutputRoot): string[] {
  return pendingEntries(root, RUN);
}

/** Clears away what killed runs have left, and refuses if one is alive. */
export async function outlive(runs: string[]): Promise<void> {
  for (const directory of runs) {
    if (await isPresent(directory).finally(forgetSocket)) refuseRival();
    discard(directory);
  }
}

/** Calls `action` with the run's own directory, unless another run has one. */
export function withLock<T>(root: OutputRoot, action: (directory: string) => T): T {
  pendingEntries(root, FORMER).forEach(discard);
  const pending = join(root.directory, PENDING);
  const directory = join(pending, `run-${randomBytes(8).toString("hex")}`);
  mkdirSync(directory, { recursive: true });
  let leave: (() => void) | undefined;
  try {
    leave = announcePresence(directory);
    // Each run looks only after it has made its own, so of two that start together at least one sees the other.
    if (otherRuns(root).some((other) => other !== directory)) refuseRival();
    return action(directory);
  } catch (error) {
    if (!statOf(directory)) refuseRival();
    throw error;
  } finally {
    leave?.();
    discard(directory);
    try {
      rmdirSync(pending);
    } catch {
      // It holds a journal, or another run's directory.
    }
  }
}
