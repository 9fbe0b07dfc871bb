import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Functions whose first argument is a path that they read. Each may have `Sync` and promise forms. */
const READERS = [
  "readFile",
  "readdir",
  "opendir",
  "createReadStream",
  "openAsBlob",
  "copyFile",
  "cp",
  "readlink",
];
/** A generator asks these about a file that it can do without. */
const PROBES = ["exists", "access", "stat"];
/** Devices, and what Pewter keeps beside the manifest while it writes. */
const NO_INPUT = /[\\/]\.pewter-(?!manifest\.json$)|^\/(proc|dev)\//;

const { readdirSync: listEntries, statSync: statsOf } = fs;

/** Whether `open` with these flags can only read. What a generator writes must not start another run. */
function opensToRead(flags: unknown): boolean {
  if (typeof flags === "number") return (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) === 0;
  return typeof flags !== "string" || !/[wa+]/.test(flags);
}

function pathOf(argument: unknown): string | undefined {
  if (argument instanceof URL) return argument.protocol === "file:" ? fileURLToPath(argument) : undefined;
  return typeof argument === "string" || Buffer.isBuffer(argument) ? String(argument) : undefined;
}

/** A recursive listing or copy depends on all that is below its folder. */
function pathsBelow(folder: string, withFiles: boolean): string[] {
  try {
    return listEntries(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => withFiles || entry.isDirectory())
      .map((entry) => join(entry.parentPath, entry.name));
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  try {
    return statsOf(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}

/** The paths that a call of the function `name` depends on. */
function inputsOf(name: string, [first, ...rest]: unknown[]): string[] {
  const given = pathOf(first);
  const path = given && resolve(given);
  if (!path || NO_INPUT.test(path) || (name === "open" && !opensToRead(rest[0]))) return [];
  // To ask whether a folder is there is not to depend on the names in it.
  if (PROBES.includes(name) && isFolder(path)) return [];
  return rest.some((options) => Object(options).recursive)
    ? [path, ...pathsBelow(path, name === "cp")]
    : [path];
}

/** Replaces the functions of node:fs with ones that first tell `note` what they are about to read. */
export function onEachRead(note: (path: string) => void): void {
  function wrap(owner: object, key: string, name: string): void {
    if (!(key in owner)) return;
    const tracked = new Proxy(Reflect.get(owner, key), {
      apply(read, self, args) {
        for (const path of inputsOf(name, args)) note(path);
        return Reflect.apply(read, self, args);
      },
    });
    Reflect.set(owner, key, tracked);
  }
  for (const name of [...READERS, ...PROBES, "open"]) {
    wrap(fs, name, name);
    wrap(fs, `${name}Sync`, name);
    wrap(fs.promises, name, name);
  }
  syncBuiltinESMExports();
}
