// A formatter that the configuration names: it reads standard input, and prints the result.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, parse, resolve } from "node:path";
import { programFiles, runProgram } from "../programs/run-program.js";
import type { CommandLine } from "../project/config.js";
import { showProgress } from "../terminal/progress.js";
import type { Formatted, Formatter, Source } from "./formatter.js";
import { isFile, SettingsFiles } from "./settings-files.js";

const SHARED_SETTINGS = [
  ...[".editorconfig", "package.json", "pyproject.toml", "setup.cfg", "tox.ini", "go.mod", "_clang-format"],
  ...[".clang-format", ".prettierrc", "rustfmt.toml", ".rustfmt.toml", "rust-toolchain.toml", "Cargo.toml"],
];

/** The names that tools give their settings files: `ruff.toml`, `.clang-format-ignore`, `.scalafmt.conf`. */
function settingsNames(word: string): string[] {
  const { name } = parse(word);
  const endings = ["rc", "ignore", "-ignore", ".toml", ".json", ".jsonc", ".yaml", ".yml", ".conf", ".cfg"];
  return [`.${name}`, ...endings.flatMap((ending) => [name + ending, `.${name}${ending}`])];
}

/** A text that changes when one of these files is replaced. */
export function stampOf(files: string[]): string {
  return files.map((file) => [file, statSync(file).size, statSync(file).mtimeMs]).join();
}

/** A command that formats files in place prints nothing, or a summary, which must not be taken for the file. */
function resembles(text: string, printed: string): boolean {
  const wordsOf = (each: string): Set<string> => new Set(each.toLowerCase().match(/\p{L}+/gu));
  const [before, after] = [wordsOf(text), wordsOf(printed)];
  if (printed.trim() === "") return text.trim() === "";
  return [...before].filter((word) => after.has(word)).length * 2 >= before.size;
}

export function commandFormatter(command: CommandLine, root: string): Formatter {
  const [program, ...args] = command;
  // The first word may be a launcher, such as `npx` or `uvx`.
  const tools = command.filter((word) => /^\w/.test(word)).slice(0, 3);
  const files = new SettingsFiles([...SHARED_SETTINGS, ...[program, ...tools].flatMap(settingsNames)]);
  const named = args.map((word) => resolve(root, word.replace(/^-[\w-]+=(file:)?/, ""))).filter(isFile);
  const own = JSON.stringify(command) + stampOf([...programFiles(program, root).filter(isFile), ...named]);

  async function formatOne({ path, text }: Source): Promise<Formatted> {
    const words = command.map((word) => word.replaceAll("{path}", () => path));
    const { status, stdout, stderr } = await runProgram(words, { cwd: root, input: text });
    if (status !== 0) return new Error((stderr || stdout).trim() || `It exited with ${status}.`);
    if (resembles(text, stdout)) return stdout;
    return new Error(
      "It did not print the file.\nIts command must read standard input, and print the result.",
    );
  }

  return {
    name: parse(program).name,
    ignoreFile: `the files that ${parse(program).name} excludes`,
    settingsFor: async (path) => own + files.in(root).digest + files.in(dirname(path)).digest,
    async format(sources) {
      const results: Formatted[] = [];
      // The workers share one iterator, so each source is taken once.
      const queue = sources.entries();
      async function work(): Promise<void> {
        for (const [i, source] of queue) {
          showProgress("Formatting", i, sources.length);
          results[i] = await formatOne(source).catch((error: Error) => error);
        }
      }
      await Promise.all(Array.from({ length: availableParallelism() }, work));
      return results;
    },
  };
}
