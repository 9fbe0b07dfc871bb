import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, isAbsolute, join, resolve } from "node:path";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { isDirectory, namesIn } from "./catalog.js";

/** A folder with any of `generators`, `starters` and `templates`. */
export interface Plugin {
  /** Its package's name, or its folder's. */
  name: string;
  directory: string;
}

const FOLDERS = ["generators", "starters", "templates"];

/** A package may keep its folders elsewhere than at its top: `"pewter": { "directory": "dist" }`. */
function contentsOf(folder: string): string {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return folder;
  try {
    return join(folder, JSON.parse(readFileSync(path, "utf8").trimStart()).pewter?.directory ?? ".");
  } catch (cause) {
    throw new CommandError(`${shownPath(path)} cannot be read: ${Object(cause).message}`, { cause });
  }
}

function findPlugin(specifier: string, root: string): Plugin {
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  // A plugin need not export anything, so it is looked for as a folder.
  const parents = isPath ? [root] : (createRequire(join(root, "_")).resolve.paths(specifier) ?? []);
  const folder = parents.map((parent) => resolve(parent, specifier)).find(isDirectory);
  if (!folder) {
    const fix = isPath ? "Check its path." : "Install it, or start a folder's path with ./";
    throw new CommandError(`The plugin "${specifier}" was not found.\n${fix}`);
  }
  const directory = contentsOf(folder);
  if (!FOLDERS.some((name) => isDirectory(join(directory, name))))
    throw new CommandError(
      `"${specifier}" is not a plugin.\nIt has none of the folders ${FOLDERS.join(", ")}.`,
    );
  return { name: isPath ? basename(folder) : specifier, directory };
}

/** The configured plugins, and then those in the project's own `plugins` folder. */
export function findPlugins(specifiers: readonly string[], root: string, ownFolder: string): Plugin[] {
  const own = namesIn(ownFolder)
    .map((name) => join(ownFolder, name))
    .filter(isDirectory);
  const plugins = new Map<string, Plugin>();
  for (const plugin of [...specifiers, ...own].map((specifier) => findPlugin(specifier, root))) {
    const other = plugins.get(plugin.name);
    if (other && other.directory !== plugin.directory)
      throw new CommandError(
        `Two plugins are named "${plugin.name}": ${shownPath(other.directory)} and ${shownPath(plugin.directory)}.\nRename one.`,
      );
    plugins.set(plugin.name, plugin);
  }
  return [...plugins.values()];
}
