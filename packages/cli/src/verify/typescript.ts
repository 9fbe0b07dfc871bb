// What `verify` runs where no checker is named: tsc, on the generators and on what they wrote.
import { randomUUID } from "node:crypto";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { runProgram } from "../programs/run-program.js";
import type { CommandLine } from "../project/config.js";
import { foldersUpFrom } from "../project/folders.js";
import type { Checker } from "./checker.js";
import { findTsc, type Tsconfig, Tsconfigs } from "./tsconfig.js";

/** The files that tsc checks. */
export const TYPESCRIPT_FILE = /\.([cm]?ts|tsx)$/;

/** For files that no tsconfig.json has: any way to import that a loader or a bundler takes. */
const MODERN = {
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
};

function isInstalled(name: string, folder: string): boolean {
  return foldersUpFrom(folder).some((each) => existsSync(join(each, "node_modules", name)));
}

/** The types of the packages that the command lends to a generator whose project lacks them. */
function lentPaths(folder: string): [string, string[]][] {
  const modules = {
    cli: import.meta.resolve("@pewter-js/cli"),
    core: import.meta.resolve("@pewter-js/core"),
    go: import.meta.resolve("@pewter-js/go"),
    json: import.meta.resolve("@pewter-js/json"),
    markdown: import.meta.resolve("@pewter-js/markdown"),
    python: import.meta.resolve("@pewter-js/python"),
    typescript: import.meta.resolve("@pewter-js/typescript"),
    writer: import.meta.resolve("@pewter-js/writer"),
  };
  return Object.entries(modules).flatMap(([part, url]): [string, string[]][] => {
    const [name, types] = [`@pewter-js/${part}`, fileURLToPath(new URL("types", url))];
    if (isInstalled(name, folder)) return [];
    return [
      [name, [join(types, "index.d.ts")]],
      [`${name}/*`, [join(types, "*.d.ts")]],
    ];
  });
}

/** A generator is compiled by the command, so the project's JSX, which may be React's, does not apply to it. */
function generatorOptions(file: string, config: Tsconfig | undefined): object {
  const { jsxImportSource, paths } = config?.options ?? {};
  const lent = lentPaths(dirname(file));
  return {
    ...(!config?.files.includes(file) && MODERN),
    // Nobody has asked this generator to be typed throughout.
    ...(!config && { noImplicitAny: false }),
    ...(lent.length > 0 && { paths: { ...Object.fromEntries(lent), ...Object(paths) }, skipLibCheck: true }),
    ...(!TYPESCRIPT_FILE.test(file) && { allowJs: true }),
    jsx: "preserve",
    jsxImportSource: /pewter|alloy/.test(String(jsxImportSource)) ? jsxImportSource : "@pewter-js/core",
  };
}

/** Checks only `files`, what they import and the project's declarations, and emits nothing. */
function checkerOf(
  tsc: CommandLine,
  title: string,
  { files, config, options }: { files: string[]; config: Tsconfig | undefined; options: object },
): Checker {
  // Types and paths are looked up from a configuration's folder, so this one must be beside the real one.
  const folder = dirname(config?.path ?? files[0]);
  const path = join(folder, `.pewter-verify-${randomUUID()}.json`);
  const types = isInstalled("@types/node", folder) ? ["node"] : [];
  const text = JSON.stringify({
    extends: config?.path,
    compilerOptions: {
      ...(!config && { ...MODERN, strict: true, jsx: "preserve", types }),
      ...options,
      ...(config?.options.composite === true && { composite: false, declaration: true }),
      noEmit: true,
      emitDeclarationOnly: false,
      incremental: false,
      tsBuildInfoFile: null,
      rootDir: parse(folder).root,
    },
    files: [...new Set([...files, ...(config?.files.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? [])])],
    include: [],
    references: config?.references.map((reference) => ({ path: reference })),
  });
  const cwd = process.cwd();
  const remove = (): void => rmSync(path, { force: true });
  const interrupt = (): never => process.exit(130);
  async function run(): ReturnType<Checker["run"]> {
    process.once("exit", remove).once("SIGINT", interrupt);
    writeFileSync(path, text);
    try {
      return await runProgram([...tsc, "--project", path, "--pretty", "false"], { cwd });
    } finally {
      process.off("exit", remove).off("SIGINT", interrupt);
      remove();
    }
  }
  return { title, cwd, run };
}

/** One checker for the generators and one for the output, or more where their configurations differ. */
export async function typescriptCheckers(
  generators: string[],
  output: string[],
  root: string,
): Promise<Checker[]> {
  const tsc = findTsc([join(root, "_"), ...generators]);
  const configs = new Tsconfigs(tsc);
  const checkers: Checker[] = [];
  for (const all of [generators, output]) {
    const byConfig = new Map<Tsconfig | undefined, string[]>();
    for (const file of all) {
      const config = await configs.of(file);
      if (!byConfig.get(config)?.push(file)) byConfig.set(config, [file]);
    }
    for (const [config, files] of byConfig) {
      const options =
        all === output ? {} : Object.assign({}, ...files.map((file) => generatorOptions(file, config)));
      const title =
        all === output ? "tsc on the output" : `tsc on the generator${files.length > 1 ? "s" : ""}`;
      checkers.push(checkerOf(tsc, title, { files, config, options }));
    }
  }
  return checkers;
}
