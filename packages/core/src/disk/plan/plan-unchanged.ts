import type { ContentOutputFile } from "../../output/output-types.js";
import { hashOf } from "../manifest/manifest.js";
import type { PlanContext, Step } from "./step.js";

/**
 * Most runs leave most files alone. This is the step for a file with no keeps that is, on disk and in the manifest, just
 * what the generator gives. It takes one read and one hash, and leaves every other case to the full plan.
 */
export function planUnchanged(
  { root, history }: PlanContext,
  path: string,
  file: ContentOutputFile,
): Step | undefined {
  const entry = history?.records.length === 1 ? history.records[0].get(path) : undefined;
  if (!entry || !("hash" in entry) || entry.keeps || entry.crlf || entry.executable || file.executable)
    return undefined;
  const { contents } = file;
  // Bytes that are no UTF-8 are read as U+FFFD, and a carriage return must be recorded.
  if (/[\r\uFFFD]/.test(contents)) return undefined;
  const units =
    Buffer.byteLength(contents) === contents.length ? contents : Buffer.from(contents).toString("latin1");
  if (hashOf(units) !== entry.hash || root.readPlainFile(path) !== contents) return undefined;
  return { path, existing: undefined, next: "leave", entry, problems: [] };
}
