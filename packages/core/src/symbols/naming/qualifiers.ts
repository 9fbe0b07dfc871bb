// The names of the modules that a thing comes from, the innermost first.
import type { SourceFileContext } from "../files/file-contexts.js";

/** Parts of a module's name that say nothing of what is in it. */
const SAYS_NOTHING = /^(?:\.{0,2}|src|v\d+)$/;

/** The name that a file was given, without its extension. */
export function stemOf({ path, givenName }: SourceFileContext): string {
  const name = givenName ?? path.slice(path.lastIndexOf("/") + 1);
  return name.replace(/(?:\.d)?\.[a-z\d]+$/i, "");
}

/** The file's name, and those of the folders around it. */
export function qualifiersOfFile(file: SourceFileContext): string[] {
  const folders = file.path.split("/").slice(0, -1).reverse();
  const stem = stemOf(file);
  const own = stem === file.language?.naming?.indexFile ? [] : [stem];
  return [...own, ...folders.filter((folder) => folder !== "src" && /[\p{L}\p{N}]/u.test(folder))];
}

/** The parts of a module's name, as in `node:fs/promises`, `collections.abc` or `std::io`. */
export function qualifiersOfModule(module: string): string[] {
  const parts = module.split(module.includes("/") ? /[/:@]/ : /[.:\\]/);
  return parts.filter((part) => !SAYS_NOTHING.test(part)).reverse();
}
