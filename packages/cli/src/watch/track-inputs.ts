// The run's side of a watch. Outside a watch, nothing here does anything.
import { dirname } from "node:path";
import { onEachRead } from "./fs-reads.js";
import { InputLog } from "./input-log.js";

export const INPUT_LOG_VARIABLE = "PEWTER_INPUT_LOG";

/** Set in a run that a watch has started. */
export const inputLogPath = process.env[INPUT_LOG_VARIABLE];
delete process.env[INPUT_LOG_VARIABLE];

const log = inputLogPath ? new InputLog(inputLogPath) : undefined;

export function noteInput(path: string): void {
  log?.note(path);
}

/** What the run has written, and the folders above it, must not start another run. */
export function noteWritten(paths: string[]): void {
  const changed = new Set(log && paths);
  for (const path of changed) {
    log?.refresh(path);
    changed.add(dirname(path));
  }
}

/** Notes every file and folder that is read from now on, so that a generator need not list its inputs. */
export function trackReads(): void {
  if (log) onEachRead(noteInput);
}
