// The list of files in the folder of a snapshot.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** The paths that the file at `listing` has, one on each line. */
export function readListing(listing: string): string[] {
  const lines = existsSync(listing) ? readFileSync(listing, "utf8").split(/\r?\n/) : [];
  return lines.filter((path) => path !== "" && !path.split(/[/\\]/).includes(".."));
}

export function removeFiles(folder: string, paths: string[]): void {
  for (const path of paths) rmSync(join(folder, path), { force: true });
}
