// Reads a lock of names, and works out its next text.
import { readFileSync, realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import {
  damagedLock,
  formatLock,
  LockError,
  type LockOptions,
  parseNamedLock,
  sectionOf,
} from "../lock/lock-text.js";
import type { NameLock, UpdatedLock } from "../output/lock-types.js";
import { decodeText } from "./files/decode-text.js";
import { type Existing, MANIFEST, type OutputRoot, statOf } from "./files/output-root.js";
import { refuseToWrite } from "./files/write-error.js";
import type { LockChange } from "./plan/step.js";
import type { OutputFile } from "../output/output-types.js";

interface LockFile {
  /** Where it really is, if its path is a link. */
  location: string;
  existing: Existing | undefined;
  text: string | undefined;
}

function readLockFile(path: string, name: string): LockFile {
  if (!statOf(path)) return { location: path, existing: undefined, text: undefined };
  let location: string;
  try {
    location = realpathSync(path);
  } catch {
    throw new LockError(`${name} is a link that leads nowhere.\nRestore the lock, or remove the link.`);
  }
  const stats = statOf(location);
  if (!stats?.isFile())
    throw new LockError(`${name} is not a file.\nGive the lock a path of its own, such as names.lock.`);
  const bytes = readFileSync(location);
  try {
    return { location, existing: { stats, bytes }, text: decodeText(bytes, name) };
  } catch {
    throw damagedLock(name, "it is not UTF-8 or UTF-16");
  }
}

/**
 * The lock of public names at `path`, for `render`'s `lock`. If there is no file, it is a new one. It throws
 * a `LockError` if the file is damaged, or is from a later version of Pewter.
 */
export function readLock(path: string, options: LockOptions = {}): NameLock {
  const absolute = resolve(path);
  return { ...parseNamedLock(readLockFile(absolute, path).text, path, options), path: absolute };
}

/** Another generator may have saved its own names in the file since it was read. */
function nextText({ previous, section }: UpdatedLock, text: string | undefined): string | undefined {
  const { name, generator } = previous;
  const now = text === previous.text ? previous : parseNamedLock(text, name, { generator });
  const own = sectionOf(now);
  if (own === section) return now.hasConflict ? formatLock(now, section) : undefined;
  if (now !== previous && own !== sectionOf(previous))
    throw new LockError(`${name} has changed since the names were chosen.\nRun again.`);
  return formatLock(now, section);
}

/** @internal What is to be saved of a render's lock, if anything. */
export function planLock(
  lock: UpdatedLock | undefined,
  root: OutputRoot,
  files: OutputFile[],
): LockChange | undefined {
  const path = lock?.previous.path;
  if (!lock?.isChanged || path === undefined) return undefined;
  try {
    const { location, existing, text } = readLockFile(path, lock.previous.name);
    const inOutput = relative(root.directory, location).replaceAll(sep, "/");
    if (inOutput === MANIFEST || files.some((file) => file.path === inOutput))
      throw new LockError(
        `${lock.previous.name} is both the lock and a file of the output.\nGive the lock another path.`,
      );
    const next = nextText(lock, text);
    if (next === undefined) return undefined;
    return { path, location, existing, text: text?.includes("\r\n") ? next.replaceAll("\n", "\r\n") : next };
  } catch (error) {
    if (error instanceof LockError) refuseToWrite(path, error.message);
    throw error;
  }
}
