import { mkdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { LockChange } from "../plan/step.js";
import { Staging } from "./staging.js";

function saveThrough(staging: Staging, { location, existing, text }: LockChange): boolean {
  const staged = staging.stage(text, { mode: existing && existing.stats.mode & 0o7777, sync: true });
  return existing ? staging.replace(staged, location, existing) : staging.create(staged, location);
}

/** Puts the next lock of names in place in one step, unless someone has changed the file since it was planned. */
export function saveLock(lock: LockChange, staging: Staging): boolean {
  const directory = dirname(lock.location);
  mkdirSync(directory, { recursive: true });
  try {
    if (statSync(directory).dev === statSync(staging.directory).dev) return saveThrough(staging, lock);
  } catch (error) {
    // Two mounts of one device are apart too.
    if (Object(error).code !== "EXDEV") throw error;
  }
  // A file cannot be moved to another file system, so it waits beside the lock. A killed run may have left one there.
  const beside = join(directory, `.${basename(lock.location)}.pewter-pending`);
  rmSync(beside, { recursive: true, force: true });
  mkdirSync(beside);
  try {
    return saveThrough(new Staging(beside), lock);
  } finally {
    rmSync(beside, { recursive: true, force: true });
  }
}
