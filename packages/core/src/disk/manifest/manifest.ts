// The record of what each generator wrote. docs/files-on-disk.md describes the format.
import { hash } from "node:crypto";
import type { MarkerIndents } from "../../regions/keeps.js";
import { sidesOfConflict } from "../../regions/conflicts.js";
import { withLineFeeds } from "../../regions/lines.js";
import { isWritablePath, type OutputRoot } from "../files/output-root.js";
import { decodeText } from "../files/decode-text.js";
import { refuseToWrite } from "../files/write-error.js";

const VERSION = 1;

/** What a generator last wrote in one place: a whole file, or under one hook. */
export interface Written {
  /** Of the text outside its keeps. */
  hash: string;
  /** Of each keep's starting content. */
  keeps?: Record<string, string>;
  /** The indentation of the keeps' markers, where they have any. */
  indents?: Record<string, MarkerIndents>;
  /** For a file with keeps and `safeName`: the name that it was given. */
  for?: string;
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
  return hash("sha256", withLineFeeds(units)).slice(0, 32);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isAbsentOrRecordOf(value: unknown, accepts: (item: unknown) => boolean): boolean {
  return value === undefined || (isRecord(value) && Object.values(value).every(accepts));
}

function isWritten(value: unknown): value is Written {
  const isText = (item: unknown): boolean => typeof item === "string";
  return (
    isRecord(value) &&
    isText(value.hash) &&
    isAbsentOrRecordOf(value.keeps, isText) &&
    isAbsentOrRecordOf(
      value.indents,
      (pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText),
    )
  );
}

function isEntry(value: unknown): value is Entry {
  if (isRecord(value) && "embeds" in value)
    return isRecord(value.embeds) && Object.values(value.embeds).every(isWritten);
  return isWritten(value);
}

function refuseDamaged(name: string, why: string): never {
  return refuseToWrite(
    name,
    `${name} ${why}.\nRestore it from version control, or move it away: files that are unchanged are then taken over.`,
  );
}

function parseManifest(text: string, name: string): Manifest {
  const damaged = (why: string): never => refuseDamaged(name, why);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    damaged("is not JSON");
  }
  if (isRecord(data) && typeof data.version === "number" && data.version > VERSION) {
    refuseToWrite(
      name,
      `${name} has version ${data.version}, and this Pewter reads up to ${VERSION}.\nUpgrade Pewter.`,
    );
  }
  if (!isRecord(data) || data.version !== VERSION || !isRecord(data.generators))
    return damaged("is not a manifest");
  function readFiles(given: unknown): Map<string, Entry> {
    const files = isRecord(given) ? given : damaged("is not a manifest");
    const entries = new Map<string, Entry>();
    for (const path of Object.keys(files)) {
      const entry = files[path];
      if (!isWritablePath(path)) damaged(`lists ${JSON.stringify(path)}, which is no path within the output`);
      entries.set(path, isEntry(entry) ? entry : damaged(`has a damaged entry for ${path}`));
    }
    return entries;
  }
  return new Map(Object.entries(data.generators).map(([generator, files]) => [generator, readFiles(files)]));
}

/** A merge takes whole lines from each side, so the commas at their ends may no longer fit. */
function withCommasMended(text: string): string {
  return text.replace(/\}(?=\s*\n\s*")/g, "},").replace(/,(?=\s*\n\s*\})/g, "");
}

/** The manifest at `path`. If a merge has left a conflict in it: ours, and then theirs. */
export function readManifests(root: OutputRoot, path: string): [Manifest] | [Manifest, Manifest] {
  const existing = root.read(path);
  if (!existing) return [new Map()];
  const bytes = existing.bytes ?? refuseToWrite(path, `${path} is not a file.\nMove it away.`);
  let text: string;
  try {
    text = decodeText(bytes, path);
  } catch {
    return refuseDamaged(path, "is not JSON");
  }
  const sides = sidesOfConflict(text);
  if (!sides) return [parseManifest(text, path)];
  const parse = (side: string): Manifest =>
    side.trim() ? parseManifest(withCommasMended(side), path) : new Map();
  return [parse(sides[0]), parse(sides[1])];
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
