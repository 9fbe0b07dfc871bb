// What earlier processes compiled, in the user's own cache directory. Any trouble with it only costs time.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

// Taken now, since a watch replaces them to learn what a generator reads.
const { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } = fs;

const MOST_ENTRIES = 2000;
const MOST_BYTES = 50_000_000;

/** An entry, or one that was being written. Nothing else in the directory is ever removed. */
const OWN_FILE = /^[0-9a-f]{64}\.pewter(?:\.[0-9a-f-]{36})?$/;

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Entries are run as code, so a directory that anyone else can write to is not used. */
function openDirectory(): string | undefined {
  const { PEWTER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PEWTER_CACHE === "0") return undefined;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA].find((path) => path && isAbsolute(path));
  const directory = PEWTER_CACHE || join(base ?? join(homedir(), ".cache"), "pewter");
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(directory);
  const isPrivate = !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0);
  return isPrivate ? resolve(directory) : undefined;
}

/** Removes the oldest entries that are over the bounds. */
function prune(directory: string): void {
  const entries = readdirSync(directory)
    .filter((name) => OWN_FILE.test(name))
    .map((name) => join(directory, name))
    .flatMap((path) => orNothing(() => ({ path, stats: statSync(path) })) ?? [])
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const [i, { path, stats }] of entries.entries()) {
    bytes += stats.size;
    if (i >= MOST_ENTRIES || bytes > MOST_BYTES) rmSync(path, { force: true });
  }
}

/** An entry starts with a digest of its key and its contents, which neither a stale nor a damaged one matches. */
function read(path: string, key: string): string | undefined {
  const entry = readFileSync(path, "utf8");
  const json = entry.slice(entry.indexOf("\n") + 1);
  return entry.startsWith(digest(key + json)) ? json : undefined;
}

function write(path: string, key: string, json: string): void {
  const temporary = `${path}.${randomUUID()}`;
  try {
    writeFileSync(temporary, `${digest(key + json)}\n${json}`, { flag: "wx", mode: 0o600 });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

let opened: { directory: string | undefined } | undefined;
let isPruned = false;

/** The user's cache directory, unless it is turned off or cannot be trusted. */
export function cacheDirectory(): string | undefined {
  return (opened ??= { directory: orNothing(openDirectory) }).directory;
}

/**
 * The result of `make`, which is plain data, or what it gave before for this slot and these inputs.
 * A slot holds one result, so that editing a file does not fill the cache.
 */
export function cached<Result>(slot: string, inputs: () => string, make: () => Result): Result {
  const directory = cacheDirectory();
  const key = directory && orNothing(() => digest(slot + inputs()));
  if (!directory || !key) return make();
  const path = join(directory, `${digest(slot)}.pewter`);
  const json = orNothing(() => read(path, key));
  if (json) return JSON.parse(json);
  const result = make();
  orNothing(() => write(path, key, JSON.stringify(result)));
  if (!isPruned) orNothing(() => prune(directory));
  isPruned = true;
  return result;
}
