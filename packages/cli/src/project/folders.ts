import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** A path with its links resolved. It need not exist. */
export function realLocation(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path));
}

/** A folder and all those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
