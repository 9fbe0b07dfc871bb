// The text of a whole lock. docs/stable-names.md describes the format.
import type { LockEntry, NameLock } from "../output/lock-types.js";
import { sidesOfConflict } from "../regions/conflicts.js";
import { parseLine, quoteWord, unquote } from "./lock-line.js";

const VERSION = 1;
const HEADER =
  "# The public names of generated code, and what each stands for. Pewter writes this file. Commit it.";
const END = "end";

/** What `readLock` and `parseLock` throw for a lock that is damaged, or is from a later version of Pewter. */
export class LockError extends Error {
  override name = "LockError";
}

/** Options of `readLock` and `parseLock`. */
export interface LockOptions {
  /** Whose names to use, where generators share a lock. Defaults to `"default"`. */
  generator?: string;
  /** Choose all names afresh, and forget those that have gone. A name may then come to mean something else. */
  reset?: boolean;
}

export function damagedLock(name: string, why: string): LockError {
  return new LockError(
    `${name} is damaged: ${why}.\nRestore it from version control. If you delete it, all names are chosen afresh.`,
  );
}

function checkVersion(line: string, name: string): void {
  const version = Number(/^version (\d+)$/.exec(line)?.[1]);
  if (version > VERSION)
    throw new LockError(
      `${name} has version ${version}, and this Pewter reads up to ${VERSION}.\nUpgrade Pewter.`,
    );
  if (version !== VERSION) throw damagedLock(name, `it does not start with "version ${VERSION}"`);
}

/** The entries of each generator, by their lines. */
type Sections = Map<string, Map<string, LockEntry>>;

function readSections(text: string, name: string, sections: Sections): void {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  checkVersion(lines[0] ?? "", name);
  if (lines.at(-1) !== END)
    throw damagedLock(name, `its last line is not "${END}", so it may have been cut short`);
  let section: Map<string, LockEntry> | undefined;
  for (const line of lines) {
    try {
      if (line.startsWith("version ")) checkVersion(line, name);
      else if (line[0] === "[" && line.endsWith("]")) {
        const generator = unquote(line.slice(1, -1));
        sections.set(generator, (section = sections.get(generator) ?? new Map()));
      } else if (line === END) continue;
      else if (section) section.set(line, parseLine(line));
      else throw new SyntaxError("no [generator] comes before it");
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw damagedLock(name, `in the line \`${line.slice(0, 200)}\`, ${error.message}`);
    }
  }
}

/** `parseLock`, for a text that messages call `name`. */
export function parseNamedLock(text: string | undefined, name: string, options: LockOptions): NameLock {
  const { generator = "default", reset = false } = options;
  const sides = text === undefined ? undefined : sidesOfConflict(text);
  const sections: Sections = new Map();
  // Both sides of a merge have published their names, so all of them count.
  for (const side of sides ?? [text])
    if (side !== undefined && (side || !sides)) readSections(side, name, sections);
  const own = sections.get(generator) ?? new Map<string, LockEntry>();
  const sorted = new Map(Array.from(sections, ([each, entries]) => [each, [...entries.keys()].sort()]));
  return {
    name,
    generator,
    generators: [...sections.keys()],
    entries: (sorted.get(generator) ?? []).flatMap((line) => own.get(line) ?? []),
    sections: sorted,
    isReset: reset,
    hasConflict: sides !== undefined,
    text,
  };
}

/** A lock from its text, for a program that saves the text itself. With no text, it is a new one. */
export function parseLock(text?: string, options: LockOptions = {}): NameLock {
  return parseNamedLock(text, "The lock", options);
}

/** The text of `lock`, with `lines` as those of its generator. */
export function formatLock(lock: NameLock, lines: readonly string[]): string {
  const sections = [...new Map(lock.sections).set(lock.generator, lines)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([generator, own]) => `${[`[${quoteWord(generator)}]`, ...own].join("\n")}\n\n`);
  return `${HEADER}\nversion ${VERSION}\n\n${sections.join("")}${END}\n`;
}

export function areSameLines(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  return a?.length === b?.length && (a ?? []).every((line, i) => line === b?.[i]);
}
