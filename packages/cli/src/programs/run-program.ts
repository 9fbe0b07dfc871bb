// Runs a checker or a formatter. Its words reach it as they are, since no shell reads them.
import spawn from "cross-spawn";
import { constants } from "node:os";
import { delimiter, join, resolve } from "node:path";
import type { CommandLine } from "../project/config.js";
import { foldersUpFrom } from "../project/folders.js";
import { CommandError } from "../terminal/errors.js";

/** How a program ended. */
export interface Finished {
  /** As a shell gives it: 128 and the signal's number for one that was killed. */
  status: number;
  stdout: string;
  stderr: string;
}

/** Where programs are looked for: as in an npm script, the project's packages come first. */
function programFolders(home: string): string[] {
  const own = foldersUpFrom(home).map((folder) => join(folder, "node_modules", ".bin"));
  return [...own, ...(process.env.PATH?.split(delimiter) ?? [])];
}

/** The files that a program's name may stand for. */
export function programFiles(program: string, home: string): string[] {
  const folders = /[\\/]/.test(program) ? [home] : programFolders(home);
  const endings = process.platform === "win32" ? ["", ".exe", ".cmd"] : [""];
  return folders.flatMap((folder) => endings.map((ending) => resolve(folder, program + ending)));
}

function cannotStart(program: string, cause: NodeJS.ErrnoException): CommandError {
  const fix = /\s/.test(program)
    ? "No shell splits a command: give each of its words separately."
    : "Install it, or give its path.";
  return new CommandError(
    cause.code === "ENOENT"
      ? `There is no program "${program}".\n${fix}`
      : `"${program}" cannot be run: ${cause.message}`,
    { cause },
  );
}

/** Runs a program in `cwd`, and collects what it prints. `home` is the folder whose packages may have it. */
export function runProgram(
  [program, ...args]: CommandLine,
  { cwd, home = cwd, input = "" }: { cwd: string; home?: string; input?: string },
): Promise<Finished> {
  // Windows calls it `Path`, and a second spelling would be passed over.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const env = { ...process.env, [key]: programFolders(home).join(delimiter) };
  return new Promise((finish, reject) => {
    const child = spawn(program, args, { cwd, env });
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const)
      child[name]?.setEncoding("utf8").on("data", (text: string) => (printed[name] += text));
    // It may end without reading its input. Its status tells whether that is a failure.
    child.stdin?.on("error", () => {}).end(input);
    child.on("error", (cause) => reject(cannotStart(program, cause)));
    child.on("close", (code, signal) =>
      finish({ status: code ?? 128 + (signal ? constants.signals[signal] : 0), ...printed }),
    );
  });
}
