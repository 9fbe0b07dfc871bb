// The text of a whole lock. docs/stable-names.md describes the format.
import type { LockEntry, NameLock } from "../output/lock-types.js";
import { sidesOfConflict } from "../regions/conflicts.js";
import { parseLine, quoteWord, simplePrefixOf, unquote } from "./lock-line.js";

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

function damagedLine(name: string, line: string, why: string): LockError {
  return damagedLock(name, `in the line \`${line.slice(0, 200)}\`, ${why}`);
}

/** Runs `parse`, and reports what it finds wrong with `line`. */
function parsing<T>(name: string, line: string, parse: (line: string) => T): T {
  try {
    return parse(line);
  } catch (error) {
    throw error instanceof SyntaxError ? damagedLine(name, line, error.message) : error;
  }
}

/** Adds the lines of each generator to `sections`. */
function readSections(text: string, name: string, sections: Map<string, string[]>): void {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  checkVersion(lines[0] ?? "", name);
  if (lines.at(-1) !== END)
    throw damagedLock(name, `its last line is not "${END}", so it may have been cut short`);
  let section: string[] | undefined;
  for (const line of lines) {
    if (line[0] === "[" && line.endsWith("]")) {
      const generator = parsing(name, line, () => unquote(line.slice(1, -1)));
      sections.set(generator, (section = sections.get(generator) ?? []));
    } else if (line.startsWith("version ")) checkVersion(line, name);
    else if (line === END) continue;
    else if (section) section.push(line);
    else throw damagedLine(name, line, "no [generator] comes before it");
  }
}

/** Sorts `lines`, and leaves out any that is there twice. */
export const sortedLines = (lines: string[]): string[] =>
  lines.sort().filter((line, i) => line !== lines[i - 1]);

function readEntries(lines: readonly string[], name: string): Pick<NameLock, "entries" | "memberLines"> {
  const entries: LockEntry[] = [];
  const memberLines = new Map<string, string[]>();
  let [prefix, siblings]: [string | undefined, string[]] = [undefined, []];
  for (const line of lines) {
    let own = simplePrefixOf(line);
    if (own === undefined) {
      const entry = parsing(name, line, parseLine);
      if (entry.owner === undefined) entries.push(entry);
      else own = `${quoteWord(entry.scope)} ${entry.owner}.`;
    }
    if (own === undefined) continue;
    if (own !== prefix) memberLines.set((prefix = own), (siblings = memberLines.get(own) ?? []));
    siblings.push(line);
  }
  return { entries, memberLines };
}

/** `parseLock`, for a text that messages call `name`. */
export function parseNamedLock(text: string | undefined, name: string, options: LockOptions): NameLock {
  const { generator = "default", reset = false } = options;
  const sides = text === undefined ? undefined : sidesOfConflict(text);
  const read = new Map<string, string[]>();
  // Both sides of a merge have published their names, so all of them count. One side may have no lock.
  const texts = sides?.filter((side) => side !== "") ?? (text === undefined ? [] : [text]);
  for (const each of texts) readSections(each, name, read);
  const sections = new Map<string, string[]>();
  let own = readEntries([], name);
  for (const [each, unsorted] of read) {
    const lines = sortedLines(unsorted);
    const parsed = readEntries(lines, name);
    if (each === generator) own = parsed;
    sections.set(each, lines);
  }
  const generators = [...sections.keys()];
  return {
    name,
    generator,
    generators,
    ...own,
    sections,
    isReset: reset,
    hasConflict: sides !== undefined,
    text,
  };
}

/** A lock from its text, for a program that saves the text itself. With no text, it is a new one. */
export function parseLock(text?: string, options: LockOptions = {}): NameLock {
  return parseNamedLock(text, "The lock", options);
}

/** The lines that a lock has for a generator, as one text. */
export const sectionOf = (lock: NameLock, generator = lock.generator): string | undefined =>
  lock.sections.get(generator)?.join("\n");

/** The text of `lock`, with `section` as the lines of its generator. */
export function formatLock(lock: NameLock, section: string): string {
  const sections = [...new Set([...lock.generators, lock.generator])].sort().map((generator) => {
    const lines = generator === lock.generator ? section : sectionOf(lock, generator);
    return `[${quoteWord(generator)}]\n${lines && `${lines}\n`}\n`;
  });
  return `${HEADER}\nversion ${VERSION}\n\n${sections.join("")}${END}\n`;
}
