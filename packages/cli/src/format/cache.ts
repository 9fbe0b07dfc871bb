// What the formatters made of a generator's files, in the user's cache directory. Any trouble with it only costs time.
import { cacheDirectory } from "@pewter-js/loader/internal/command";
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { digest } from "./settings-files.js";

const LIFETIME = 30 * 24 * 60 * 60 * 1000;

/** For each path: the digest of a text and its settings, and the result, which is left out if it is that text. */
type Entries = Map<string, [key: string, result?: string | null]>;

function cacheFile(slot: string): string | undefined {
  const directory = cacheDirectory();
  // A watch passes over folders that are named like this.
  return directory && join(directory, ".pewter-formatted", `${digest(slot)}.pewter`);
}

function read(file: string): Entries {
  const text = readFileSync(file, "utf8");
  const json = text.slice(text.indexOf("\n") + 1);
  return new Map(text.startsWith(digest(json)) ? JSON.parse(json) : []);
}

function write(file: string, entries: Entries): void {
  const [folder, temporary, json] = [dirname(file), `${file}.${randomUUID()}`, JSON.stringify([...entries])];
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(temporary, `${digest(json)}\n${json}`, { mode: 0o600 });
  renameSync(temporary, file);
  for (const other of readdirSync(folder).map((name) => join(folder, name)))
    if (/\.pewter(\.[\w-]+)?$/.test(other) && Date.now() - statSync(other).mtimeMs > LIFETIME) rmSync(other);
}

export class FormatCache {
  #file: string | undefined;
  #entries: Entries = new Map();

  /** Each `slot` has a file of its own. */
  constructor(slot: string) {
    try {
      const file = (this.#file = cacheFile(slot));
      if (file) this.#entries = read(file);
    } catch {
      // There is none yet.
    }
  }

  /** Undefined if it is not known. */
  get(path: string, key: string, text: string): string | null | undefined {
    const [known, result = text] = this.#entries.get(path) ?? [];
    return known === key ? result : undefined;
  }

  set(path: string, key: string, text: string, result: string | null): void {
    this.#entries.set(path, result === text ? [key] : [key, result]);
  }

  save(): void {
    try {
      if (this.#file) write(this.#file, this.#entries);
    } catch {
      // A home directory may be read-only.
    }
  }
}
