// Each run is a process of its own: modules are fresh, memory is given back, and no error ends the watch.
// Inputs are polled, which also works for paths that do not exist yet, and on mounts that send no events.
import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { shownPath } from "../terminal/shown-path.js";
import { colors, print } from "../terminal/streams.js";
import { type Input, readInputs, stateOf } from "./input-log.js";
import { INPUT_LOG_VARIABLE } from "./track-inputs.js";

const INTERVAL = 150;

const hasChanged = ({ path, state }: Input): boolean => stateOf(path) !== state;

/** However many inputs there are, polling takes at most a twentieth of the time. */
async function nextChange(inputs: Input[]): Promise<Input> {
  for (;;) {
    const start = performance.now();
    const changed = inputs.find(hasChanged);
    if (changed) return changed;
    await sleep(Math.max(INTERVAL, (performance.now() - start) * 20));
  }
}

/** Waits for a run. One whose code is edited meanwhile is stopped, since it may be in an endless loop. */
async function finish(run: ChildProcess, log: string): Promise<void> {
  const timer = setInterval(() => {
    if (readInputs(log).some((input) => input.isCode && hasChanged(input))) run.kill("SIGKILL");
  }, INTERVAL * 4);
  await new Promise((resolve, reject) => run.on("exit", resolve).on("error", reject));
  clearInterval(timer);
}

/** Runs this very command line again whenever something that it read changes. */
export async function watch(isQuiet: boolean): Promise<never> {
  const folder = mkdtempSync(join(tmpdir(), "pewter-watch-"));
  const log = join(folder, "inputs");
  const say = (text: string): void => (isQuiet ? undefined : print(colors.dim(text)));
  let run: ChildProcess | undefined;
  process.on("exit", () => {
    run?.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));

  for (;;) {
    writeFileSync(log, "");
    run = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      stdio: ["ignore", "inherit", "inherit"],
      env: { ...process.env, [INPUT_LOG_VARIABLE]: log },
    });
    await finish(run, log);
    say("Watching for changes. Ctrl+C stops.");
    const { path } = await nextChange(readInputs(log));
    say(`\n${shownPath(path)} changed.`);
    // An editor may save in several steps.
    await sleep(50);
  }
}
