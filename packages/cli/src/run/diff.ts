import type { FileChange } from "@pewter-js/core";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Core } from "../modules/modules.js";
import { shownPath } from "../terminal/shown-path.js";
import { textOf } from "../modules/text-of.js";
import type { Outcome } from "./plan.js";

/** Finding the shortest diff of two texts that have little in common takes minutes. */
const MOST_EDITS = 2000;

function diffOfFile({ before, after }: FileChange, name: string, core: Core, context = 3): string[] {
  const [from, to] = [before, after].map((bytes) => (bytes ? textOf(bytes, core) : ""));
  const header = [`--- ${before ? name : "/dev/null"}`, `+++ ${after ? name : "/dev/null"}`];
  if (from.includes("\0") || to.includes("\0")) return [...header, "\\ The binary contents differ"];
  // Most runs show no diff, and need not load this.
  const { structuredPatch }: typeof import("diff") = createRequire(import.meta.url)("diff");
  const patch = structuredPatch(name, name, from, to, "", "", {
    context,
    maxEditLength: before && after ? MOST_EDITS : Infinity,
  });
  if (!patch) return [...header, `\\ More than ${MOST_EDITS} lines differ`];
  if (patch.hunks.length === 0 && before && after) return [...header, "\\ The encoding differs"];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return header.concat(
    patch.hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
  );
}

/** The lines of a unified diff from what is on disk to what the generator would write. */
export function diffOf({ result, core }: Outcome): string[] {
  if (!result) return [];
  const changes = result.lock ? [...result.changes, result.lock] : result.changes;
  return changes.flatMap((change) =>
    diffOfFile(change, shownPath(resolve(result.directory, change.path)), core),
  );
}

const SHORT = { lines: 12, columns: 120 };

/** The start of a diff the other way round, which shows what someone has done to a generated file. */
export function editDiff({ path, before, after }: FileChange, core: Core): string {
  const lines = diffOfFile({ path, before: after, after: before }, path, core, 0).slice(2);
  const shown = lines
    .slice(0, SHORT.lines)
    .map((line) => (line.length > SHORT.columns ? `${line.slice(0, SHORT.columns)}…` : line.trimEnd()));
  const rest = lines.length > SHORT.lines ? ["… --check shows all of it"] : [];
  return ["--- generated", "+++ on disk", ...shown, ...rest].map((line) => `  ${line}`).join("\n");
}
