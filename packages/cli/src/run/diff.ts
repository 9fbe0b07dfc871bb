import type { FileChange } from "@pewter-js/core";
import { structuredPatch } from "diff";
import { join } from "node:path";
import type { Core } from "../load/modules.js";
import { shownPath } from "../terminal/shown-path.js";
import { textOf } from "../terminal/text-of.js";
import type { Outcome } from "./outcomes.js";

/** Finding the shortest diff of two texts that have little in common takes minutes. */
const MOST_EDITS = 2000;

function diffOfFile({ before, after }: FileChange, name: string, core: Core): string[] {
  const [from, to] = [before, after].map((bytes) => (bytes ? textOf(bytes, core) : ""));
  const header = [`--- ${before ? name : "/dev/null"}`, `+++ ${after ? name : "/dev/null"}`];
  if (from.includes("\0") || to.includes("\0")) return [...header, "\\ The binary contents differ"];
  const patch = structuredPatch(name, name, from, to, "", "", {
    context: 3,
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
  return (
    result?.changes.flatMap((change) =>
      diffOfFile(change, shownPath(join(result.directory, change.path)), core),
    ) ?? []
  );
}
