import { MANIFEST } from "./files/output-root.js";
import type { MovedKeep } from "./plan/moved-keep.js";
import { changesMode, type Plan } from "./plan/step.js";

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
  /** The lock of names, if it changed. Its path is absolute. It is not enumerable. */
  lock: FileChange | undefined;
  /** The bytes before and after, for a diff. It is not enumerable. */
  changes: FileChange[];
  /** The filled keeps that went to another file. It is not enumerable. */
  movedKeeps: MovedKeep[];
  /** What the user should know of. It is not enumerable. */
  warnings: string[];
}

/** @internal */
export function summarize({ context: { root, history }, steps, backups, manifest, lock }: Plan): WriteResult {
  const result: WriteResult = {
    directory: root.directory,
    created: [],
    updated: [],
    renamed: [],
    removed: [],
    left: [],
    saved: [...backups.values()],
    manifest: manifest === undefined ? undefined : MANIFEST,
    lock: lock && { path: lock.path, before: lock.existing?.bytes, after: Buffer.from(lock.text) },
    changes: [],
    movedKeeps: steps.flatMap(({ movedKeeps = [] }) => movedKeeps),
    warnings: history?.disputed
      ? [
          `${MANIFEST} has a merge conflict, which a run resolves from both sides. Add it to the merge afterwards.`,
        ]
      : [],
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
  const hidden = { enumerable: false };
  return Object.defineProperties(result, {
    lock: hidden,
    changes: hidden,
    movedKeeps: hidden,
    warnings: hidden,
  });
}
