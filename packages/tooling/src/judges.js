// The real judges of generated code, for tests: the TypeScript compiler and Node.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { root } from "./workspace.js";

/** @typedef {{ path: string, contents?: string | Entry[] }} Entry */

/**
 * The text files of a rendered output, by path.
 * @param {Entry} entry
 * @returns {Record<string, string>}
 */
export function filesOf(entry) {
  if (typeof entry.contents === "string") return { [entry.path]: entry.contents };
  return Object.fromEntries((entry.contents ?? []).flatMap((child) => Object.entries(filesOf(child))));
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "pewter-test-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/**
 * A new directory, outside the repository, that holds `files` and is removed when the process ends.
 * @param {Record<string, string | Uint8Array>} [files]
 */
export function temporaryDirectory(files = {}) {
  const directory = mkdtempSync(join(scratch, "d"));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), contents);
  }
  return directory;
}

/** The standard library takes most of a second to parse, so programs share it. */
const libraries = new Map();

/**
 * Compiles `files` as `tsc --strict --module nodenext --verbatimModuleSyntax` does.
 * @param {Record<string, string>} files
 * @param {ts.CompilerOptions} [overrides]
 * @returns {{ errors: string[], directory: string, load(path: string): any }}
 *   `load("main.ts")` runs the compiled module and returns its exports.
 */
export function compileTypeScript(files, overrides) {
  const directory = temporaryDirectory({ "package.json": '{ "type": "module" }', ...files });
  /** @type {ts.CompilerOptions} */
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.React,
    verbatimModuleSyntax: true,
    skipDefaultLibCheck: true,
    types: [],
    typeRoots: [join(root, "node_modules/@types")],
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(scratch)) return read(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, read(name, ...rest));
    return libraries.get(name);
  };
  const sources = Object.keys(files).filter((path) => /\.[cm]?tsx?$/.test(path));
  const program = ts.createProgram(
    sources.map((path) => join(directory, path)),
    options,
    host,
  );
  const errors = ts.getPreEmitDiagnostics(program).map((diagnostic) => describe(diagnostic, directory));
  program.emit();
  const require = createRequire(join(directory, "package.json"));
  return { errors, directory, load: (path) => require(join(directory, path.replace(/tsx?$/, "js"))) };
}

/**
 * @param {ts.Diagnostic} diagnostic
 * @param {string} directory
 */
function describe({ file, start = 0, messageText }, directory) {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  if (!file) return message;
  const { line } = file.getLineAndCharacterOfPosition(start);
  return `${relative(directory, file.fileName)}:${line + 1}: ${message}\n${file.text.split("\n")[line]}`;
}

/**
 * Settings for `fc.assert`: seeded and quick. PEWTER_FUZZ multiplies the runs, PEWTER_SEED changes the seed.
 * @param {number} runs
 */
export function propertyRuns(runs) {
  return { seed: Number(process.env.PEWTER_SEED ?? 1), numRuns: runs * Number(process.env.PEWTER_FUZZ ?? 1) };
}

/** Whether to run the tests that take many processes or a slow compiler. */
export const LONG = Boolean(process.env.PEWTER_LONG);
