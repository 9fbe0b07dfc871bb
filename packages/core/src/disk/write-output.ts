import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { normalize } from "pathe";
import { outputFiles } from "../print/output-files.js";
import type { OutputDirectory, OutputFile } from "../tree/output-types.js";
import { applySteps, backupPaths, changesMode, nextManifest } from "./apply.js";
import { History } from "./history.js";
import { isWritablePath, MANIFEST, OutputRoot, PENDING, statOf } from "./output-root.js";
import { planWrites } from "./plan.js";
import { Staging } from "./staging.js";
import type { Plan } from "./step.js";

/** Options of `writeOutput`. */
export interface WriteOptions {
  /**
   * Keep a manifest, under this generator's name (`true` means `"default"`). With one, stale files
   * are removed, and edited or foreign files are not overwritten. Without one, nothing is removed.
   */
  manifest?: boolean | string;
  /** Go ahead where hand-written text would be displaced, after saving those files in `.pewter-backup`. */
  force?: boolean;
  /** Plan, refuse and report as usual, but change nothing. */
  dryRun?: boolean;
  /** Called as the files that changed are written. */
  onProgress?(done: number, total: number): void;
}

/** One file whose bytes change. */
export interface FileChange {
  /** Its path from the output directory. */
  path: string;
  /** Undefined if it is created. */
  before: Uint8Array | undefined;
  /** Undefined if it is removed. */
  after: Uint8Array | undefined;
}

/** What `writeOutput` did, or under `dryRun` would do. Paths are from `directory`. */
export interface WriteResult {
  /** The output directory, as an absolute path. */
  directory: string;
  /** Files that are new. */
  created: string[];
  /** Files whose text or mode changed. */
  updated: string[];
  /** Stale files that live on under another path, with the same text or with their keeps. */
  renamed: { from: string; to: string }[];
  /** Stale files. */
  removed: string[];
  /** Files that were not touched: they were right already, or are written only once. */
  left: string[];
  /** The copies of what `force` displaced. */
  saved: string[];
  /** The manifest's path, if it changed. */
  manifest: string | undefined;
  /** The bytes before and after, for a diff. It is not enumerable. */
  changes: FileChange[];
}

function summarize({ context: { root }, steps, backups, manifest }: Plan): WriteResult {
  const result: WriteResult = {
    directory: root.directory,
    created: [],
    updated: [],
    renamed: [],
    removed: [],
    left: [],
    saved: [...backups.values()],
    manifest: manifest === undefined ? undefined : MANIFEST,
    changes: [],
  };
  const renamed = new Set(steps.map(({ renamedFrom }) => renamedFrom));
  for (const step of steps) {
    const { path, next, existing, renamedFrom } = step;
    if (next !== "leave")
      result.changes.push({ path, before: existing?.bytes, after: next === "remove" ? undefined : next });
    if (renamedFrom !== undefined) result.renamed.push({ from: renamedFrom, to: path });
    else if (next === "leave") (changesMode(step) ? result.updated : result.left).push(path);
    else if (next !== "remove") (existing?.bytes ? result.updated : result.created).push(path);
    else if (!renamed.has(path)) result.removed.push(path);
  }
  return Object.defineProperty(result, "changes", { enumerable: false });
}

function makePlan(
  root: OutputRoot,
  generator: string | undefined,
  files: OutputFile[],
  force: boolean,
): Plan & { result: WriteResult } {
  const context = { root, history: generator === undefined ? undefined : new History(root, generator) };
  const steps = planWrites(context, files, force);
  const manifest = context.history && nextManifest(context.history, steps);
  const plan = { context, steps, backups: backupPaths(root, steps), manifest };
  return { ...plan, result: summarize(plan) };
}

function emptyDirectories(directory: OutputDirectory): string[] {
  if (directory.contents.length === 0) return [directory.path];
  return directory.contents.flatMap((entry) => (entry.kind === "directory" ? emptyDirectories(entry) : []));
}

/**
 * Writes an output below `basePath`. It plans first, and throws a `WriteError` without writing
 * anything if hand-written code would be lost. Unchanged files are not touched.
 */
export async function writeOutput(
  output: OutputDirectory,
  basePath = ".",
  options: WriteOptions = {},
): Promise<WriteResult> {
  const { manifest, force = false, dryRun, onProgress } = options;
  const prefix = normalize(`${output.path}/`).replace(/^\.\/$/, "");
  const fromRoot = (path: string): string =>
    `${path}/`.startsWith(prefix) ? path.slice(prefix.length) : `../${path}`;
  const files = outputFiles(output).map((file) => ({ ...file, path: fromRoot(file.path) }));
  const root = new OutputRoot(resolve(basePath, output.path));

  const generator = manifest === true ? "default" : manifest || undefined;
  let plan = makePlan(root, generator, files, force);
  if (dryRun) return plan.result;
  if (plan.result.left.length < plan.steps.length || plan.result.manifest || root.read(PENDING)) {
    const staging = new Staging(root);
    try {
      // Another run may have ended while this one planned.
      if (plan.context.history?.isOutdated(root)) plan = makePlan(root, generator, files, force);
      applySteps(plan, staging, onProgress);
    } finally {
      staging.close();
    }
  }
  for (const path of emptyDirectories(output).map(fromRoot)) {
    const location = isWritablePath(path) ? root.locate(path) : root.directory;
    if (!statOf(location)) mkdirSync(location, { recursive: true });
  }
  return plan.result;
}
