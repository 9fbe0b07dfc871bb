// The project's TypeScript is run as a program, since not every version of it has an API.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { runProgram } from "../programs/run-program.js";
import type { CommandLine } from "../project/config.js";
import { foldersUpFrom } from "../project/folders.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";

/** A tsconfig.json, with all that it extends. Paths are absolute. */
export interface Tsconfig {
  path: string;
  options: Record<string, unknown>;
  files: string[];
  references: string[];
}

/** The `tsc` that is installed for the first of these files to have one. */
export function findTsc(files: string[]): CommandLine {
  for (const file of [...files, import.meta.url]) {
    const folders = createRequire(file).resolve.paths("typescript") ?? [];
    const manifest = folders.map((folder) => join(folder, "typescript", "package.json")).find(existsSync);
    if (manifest)
      return [process.execPath, join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.tsc)];
  }
  throw new CommandError(
    "The project has no TypeScript to check with.\n" +
      "Install `typescript`, or give a checker: `pewter verify -- COMMAND`, or `verify` in pewter.config.ts.",
  );
}

async function readTsconfig(tsc: CommandLine, given: string): Promise<Tsconfig> {
  const path = given.endsWith(".json") ? given : join(given, "tsconfig.json");
  const folder = dirname(path);
  const { stdout, stderr } = await runProgram([...tsc, "--showConfig", "--project", path], { cwd: folder });
  // It shows nothing of one that includes no file yet.
  if (/^error TS18003/.test(stdout)) return { path, options: {}, files: [], references: [] };
  if (!stdout.startsWith("{"))
    throw new CommandError(`TypeScript cannot read ${shownPath(path)}:\n${(stdout + stderr).trimEnd()}`);
  const shown: { compilerOptions?: Tsconfig["options"]; files?: string[]; references?: { path: string }[] } =
    JSON.parse(stdout);
  return {
    path,
    options: shown.compilerOptions ?? {},
    files: (shown.files ?? []).map((file) => resolve(folder, file)),
    references: (shown.references ?? []).map((reference) => resolve(folder, reference.path)),
  };
}

/** Finds the configuration of files as an editor does, and reads each only once. */
export class Tsconfigs {
  readonly #read = new Map<string, Promise<Tsconfig>>();

  constructor(private readonly tsc: CommandLine) {}

  #at(path: string): Promise<Tsconfig> {
    const config = this.#read.get(path) ?? readTsconfig(this.tsc, path);
    this.#read.set(path, config);
    return config;
  }

  /** The nearest tsconfig.json, or the one among its references that has the file. */
  async of(file: string): Promise<Tsconfig | undefined> {
    const path = foldersUpFrom(dirname(file))
      .map((folder) => join(folder, "tsconfig.json"))
      .find(existsSync);
    if (!path) return undefined;
    const nearest = await this.#at(path);
    if (nearest.files.includes(file)) return nearest;
    for (const reference of nearest.references) {
      const config = await this.#at(reference);
      if (config.files.includes(file)) return config;
    }
    const onlyListsOthers = nearest.files.length === 0 && nearest.references.length > 0;
    return onlyListsOthers ? undefined : nearest;
  }
}
