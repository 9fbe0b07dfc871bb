import { configFileIn } from "../project/project.js";
import { createFiles } from "../scaffold/create-files.js";
import { CONFIG } from "../scaffold/first-files.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { print } from "../terminal/streams.js";

/** `pewter init` */
export function init(): void {
  const existing = configFileIn(process.cwd());
  if (existing) throw new CommandError(`${shownPath(existing)} exists already.\nNothing was written.`);
  createFiles(".", { "pewter.config.ts": CONFIG });
  print("Start a generator with `pewter new NAME`.");
}
