// Finds generators, starters and templates by name. A project and a plugin have the same folders.
import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteInput } from "../watch/track-inputs.js";

/** Matches the name of a file that can be imported. */
export const MODULE_FILE = /\.([cm]?[jt]s|[jt]sx)$/i;

const PASSED_OVER = /^[._]|~$|\.(test|spec|d)\.\w+$|\.map$|^node_modules$/;

export function isDirectory(path: string): boolean {
  noteInput(path);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The names in a folder that may be someone's entry. None if there is no such folder. */
export function namesIn(directory: string): string[] {
  return isDirectory(directory)
    ? readdirSync(directory)
        .filter((name) => !PASSED_OVER.test(name))
        .sort()
    : [];
}

function byName(entries: [name: string, file: string][]): Map<string, string> {
  const files = new Map<string, string>();
  for (const [name, file] of entries) {
    const other = files.get(name);
    if (other)
      throw new CommandError(
        `${shownPath(other)} and ${shownPath(file)} both have the name "${name}".\nRename one.`,
      );
    files.set(name, file);
  }
  return files;
}

/** The files `NAME.tsx` and `NAME/index.tsx` in a folder, with any extension of a module. */
export function modulesIn(directory: string): Map<string, string> {
  return byName(
    namesIn(directory).flatMap((name): [string, string][] => {
      const path = join(directory, name);
      if (!isDirectory(path)) return MODULE_FILE.test(name) ? [[parse(name).name, path]] : [];
      const indexes = namesIn(path).filter((each) => each.replace(MODULE_FILE, "/") === "index/");
      return indexes.map((index) => [name, join(path, index)]);
    }),
  );
}

/** Every file below a folder, named by its path without the last extension. */
export function templatesIn(directory: string): Map<string, string> {
  const below = (folder: string, prefix: string): [string, string][] =>
    namesIn(folder).flatMap((name) => {
      const path = join(folder, name);
      return isDirectory(path) ? below(path, `${prefix}${name}/`) : [[prefix + parse(name).name, path]];
    });
  return byName(below(directory, ""));
}
