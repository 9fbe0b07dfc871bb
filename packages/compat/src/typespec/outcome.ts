import { fingerprint } from "@pewter-js/tooling/workspace";
import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Cost } from "./emit.js";
import type { Emitter, Input } from "./emitters.js";
import { installationOf, nodeOf } from "./install.js";
import { typeErrors } from "./type-errors.js";

/** A file that an emitter wrote. */
export interface EmittedFile {
  text: string;
  /** Those of `tsc --strict`, if it is TypeScript. */
  errors: string[];
}

/** What one side made of an input. */
export interface Outcome {
  /** Undefined if the emitter failed. */
  cost: Cost | undefined;
  /** What it printed to standard error. */
  log: string;
  /** Its TypeScript and C# files, by path. */
  files: Record<string, EmittedFile>;
}

function readSources(directory: string): Outcome["files"] {
  const paths = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(ts|cs|csproj)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  const isTypeScript = (path: string): boolean => path.endsWith(".ts");
  const errorsOf = typeErrors(paths.filter(isTypeScript));
  return Object.fromEntries(
    paths.map((path) => [
      relative(directory, path),
      { text: readFileSync(path, "utf8"), errors: isTypeScript(path) ? errorsOf(path) : [] },
    ]),
  );
}

function outputOf(side: string, emitter: Emitter, input: Input): string {
  return join(installationOf(emitter), "output", side, input.name.replaceAll("/", "-"));
}

/** Runs an emitter on one side, and checks what it writes. */
export async function runOn(side: "alloy" | "pewter", emitter: Emitter, input: Input): Promise<Outcome> {
  const installation = installationOf(emitter);
  const output = outputOf(side, emitter, input);
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  const child = fork(join(import.meta.dirname, "emit.js"), [emitter.name, installation, input.main, output], {
    cwd: import.meta.dirname,
    execPath: nodeOf(installation),
    execArgv: side === "pewter" ? ["--import", "@pewter-js/loader/alloy"] : [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const outcome: Outcome = { cost: undefined, log: "", files: {} };
  child.on("message", (cost: Cost) => (outcome.cost = cost));
  child.stderr?.on("data", (chunk) => (outcome.log += chunk));
  await once(child, "close");
  if (outcome.cost) outcome.files = readSources(output);
  return outcome;
}

/** `runOn` Alloy. Unless `isFresh`, an earlier outcome stands while the packages and the input are the same. */
export async function runOnAlloy(emitter: Emitter, input: Input, isFresh: boolean): Promise<Outcome> {
  const record = `${outputOf("alloy", emitter, input)}.json`;
  const key = fingerprint(
    ["package-lock.json", input.main].map((path) => join(installationOf(emitter), path)),
  );
  const earlier = !isFresh && existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : undefined;
  if (earlier?.key === key) return earlier.outcome;
  const outcome = await runOn("alloy", emitter, input);
  // A failure is tried again, since it may have been the machine's.
  if (outcome.cost) writeFileSync(record, JSON.stringify({ key, outcome }));
  return outcome;
}
