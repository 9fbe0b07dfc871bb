import { fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import type { Observation } from "../../src/trees/observe.js";

const observer = createRequire(import.meta.url).resolve("@pewter-js/compat/trees/observe");

const ABSENT: Observation = { text: "(no such case on this side)" };

function observe(
  side: string,
  suite: string,
  files: string[],
  execArgv: string[],
): Promise<Record<string, Observation>> {
  // Not Vitest's execArgv: its export conditions would choose Alloy's development build.
  const child = fork(observer, [side, suite, ...files], {
    execArgv,
    // The loader would otherwise turn errors into warnings.
    env: { ...process.env, PEWTER_STRICT: "1" },
    cwd: import.meta.dirname,
    timeout: 100_000,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  let log = "";
  child.stderr?.on("data", (chunk) => (log += chunk));
  return new Promise((resolve, reject) => {
    child.on("message", resolve);
    child.on("close", () => reject(new Error(`The cases did not finish on ${side}.\n${log.slice(-2000)}`)));
  });
}

/** Runs the cases of every module below a directory on both libraries. `pewterFlags` are for Node on Pewter's side. */
export async function observeBothSides(directory: string, pewterFlags: string[] = []) {
  const files = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".tsx"))
    .sort()
    .map((file) => join(directory, file));
  const [alloy, pewter] = await Promise.all([
    observe("alloy", basename(directory), files, []),
    observe("pewter", basename(directory), files, pewterFlags),
  ]);
  return Object.keys({ ...alloy, ...pewter }).map((name) => ({
    name,
    alloy: alloy[name] ?? ABSENT,
    pewter: pewter[name] ?? ABSENT,
  }));
}
