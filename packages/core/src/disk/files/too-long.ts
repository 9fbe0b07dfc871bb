import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { statOf } from "./output-root.js";

/** The longest name. Some file systems count its bytes, and others its characters. */
const LONGEST = 255;

function isRefused(location: string): boolean {
  try {
    lstatSync(location, { throwIfNoEntry: false });
    return false;
  } catch (error) {
    return Object(error).code === "ENAMETOOLONG";
  }
}

/** Whether `path` cannot be made in `directory`. In doubt, the file system is asked. */
export function isTooLong(directory: string, path: string): boolean {
  if (Buffer.byteLength(path) <= LONGEST) return false;
  const names = path.split("/");
  if (names.some((name) => [...name].length > LONGEST)) return true;
  // It says so only of a name in a directory that is there.
  let existing = directory;
  while (!statOf(existing) && dirname(existing) !== existing) existing = dirname(existing);
  return isRefused(join(directory, path)) || names.some((name) => isRefused(join(existing, name)));
}
