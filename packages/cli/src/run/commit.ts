import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { CommandError } from "../terminal/errors.js";

function git(cwd: string, args: string[], input = ""): string {
  const result = spawnSync("git", ["--literal-pathspecs", ...args], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status === 0) return result.stdout;
  throw new Error(result.stderr === null ? "git is not installed." : (result.stderr || result.stdout).trim());
}

/** What git keeps in its folder while it is in the middle of something. */
const UNFINISHED = {
  "rebase-merge": "a rebase",
  "rebase-apply/applying": "`git am`",
  "rebase-apply": "a rebase",
  MERGE_HEAD: "a merge",
  CHERRY_PICK_HEAD: "a cherry-pick",
  REVERT_HEAD: "a revert",
  sequencer: "a cherry-pick or a revert",
  BISECT_LOG: "a bisection",
};

function refuseUnfinished(top: string): void {
  const folder = git(top, ["rev-parse", "--absolute-git-dir"]).trimEnd();
  const [, operation] = Object.entries(UNFINISHED).find(([name]) => existsSync(join(folder, name))) ?? [];
  // A stash or a squash that conflicts leaves nothing but its unmerged files.
  const problem = operation
    ? `${operation} is in progress`
    : git(top, ["ls-files", "--unmerged"]) !== "" && "there are unresolved conflicts";
  if (problem) throw new Error(`${problem}.\nRun without --commit, or finish that first.`);
}

/** Whether git ignores `file`, but tracks `manifest`. */
export function isIgnoredBeside(file: string, manifest: string): boolean {
  const succeeds = (...args: string[]): boolean =>
    spawnSync("git", args, { cwd: dirname(manifest) }).status === 0;
  return (
    succeeds("check-ignore", "-q", "--", file) && succeeds("ls-files", "--error-unmatch", "--", manifest)
  );
}

/** The work tree that `directory` is or will be in. It is asked for before anything is written. */
export function repositoryOf(directory: string): string {
  if (!existsSync(directory)) return repositoryOf(dirname(directory));
  try {
    const top = git(directory, ["rev-parse", "--show-toplevel"]).trimEnd();
    git(top, ["var", "GIT_AUTHOR_IDENT"]);
    refuseUnfinished(top);
    return realpathSync(top);
  } catch (cause) {
    throw new CommandError(`--commit cannot commit here: ${Object(cause).message}\nNothing was written.`, {
      cause,
    });
  }
}

/**
 * Commits these files and no others, and returns the commit's hash. Ignored files are left out, and
 * what else is staged stays staged. Undefined if git sees no change in any of them.
 */
export function commitFiles(repository: string, files: string[], message: string): string | undefined {
  const ours = new Set(files.map((file) => relative(repository, file).replaceAll(sep, "/")));
  const oursAmong = (args: string[], prefixLength: number): string =>
    git(repository, [...args, "-z", "--no-renames"])
      .split("\0")
      .map((entry) => entry.slice(prefixLength))
      .filter((path) => ours.has(path))
      .map((path) => `${path}\0`)
      .join("");
  try {
    const changed = oursAmong(["status", "--porcelain", "--untracked-files=all"], "XY ".length);
    git(repository, ["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], changed);
    const staged = oursAmong(["diff", "--cached", "--name-only"], 0);
    if (staged === "") return undefined;
    git(
      repository,
      ["commit", "--only", `--message=${message}`, "--pathspec-from-file=-", "--pathspec-file-nul"],
      staged,
    );
    return git(repository, ["rev-parse", "HEAD"]).trimEnd();
  } catch (cause) {
    throw new CommandError(`The files are written, but git did not commit them.\n${Object(cause).message}`, {
      cause,
    });
  }
}
