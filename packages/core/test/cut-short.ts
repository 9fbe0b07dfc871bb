// Lets a test step in between the file operations of a run.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

export const CHANGING = [
  "writeFileSync",
  "renameSync",
  "linkSync",
  "rmSync",
  "rmdirSync",
  "mkdirSync",
  "chmodSync",
];

/** Calls `hook` before each of these operations that `run` makes. */
export async function intercepting(names, hook, run) {
  const originals = Object.fromEntries(names.map((name) => [name, fs[name]]));
  let isInHook = false;
  for (const name of names) {
    fs[name] = (...args) => {
      if (!isInHook) {
        isInHook = true;
        try {
          hook(name, ...args);
        } finally {
          isInHook = false;
        }
      }
      return originals[name](...args);
    };
  }
  syncBuiltinESMExports();
  try {
    return await run();
  } finally {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  }
}

/** Lets `count` operations through. After that, as in a process that is dead, none of `failing` has any effect. */
export async function cutShort(count, failing, run) {
  let left = count;
  function die() {
    if (left-- <= 0) throw Object.assign(new Error("cut short"), { code: "ENOSPC" });
  }
  try {
    await intercepting(failing, die, run);
  } catch (error) {
    if (left >= 0) throw error;
  }
  return left < 0;
}
