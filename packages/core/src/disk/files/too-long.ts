import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { statOf } from "./output-root.js";

/** Every file system takes a name, and a path below a directory, of this many bytes. */
const SURELY_SHORT = 255;

function isRefused(location: string): boolean {
  try {
    lstatSync(location, { throwIfNoEntry: false });
    return false;
  } catch (error) {
    return Object(error).code === "ENAMETOOLONG";
  }
}

/** Whether `path` cannot be made in `directory`. File systems count in different ways, so this one is asked. */
export function isTooLong(directory: string, path: string): boolean {
  if (Buffer.byteLength(path) <= SURELY_SHORT) return false;
  // It says so only of a name in a directory that is there.
  let existing = directory;
  while (!statOf(existing) && dirname(existing) !== existing) existing = dirname(existing);
  return isRefused(join(directory, path)) || path.split("/").some((name) => isRefused(join(existing, name)));
}
