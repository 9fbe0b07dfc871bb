#!/usr/bin/env node
import {
  type ApiChanges,
  checkSyntax,
  formatSyntaxProblem,
  LockError,
  readLock,
  render,
  RenderError,
  WriteError,
  writeOutput,
  type WriteResult,
} from "@pewter-js/core";
import { Option, program } from "commander";
import type { Api } from "./api/api.js";
import { ClientPackage } from "./client-package.js";
import { readApi } from "./client/read-api.js";
import { readDescription } from "./read/read-description.js";
import { InputError, readDocument } from "./read/document.js";

/** For each language: how the description is read, what is rendered, and what the summary says of that. */
const LANGUAGES = {
  typescript: {
    read: readApi,
    load: async () => ClientPackage,
    contents: ({ models }: Api) => [
      "src/      the TypeScript client",
      "docs/     its reference pages; start at README.md",
      ...(models.length > 0 ? ["schemas/  a JSON Schema for each schema"] : []),
    ],
  },
  python: {
    read: (document: unknown) => readDescription(document, "Python"),
    load: async () => (await import("./python/python-package.js")).PythonPackage,
    contents: () => ["src/  the Python client; install it with pip"],
  },
  go: {
    read: (document: unknown) => readDescription(document, "Go"),
    load: async () => (await import("./go/go-module.js")).GoModule,
    contents: () => ["client.go  the Go client; start at NewClient"],
  },
};

interface Options {
  out: string;
  name: string;
  language: keyof typeof LANGUAGES;
  lock?: string;
  resetNames?: boolean;
  force?: boolean;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

function summary(api: Api, result: WriteResult, language: Options["language"]): string {
  const { created, updated, renamed, removed, left, saved } = result;
  const operations = api.tags.flatMap((tag) => tag.operations);
  const changes = Object.entries({ created, updated, renamed, removed, unchanged: left })
    .filter(([, files]) => files.length > 0)
    .map(([change, files]) => `${count(files.length, "file")} ${change}`);
  return [
    `${api.title}: ${count(operations.length, "operation")} in ${count(api.tags.length, "tag")}, ${count(api.models.length, "schema")}.`,
    `Wrote a package to ${result.directory} (${changes.join(", ")}):`,
    ...LANGUAGES[language].contents(api).map((line) => `  ${line}`),
    ...saved.map((path) => `Saved your version as ${path}.`),
  ].join("\n");
}

function apiChanges({ added, removed, moved }: ApiChanges): string {
  const counts = Object.entries({ added, removed, moved }).filter(([, names]) => names.length > 0);
  return [
    `Public API: ${counts.map(([change, names]) => `${names.length} ${change}`).join(", ") || "no change"}.`,
    ...removed.map(({ path, name }) => `  removed ${name === "*" ? path : `${name} in ${path}`}`),
  ].join("\n");
}

function fail(message: string): void {
  console.error(`error: ${message}`);
  process.exitCode = 1;
}

async function generate(file: string, options: Options): Promise<void> {
  const { out, name, language, force, resetNames: reset } = options;
  // Each language has its own names in the lock, so that the three clients can share one.
  const lock =
    options.lock === undefined ? undefined : readLock(options.lock, { generator: language, reset });
  const api = LANGUAGES[language].read(readDocument(file));
  const Package = await LANGUAGES[language].load();
  for (const warning of api.warnings) console.warn(`warning: ${warning}`);
  const output = render(<Package api={api} name={name} />, { lock });
  for (const { message } of output.diagnostics) console.warn(`warning: ${message}`);
  const problems = checkSyntax(output).map(formatSyntaxProblem);
  if (problems.length > 0) return fail(`${problems.join("\n")}\nNothing was written.`);
  console.log(summary(api, await writeOutput(output, out, { manifest: "openapi", force }), language));
  if (output.lock) console.log(apiChanges(output.lock));
}

/** What the user can mend needs no stack trace. */
function explain(error: unknown): string {
  if (error instanceof WriteError) return error.message.replace("`force`", "--force");
  if (error instanceof InputError || error instanceof RenderError || error instanceof LockError)
    return error.message;
  if (error instanceof Error && "syscall" in error) return error.message;
  throw error;
}

await program
  .name("pewter-openapi")
  .description(
    "Writes a TypeScript client, reference pages and JSON Schemas for an OpenAPI 3.0 or 3.1 description, or a Python or Go client.",
  )
  .argument("<file>", "the description, in JSON or YAML")
  .option("-o, --out <dir>", "where to write the package", "generated/client")
  .option("--name <name>", "the package's name, or for Go the module's path", "api-client")
  .addOption(
    new Option("--language <name>", "the client's language")
      .choices(Object.keys(LANGUAGES))
      .default("typescript"),
  )
  .option(
    "--lock <file>",
    "a file that keeps the client's public names as they are when the description changes",
  )
  .option("--reset-names", "choose the lock's names afresh")
  .option("--force", "replace files that were edited, after saving a copy of each")
  .action((file: string, options: Options) =>
    generate(file, options).catch((error: unknown) => fail(explain(error))),
  )
  .parseAsync();
