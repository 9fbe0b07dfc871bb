// A project in a temporary directory, with no node_modules, and the real command to run in it.
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { root as repository, SHORT_RUN } from "@pewter-js/tooling/workspace";
import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import type { TestContext } from "vitest";

export const COMMAND = join(import.meta.dirname, "../dist/pewter.js");

/** No colour, no cache of the user's, and none of the user's git settings. */
export const ENV = {
  ...process.env,
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  XDG_CACHE_HOME: temporaryDirectory(),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
};

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** `result` fills up as the process prints. */
export function follow(child: ChildProcess) {
  const result: Result = { status: null, stdout: "", stderr: "" };
  child.stdout?.setEncoding("utf8").on("data", (text) => (result.stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text) => (result.stderr += text));
  const ended = new Promise<Result>((resolve) =>
    child.on("close", (status) => resolve({ ...result, status })),
  );
  return { child, result, ended };
}

export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const root = temporaryDirectory(files);
  const path = (name: string) => join(root, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const write = (name: string, contents: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  };
  const start = (line: string | string[], { cwd = ".", env = {} } = {}) => {
    const args = typeof line === "string" ? line.split(" ") : line;
    return follow(
      spawn(process.execPath, [SHORT_RUN, COMMAND, ...args], { cwd: path(cwd), env: { ...ENV, ...env } }),
    );
  };
  return {
    root,
    path,
    read,
    write,
    start,
    pewter: (...args: Parameters<typeof start>) => start(...args).ended,
    /** Gives the project one of the repository's own packages, and its program. */
    install: (name: string) => {
      const folders = [join(import.meta.dirname, ".."), repository].map((each) =>
        join(each, "node_modules", name),
      );
      const folder = realpathSync(folders.find(existsSync) ?? name);
      const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const programs = Object.entries<string>(typeof bin === "string" ? { [name]: bin } : bin);
      for (const [link, target] of [[name, "."], ...programs.map(([each, file]) => [`.bin/${each}`, file])]) {
        mkdirSync(dirname(path(`node_modules/${link}`)), { recursive: true });
        symlinkSync(join(folder, target), path(`node_modules/${link}`));
      }
    },
    has: (name: string) => existsSync(path(name)),
    replace: (name: string, from: string | RegExp, to: string) => write(name, read(name).replace(from, to)),
    git: (...args: string[]) =>
      execFileSync("git", args, { cwd: root, env: ENV, encoding: "utf8", stdio: "pipe" }),
    /** Every file below a folder, by path. */
    snapshot: (folder: string) =>
      Object.fromEntries(
        readdirSync(path(folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(entry.parentPath, entry.name))
          .map((file) => [relative(path(folder), file), readFileSync(file, "utf8")]),
      ),
  };
}

/** Skips a test whose judge is not installed, and says so. */
export function needs(program: string, { skip }: TestContext): void {
  skip(spawnSync(program, ["--version"]).error !== undefined, `${program} is not installed.`);
}

/** A generator without JSX, which starts faster. `files` is an expression for an object of texts by path. */
export function plainGenerator(files: string, before = "") {
  return `import { SourceFile } from "@pewter-js/core/stc";
${before}
export default ({ data }) => Object.entries(${files}).map(([path, text]) => SourceFile({ path, filetype: "text" }).children(text));
`;
}

/** A function with a keep for each name in the data. */
export const HANDLERS = `import { For, Keep, Output } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";

export default ({ data }: { data: { folder?: string; names: string[] } }) => (
  <Output>
    <For each={data.names}>
      {(name) => (
        <ts.SourceFile path={(data.folder ?? "") + name + ".ts"}>
          <ts.FunctionDeclaration export name={name}>
            <Keep id={name}>// To do.</Keep>
          </ts.FunctionDeclaration>
        </ts.SourceFile>
      )}
    </For>
  </Output>
);
`;
