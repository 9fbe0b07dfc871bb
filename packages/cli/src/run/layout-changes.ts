import type { FileChange, WriteResult } from "@pewter-js/core";
import type { Problem } from "./problem.js";
import { filesByPath, type Rendered } from "./rendered.js";

/** Whether two texts have the same letters and digits. A formatter may sort imports, recase numbers and drop zeros. */
function differInLayout(a: Uint8Array, b: Uint8Array): boolean {
  const counts = new Int32Array(256);
  for (let i = 0; i < a.length; i++) counts[a[i]]++;
  for (let i = 0; i < b.length; i++) counts[b[i]]--;
  const [one, nine, upperA, upperZ, toLower] = [0x31, 0x39, 0x41, 0x5a, 0x20];
  for (let digit = one; digit <= nine; digit++) if (counts[digit] !== 0) return false;
  for (let letter = upperA; letter <= upperZ; letter++)
    if (counts[letter] + counts[letter + toLower] !== 0) return false;
  return true;
}

/** A change that a formatter may be the cause of. */
export interface Suspect extends FileChange {
  before: Uint8Array;
  after: Uint8Array;
  /** The run would refuse it. */
  isRefused: boolean;
}

/** The changes of a plan to ask a formatter about: files that seem edited, or that differ in layout alone. */
export function suspectsIn(
  rendered: Rendered,
  { changes }: WriteResult,
  problems: readonly Problem[],
): Suspect[] {
  if (changes.length === 0 || !rendered.source) return [];
  // An older core does not say what kind a problem is.
  const edits = problems.filter(({ canForce, kind }) => canForce && kind !== "keep");
  const refused = new Set(edits.map(({ path }) => path));
  // An embed can be formatted only in its place, so that waits for the plan.
  const files = rendered.job.format ? filesByPath(rendered) : undefined;
  const isEmbed = (path: string): boolean => files?.get(path)?.some((file) => "embed" in file) ?? false;
  return changes.flatMap(({ path, before, after }) => {
    const isRefused = refused.has(path);
    return before && after && (isRefused || isEmbed(path) || differInLayout(before, after))
      ? { path, before, after, isRefused }
      : [];
  });
}
