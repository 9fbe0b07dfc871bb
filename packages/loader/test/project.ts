// A project in a temporary directory that has Pewter installed, and Node to run in it.
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { root, SHORT_RUN } from "@pewter-js/tooling/workspace";
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

export function project(files: Record<string, string | Uint8Array>) {
  const directory = temporaryDirectory({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(directory, "node_modules/@pewter-js"), { recursive: true });
  for (const name of ["core", "json", "loader"])
    symlinkSync(join(root, "packages", name), join(directory, "node_modules/@pewter-js", name));
  return directory;
}

/** Each project has a cache of its own, in `cache`. */
export function nodeWith(variables: NodeJS.ProcessEnv, cwd: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, PEWTER_CACHE: "cache", ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, [SHORT_RUN, ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export const REGISTER = ["--import", "@pewter-js/loader/register"];
export const node = (cwd: string, ...args: string[]) => nodeWith({}, cwd, ...args);
export const load = (cwd: string, file: string) => node(cwd, ...REGISTER, file);
