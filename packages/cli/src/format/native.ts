// oxfmt and Biome apply all of their settings only to files on disk, and a process for each file would cost
// more than the formatting. So they run once, over a temporary copy of the texts and of the settings above them.
import { parse as parseJsonc } from "jsonc-parser";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { programFiles, runProgram } from "../programs/run-program.js";
import type { CommandLine } from "../project/config.js";
import { foldersUpFrom } from "../project/folders.js";
import { showProgress } from "../terminal/progress.js";
import { stampOf } from "./command.js";
import type { Formatted, Formatter, Source } from "./formatter.js";
import { isFile, SettingsFiles } from "./settings-files.js";

/** A formatter that rewrites the files in a folder. */
export interface NativeTool {
  name: string;
  /** Its npm package. */
  package: string;
  /** The folder follows these words. */
  command: CommandLine;
  configs: string[];
  ignoreFile: string;
}

export const OXFMT: NativeTool = {
  name: "oxfmt",
  package: "oxfmt",
  command: ["oxfmt", "--no-error-on-unmatched-pattern"],
  configs: [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts"],
  ignoreFile: ".prettierignore",
};

export const BIOME: NativeTool = {
  name: "Biome",
  package: "@biomejs/biome",
  command: [
    ...["biome", "format", "--write", "--vcs-enabled=false", "--colors=off", "--max-diagnostics=none"],
    ...["--no-errors-on-unmatched", "--files-ignore-unknown=true"],
  ],
  configs: ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"],
  ignoreFile: "`files.includes` of biome.json, after a !",
};

const JSON_FILE = /\.jsonc?$/;

/** What a JSON settings file holds, as far as it can be read. */
export function readSettings(file: string): Record<string, Record<string, unknown> | undefined> {
  return JSON_FILE.test(file) && isFile(file)
    ? Object(parseJsonc(readFileSync(file, "utf8").trimStart()))
    : {};
}

function extendedBy(file: string): string[] {
  return [readSettings(file).extends ?? []].flat().map((other) => resolve(dirname(file), String(other)));
}

/** A configuration that is code stays where it is, since it may import others. */
function copyOf(file: string): string | Buffer {
  const isCode = /\.m?ts$/.test(file);
  return isCode ? `export { default } from ${JSON.stringify(pathToFileURL(file).href)};` : readFileSync(file);
}

function commonFolder(paths: string[]): string {
  const hasAll = (folder: string): boolean => paths.every((path) => path.startsWith(join(folder, sep)));
  return foldersUpFrom(dirname(paths[0])).find(hasAll) ?? dirname(paths[0]);
}

/** `home` is the folder that the project runs the tool from. */
export function nativeFormatter({ name, command, configs, ignoreFile }: NativeTool, home: string): Formatter {
  const settings = new SettingsFiles(
    [...configs, ".editorconfig", ".prettierignore", "package.json"],
    extendedBy,
  );
  const stamp = stampOf(programFiles(command[0], home).filter(isFile));

  async function formatIn(copy: string, sources: Source[]): Promise<Formatted[]> {
    const copied = (path: string): string => join(copy, path.replace(/^(\w):/, "$1"));
    function put(path: string, contents: string | Buffer): void {
      mkdirSync(dirname(copied(path)), { recursive: true });
      writeFileSync(copied(path), contents);
    }
    const paths = sources.map(({ path }) => path);
    const folders = [home, ...new Set(paths.map(dirname))];
    for (const file of new Set(folders.flatMap((folder) => settings.in(folder).files)))
      put(file, copyOf(file));
    for (const { path, text } of sources) put(path, text);
    const cwd = copied(home);
    mkdirSync(cwd, { recursive: true });
    // Settings may extend a package's. The links come last, so that nothing is written through one.
    for (const packages of foldersUpFrom(home).map((folder) => join(folder, "node_modules")))
      if (existsSync(packages) && !existsSync(copied(packages)))
        symlinkSync(packages, copied(packages), "junction");

    const folder = `.${sep}${relative(cwd, copied(commonFolder(paths)))}`;
    const { status, stdout, stderr } = await runProgram([...command, folder], { cwd, home });
    const said = (stderr || stdout).replaceAll(copy, "").trim();
    const isBlamed = paths.map(
      (path) => status !== 0 && said.replaceAll(sep, "/").includes(relative(home, path).replaceAll(sep, "/")),
    );
    const hasAllFailed = status !== 0 && !isBlamed.includes(true);
    const failure = new Error(said || `It exited with ${status}.`);
    return paths.map((path, i) =>
      hasAllFailed || isBlamed[i] ? failure : readFileSync(copied(path), "utf8"),
    );
  }

  return {
    name,
    ignoreFile,
    settingsFor: async (path) => name + stamp + settings.in(home).digest + settings.in(dirname(path)).digest,
    async format(sources) {
      showProgress("Formatting");
      const copy = realpathSync(mkdtempSync(join(tmpdir(), ".pewter-format-")));
      try {
        return await formatIn(copy, sources).catch((error: Error) => sources.map(() => error));
      } finally {
        rmSync(copy, { recursive: true, force: true });
      }
    },
  };
}
