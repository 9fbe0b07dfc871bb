// The record of what each generator wrote. docs/files-on-disk.md describes the format.
import { createHash } from "node:crypto";
import { isWritablePath, type OutputRoot } from "./output-root.js";
import { decodeText } from "./decode-text.js";
import { refuseToWrite } from "./write-error.js";

const VERSION = 1;

/** What a generator last wrote in one place: a whole file, or under one hook. */
export interface Written {
  /** Of the text outside its keeps. */
  hash: string;
  /** Of each keep's starting content. */
  keeps?: Record<string, string>;
  /** The generator itself asked for CRLF. */
  crlf?: true;
  /** The generator made the file executable. */
  executable?: true;
}

/** A whole file, or the hooks of a hand-written one. */
export type Entry = Written | { embeds: Record<string, Written> };

/** Entries by generator, and then by path. */
export type Manifest = Map<string, Map<string, Entry>>;

/** Line endings do not count, since git may change them on checkout. */
export function hashOf(units: string): string {
  return createHash("sha256").update(units.replace(/\r\n?/g, "\n")).digest("hex").slice(0, 32);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isWritten(value: unknown): value is Written {
  if (!isRecord(value) || typeof value.hash !== "string") return false;
  return (
    value.keeps === undefined ||
    (isRecord(value.keeps) && Object.values(value.keeps).every((hash) => typeof hash === "string"))
  );
}

function isEntry(value: unknown): value is Entry {
  if (isRecord(value) && "embeds" in value)
    return isRecord(value.embeds) && Object.values(value.embeds).every(isWritten);
  return isWritten(value);
}

function parseManifest(bytes: Buffer, name: string): Manifest {
  const damaged = (why: string): never =>
    refuseToWrite(
      name,
      `${name} ${why}.\nRestore it from version control, or delete it: files that are unchanged are then taken over.`,
    );
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes, name));
  } catch {
    damaged(/^<{7} /m.test(bytes.toString()) ? "has a merge conflict" : "is not JSON");
  }
  if (isRecord(data) && typeof data.version === "number" && data.version > VERSION) {
    refuseToWrite(
      name,
      `${name} has version ${data.version}, and this Pewter reads up to ${VERSION}.\nUpgrade Pewter.`,
    );
  }
  if (!isRecord(data) || data.version !== VERSION || !isRecord(data.generators))
    return damaged("is not a manifest");
  const readFiles = (files: unknown): [string, Entry][] =>
    Object.entries(isRecord(files) ? files : damaged("is not a manifest")).map(([path, entry]) => {
      if (!isWritablePath(path)) damaged(`lists ${JSON.stringify(path)}, which is no path within the output`);
      return [path, isEntry(entry) ? entry : damaged(`has a damaged entry for ${path}`)];
    });
  return new Map(
    Object.entries(data.generators).map(([generator, files]) => [generator, new Map(readFiles(files))]),
  );
}

export function readManifest(root: OutputRoot, path: string): Manifest {
  const existing = root.read(path);
  if (!existing) return new Map();
  return parseManifest(existing.bytes ?? refuseToWrite(path, `${path} is not a file.\nRemove it.`), path);
}

function sorted<T>(map: Iterable<[string, T]>): [string, T][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function sortedRecord<T>(entries: Iterable<[string, T]>): Record<string, T> {
  return Object.fromEntries(sorted(entries));
}

/** One line for each file, so that diffs and merges are small. */
export function formatManifest(manifest: Manifest): string {
  const generators = sorted(manifest)
    .filter(([, files]) => files.size > 0)
    .map(([name, files]) => {
      const lines = sorted(files).map(
        ([path, entry]) => `      ${JSON.stringify(path)}: ${JSON.stringify(entry)}`,
      );
      return `\n    ${JSON.stringify(name)}: {\n${lines.join(",\n")}\n    }`;
    });
  return `{\n  "version": ${VERSION},\n  "generators": {${generators.join(",")}\n  }\n}\n`;
}
