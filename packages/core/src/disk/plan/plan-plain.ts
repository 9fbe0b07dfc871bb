// Most files have no keeps, and are either new or unchanged. Planning those takes a look at the disk and one hash.
import type { ContentOutputFile } from "../../output/output-types.js";
import { utf8Units } from "../files/text-encoding.js";
import { type Entry, hashOf } from "../manifest/manifest.js";
import type { PlanContext, Step } from "./step.js";

/** Bytes that are no UTF-8 are read as U+FFFD, and a carriage return must be recorded. */
const UNLIKE_ON_DISK = /[\r\uFFFD]/;

/** A keep, a carriage return, or what looks like another encoding. */
const NOT_PLAIN = ["keep:", "\r", "\0", "\uFEFF"];

function planUnchanged(
  { root }: PlanContext,
  path: string,
  contents: string,
  entry: Entry,
): Step | undefined {
  if (!("hash" in entry) || entry.keeps || entry.crlf || entry.executable || UNLIKE_ON_DISK.test(contents))
    return undefined;
  if (hashOf(utf8Units(contents)) !== entry.hash || root.readPlainFile(path) !== contents) return undefined;
  return { path, existing: undefined, next: "leave", entry, problems: [] };
}

function planNew({ root }: PlanContext, path: string, contents: string): Step | undefined {
  if (NOT_PLAIN.some((text) => contents.includes(text)) || root.read(path)) return undefined;
  const next = Buffer.from(contents);
  const hash = hashOf(next.length === contents.length ? contents : next.toString("latin1"));
  return { path, existing: undefined, next, entry: { hash }, problems: [] };
}

/** The step for such a file. Every other case is left to the full plan. */
export function planPlain(context: PlanContext, path: string, file: ContentOutputFile): Step | undefined {
  const records = context.history?.records ?? [];
  if (file.executable || records.length > 1) return undefined;
  const entry = records.at(0)?.get(path);
  return entry ? planUnchanged(context, path, file.contents, entry) : planNew(context, path, file.contents);
}
