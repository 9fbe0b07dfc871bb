// Reads a generated file as it is on disk, where an editor, a formatter or a merge may have been at it.
import { commentSyntaxOf } from "../../regions/comment-syntax.js";
import { sidesOfConflict } from "../../regions/conflicts.js";
import { type KeptText, splitKeeps, withoutKeeps } from "../../regions/keeps.js";
import { markOf } from "../../regions/lines.js";
import { MarkerError } from "../../regions/markers.js";
import type { CommentSyntax } from "../../output/syntax.js";
import { readRawText, utf8Units } from "../files/text-encoding.js";
import type { Written } from "../manifest/manifest.js";
import { matchWritten } from "./owned-text.js";
import { addObstacle, addProblem, type Step } from "./step.js";

/** The bytes of the text as UTF-8, without a mark. An editor may have saved it as UTF-16, or added one: neither is an edit. */
export function normalized(bytes: Buffer): string {
  const { units } = readRawText(bytes);
  const text = units.slice(markOf(units).length);
  return units.length === bytes.length ? text : utf8Units(text);
}

/** A file's comments may have changed, or not be known any more, so keeps that are expected are looked for in any. */
function splitAsRecorded(text: string, syntax: CommentSyntax | undefined, expectsKeeps: boolean): KeptText {
  const split = splitKeeps(text, syntax);
  return split.keeps.length === 0 && expectsKeeps ? splitKeeps(text, undefined) : split;
}

/** If a merge's conflicts are all between two generated texts, and the keeps are the same on both sides: one side. */
function withoutConflicts(
  text: string,
  split: (text: string) => KeptText,
  versions: Written[],
): KeptText | undefined {
  const [ours, theirs] = sidesOfConflict(text)?.map(split) ?? [];
  if (!ours || !matchWritten(ours, versions) || !matchWritten(theirs, versions)) return undefined;
  const bodies = ({ keeps }: KeptText): string => JSON.stringify(keeps.map(({ id, body }) => [id, body]));
  return bodies(ours) === bodies(theirs) ? ours : undefined;
}

/** The file's text, and that text cut at its keeps. */
export function readOwned(
  step: Step,
  bytes: Buffer,
  versions: Written[],
  { isCopy, comments }: { isCopy?: boolean; comments?: CommentSyntax } = {},
): [string, KeptText] {
  const raw = withoutKeeps(bytes.toString("latin1"));
  const keepless = versions.filter(({ keeps }) => !keeps);
  if ((isCopy && versions.length === 0) || (keepless.length > 0 && matchWritten(raw, keepless)))
    return [raw.frames[0], raw];
  const text = normalized(bytes);
  const expectsKeeps = [...versions, step.entry].some((entry) => entry && "keeps" in entry);
  const split = (each: string): KeptText =>
    splitAsRecorded(each, comments ?? commentSyntaxOf(step.path), expectsKeeps);
  try {
    return [text, withoutConflicts(text, split, versions) ?? split(text)];
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    if (sidesOfConflict(text)) addObstacle(step, conflictIn(step.path));
    else addProblem(step, `${error.in(step.path)}\nMend its markers.`);
    return [text, withoutKeeps(text)];
  }
}

export function conflictIn(path: string): string {
  return `${path} has a merge conflict.\nResolve it, so that its keeps hold the code that you want. Either side will do for generated text.`;
}
