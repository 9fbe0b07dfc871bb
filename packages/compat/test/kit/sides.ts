import { fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Observation } from "../../src/trees/observe.js";

const observer = createRequire(import.meta.url).resolve("@pewter-js/compat/trees/observe");

function observe(side: string, files: string[]): Promise<Record<string, Observation>> {
  // No execArgv: Vitest's export conditions would choose Alloy's development build.
  const child = fork(observer, [side, ...files], {
    execArgv: [],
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

/** Runs the cases of every module below a directory on both libraries. */
export async function observeBothSides(directory: string) {
  const files = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".tsx"))
    .sort()
    .map((file) => join(directory, file));
  const [alloy, pewter] = await Promise.all([observe("alloy", files), observe("pewter", files)]);
  return Object.keys({ ...alloy, ...pewter }).map((name) => ({
    name,
    alloy: alloy[name],
    pewter: pewter[name],
  }));
}
