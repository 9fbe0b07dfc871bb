import {
  closeSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { type Existing, statOf } from "../files/output-root.js";
import { retrying } from "./retry.js";

export interface StageOptions {
  /** The exact mode. Without one the file gets the usual mode, or that of an executable. */
  mode?: number;
  executable?: boolean;
  /** Wait until it is on the disk itself. */
  sync?: boolean;
}

const holds = (location: string, { bytes }: Existing): boolean =>
  bytes?.equals(readFileSync(location)) ?? false;

/** Whether what is at `location` is no longer the file that was planned with. */
export function hasChanged(location: string, planned: Existing | undefined): boolean {
  const now = statOf(location);
  if (!planned?.bytes || !now) return Boolean(planned?.bytes) !== Boolean(now?.isFile());
  const { ino, ctimeMs, size } = planned.stats;
  return (
    (now.ino !== ino || now.ctimeMs !== ctimeMs || now.size !== size) &&
    !(now.isFile() && holds(location, planned))
  );
}

function inItsDirectory(location: string, create: () => void): void {
  try {
    create();
  } catch (error) {
    if (Object(error).code !== "ENOENT") throw error;
    mkdirSync(dirname(location), { recursive: true });
    create();
  }
}

/** A run's own directory, in which it completes its files before any takes its place. */
export class Staging {
  #count = 0;

  constructor(readonly directory: string) {}

  #nextPath(): string {
    return join(this.directory, `${this.#count++}.tmp`);
  }

  /** Writes a whole file, and returns where it waits. */
  stage(bytes: Buffer | string, { mode, executable, sync }: StageOptions = {}): string {
    const path = this.#nextPath();
    const descriptor = openSync(path, "wx", executable ? 0o777 : 0o666);
    try {
      writeFileSync(descriptor, bytes);
      if (mode !== undefined) fchmodSync(descriptor, mode);
      if (sync) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    return path;
  }

  /** Puts a staged file in its place in one step, whatever is there. */
  commit(staged: string, location: string): void {
    inItsDirectory(location, () => retrying(() => renameSync(staged, location)));
  }

  /** `commit`, unless a file has appeared there. Unlike a rename, a link replaces nothing. */
  create(staged: string, location: string): boolean {
    try {
      inItsDirectory(location, () => linkSync(staged, location));
    } catch {
      // Not every file system has links.
      if (statOf(location)) return false;
      this.commit(staged, location);
      return true;
    }
    try {
      unlinkSync(staged);
    } catch {
      // Then it goes with the run's directory, which takes longer.
    }
    return true;
  }

  /** `commit`, unless the file there has changed. A link to it catches a save that comes at the very moment. */
  replace(staged: string, location: string, planned: Existing): boolean {
    if (hasChanged(location, planned)) return false;
    const witness = this.#nextPath();
    try {
      linkSync(location, witness);
    } catch {
      if (!holds(location, planned)) return false;
      this.commit(staged, location);
      return true;
    }
    this.commit(staged, location);
    return this.#confirm(witness, location, planned);
  }

  /** Removes the file, unless it has changed. */
  remove(location: string, planned: Existing): boolean {
    if (!statOf(location)) return true;
    if (hasChanged(location, planned)) return false;
    const witness = this.#nextPath();
    retrying(() => renameSync(location, witness));
    return this.#confirm(witness, location, planned);
  }

  /** Puts a displaced file back if it was not as planned. */
  #confirm(witness: string, location: string, planned: Existing): boolean {
    if (holds(witness, planned)) return true;
    this.commit(witness, location);
    return false;
  }
}
