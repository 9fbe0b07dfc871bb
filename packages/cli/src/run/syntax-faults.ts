// Parses the files that a plan creates or changes.
import type { ContentOutputFile, SyntaxProblem, WriteResult } from "@pewter-js/core";
import { filledIds, keepBodies } from "../provenance/regions.js";
import { textOf } from "../modules/text-of.js";
import { parseAs } from "./parse-files.js";
import { filesByPath, type Rendered } from "./rendered.js";

/** A file that does not parse. */
export interface FaultyFile {
  /** Its path in the plan. */
  path: string;
  file: ContentOutputFile;
  /** As it was rendered. The faults are in this text. */
  text: string;
  faults: SyntaxProblem[];
  /** It stops the run. Otherwise it gets a warning. */
  blocks: boolean;
}

/** Whether a fault is in one of the keeps that the user has filled, or on the line of code after one. */
function isAtFilledKeep(
  { offset }: SyntaxProblem,
  text: string,
  written: string,
  file: ContentOutputFile,
): boolean {
  const filled = filledIds(written, text, file);
  return keepBodies(text, file).some(
    ({ id, start, end }) =>
      filled.has(id) && start <= offset && /^(.*\r?\n\s*.*)?$/.test(text.slice(end, Math.max(end, offset))),
  );
}

/** The generator's own text is what is parsed, so that nothing in a keep can stop a run. */
export function faultyFilesIn(rendered: Rendered, { changes }: WriteResult): FaultyFile[] {
  const { core, job, originals, unformattable } = rendered;
  if (!job.syntaxCheck || changes.length === 0) return [];
  const files = filesByPath(rendered);
  return changes.flatMap(({ path, after }) => {
    const [file] = files.get(path) ?? [];
    if (!after || !file || !("contents" in file)) return [];
    const text = originals.get(file) ?? file.contents;
    const faults = parseAs(core, file, text);
    if (faults.length === 0) return [];
    // A keep may be there for the user to complete a statement.
    const written = textOf(after, core);
    const hasFilledKeep = filledIds(written, file.contents, file).size > 0;
    if (hasFilledKeep && parseAs(core, file, written).length === 0) return [];
    const isGenerators = (fault: SyntaxProblem): boolean =>
      !hasFilledKeep || !isAtFilledKeep(fault, text, written, file);
    const mustParse = faults[0].severity === "error" || unformattable.has(file);
    return { path, file, text, faults, blocks: mustParse && faults.some(isGenerators) };
  });
}
