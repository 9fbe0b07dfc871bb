// The run's side of a watch. Outside a watch, nothing here does anything.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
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

function trackCalls(owner: object, name: string): void {
  const tracked = new Proxy(Reflect.get(owner, name), {
    apply(read, self, args) {
      const path = args[0] instanceof URL && args[0].protocol === "file:" ? fileURLToPath(args[0]) : args[0];
      if (typeof path === "string" && !/\.pewter-pending|^\/(proc|dev)\//.test(path))
        noteInput(resolve(path));
      return Reflect.apply(read, self, args);
    },
  });
  Reflect.set(owner, name, tracked);
}

/** Notes every file and folder that is read from now on, so that a generator need not list its inputs. */
export function trackReads(): void {
  if (!log) return;
  for (const name of ["readFileSync", "readFile", "readdirSync", "readdir"]) trackCalls(fs, name);
  for (const name of ["readFile", "readdir"]) trackCalls(fs.promises, name);
  syncBuiltinESMExports();
}
