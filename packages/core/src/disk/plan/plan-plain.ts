// Most files have no keeps, and are either new or unchanged. Planning those takes a look at the disk and one hash.
import { dirname } from "node:path";
import type { ContentOutputFile } from "../../output/output-types.js";
import { statOf } from "../files/output-root.js";
import { utf8Units } from "../files/text-encoding.js";
import { type Entry, hashOf } from "../manifest/manifest.js";
import type { PlanContext, Step } from "./step.js";

/** Bytes that are no UTF-8 are read as U+FFFD, and a carriage return must be recorded. */
const UNLIKE_ON_DISK = /[\r\uFFFD]/;

/** A keep, a carriage return, or what looks like another encoding. */
const NOT_PLAIN = ["keep:", "\r", "\0", "\uFEFF"];

/** Serves one plan, since what it has seen of the disk may be outdated by the next. */
export class PlainPlanner {
  readonly #isThere = new Map<string, boolean>();

  constructor(private readonly context: PlanContext) {}

  /** The step for such a file. Every other case is left to the full plan. */
  plan(path: string, { contents, executable }: ContentOutputFile): Step | undefined {
    const records = this.context.history?.records ?? [];
    if (executable || records.length > 1) return undefined;
    const entry = records.at(0)?.get(path);
    return entry ? this.#unchanged(path, contents, entry) : this.#new(path, contents);
  }

  #unchanged(path: string, contents: string, entry: Entry): Step | undefined {
    if (!("hash" in entry) || entry.keeps || entry.crlf || entry.executable) return undefined;
    if (UNLIKE_ON_DISK.test(contents) || hashOf(utf8Units(contents)) !== entry.hash) return undefined;
    if (this.context.root.readPlainFile(path) !== contents) return undefined;
    return { path, existing: undefined, next: "leave", entry, problems: [] };
  }

  #new(path: string, contents: string): Step | undefined {
    if (NOT_PLAIN.some((text) => contents.includes(text)) || this.#exists(path)) return undefined;
    const next = Buffer.from(contents);
    const hash = hashOf(next.length === contents.length ? contents : next.toString("latin1"));
    return { path, existing: undefined, next, entry: { hash }, problems: [] };
  }

  /** One look at a directory that is not there serves for all its files. */
  #exists(path: string): boolean {
    const { root } = this.context;
    const directory = dirname(path);
    if (!this.#isThere.has(directory)) this.#isThere.set(directory, Boolean(statOf(root.locate(directory))));
    return this.#isThere.get(directory) === true && Boolean(statOf(root.entryOf(path)));
  }
}
