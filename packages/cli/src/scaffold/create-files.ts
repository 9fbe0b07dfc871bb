import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { colors, print } from "../terminal/streams.js";

/** Writes files below a folder. If any of them exists, none is written. */
export function createFiles(directory: string, files: Record<string, string | Uint8Array>): void {
  const entries = Object.entries(files).map(([path, contents]) => ({
    path: resolve(directory, path),
    contents,
  }));
  const taken = entries.find(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken) throw new CommandError(`${shownPath(taken.path)} exists already.\nNothing was written.`);
  for (const { path, contents } of entries) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { flag: "wx" });
    print(`  ${colors.green("created")} ${shownPath(path)}`);
  }
}
