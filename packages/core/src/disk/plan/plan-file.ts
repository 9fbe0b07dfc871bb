// Plans a file that the generator owns, or did.
import { commentSyntaxOf } from "../../regions/comment-syntax.js";
import { sidesOfConflict } from "../../regions/conflicts.js";
import { joinKeeps, type KeptText, splitKeeps, withoutKeeps } from "../../regions/keeps.js";
import { isCrlf, markOf, withLineEnding } from "../../regions/lines.js";
import { MarkerError } from "../../regions/markers.js";
import type { CommentSyntax } from "../../output/syntax.js";
import type { Written } from "../manifest/manifest.js";
import { bodiesFor, describeWritten, filledKeeps, type Filling, matchWritten } from "./owned-text.js";
import { conflictIn, normalized, readOwned } from "./read-owned.js";
import { addObstacle, addProblem, type PlanContext, type Step } from "./step.js";

/** A file as the generator gives it. */
export interface Wanted {
  bytes: Buffer;
  /** A copy has no keeps, and its line endings may be data. */
  isCopy: boolean;
  comments?: CommentSyntax;
  executable?: boolean;
  /** The name from data that its path was made of. */
  givenName?: string;
}

/** A file between what is on disk and what is wanted. Keeps may still move between drafts. */
export interface Draft {
  step: Step;
  wanted: Wanted | undefined;
  next: KeptText | undefined;
  /** The user's keeps, by id. */
  filled: Map<string, Filling>;
  versions: Written[];
  /** The file on disk, as UTF-8 without a mark. */
  current: string | undefined;
  /** `next`, with its markers where they are on disk, if that is all that differs and the generator has not moved them. */
  asFormatted?: KeptText;
}

function splitWanted(step: Step, { bytes, isCopy, comments }: Wanted): KeptText {
  if (isCopy) return withoutKeeps(bytes.toString("latin1"));
  const text = normalized(bytes);
  try {
    return splitKeeps(text, comments ?? commentSyntaxOf(step.path));
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    addObstacle(step, `${error.in(step.path)}\nThat is in the generated text: write keeps with <Keep>.`);
    return withoutKeeps(text);
  }
}

function refuseEdit({ step, versions, wanted, filled, current = "" }: Draft): void {
  const { path } = step;
  if (versions.length === 0) {
    const keeps =
      filled.size > 0
        ? " If it is one that the manifest has lost, force the run: its keeps are carried over."
        : "";
    const message = `${path} exists, and this generator did not write it.\nMove it away, or generate another path.${keeps}`;
    return addProblem(step, message, "unknown");
  }
  if (sidesOfConflict(current)) return addProblem(step, conflictIn(path));
  const [fate, home] = wanted
    ? ["overwritten", "a keep or the generator"]
    : ["removed, since it is no longer generated", "a file of your own"];
  addProblem(
    step,
    `${path} was edited outside its keeps, and would be ${fate}.\nMove the edit into ${home}, or undo it.`,
    "edited",
  );
}

/** Names from data that clash are numbered in order, so a change of order gives one's path to another. */
function checkIdentity({ step, wanted, versions, filled }: Draft): void {
  const names = versions.flatMap((version) => version.for ?? []);
  if (filled.size === 0 || !wanted?.givenName || names.length === 0 || names.includes(wanted.givenName))
    return;
  const [was, is] = [names[0], wanted.givenName].map((name) => JSON.stringify(name));
  addProblem(
    step,
    `${step.path} has hand-written code for ${was}, but is now the file of ${is}.\nPut the two in their former order, or move the code to a file of your own and empty the keeps.`,
    "keep",
  );
}

/** `wanted` is undefined for a stale file. `oldPath` is where the history knows it, if that differs. */
export function draftFile(
  { root, history }: PlanContext,
  path: string,
  wanted: Wanted | undefined,
  oldPath = path,
): Draft {
  const existing = root.read(path);
  const step: Step = { path, existing, next: wanted ? "leave" : "remove", problems: [] };
  const versions = history?.versionsOf(oldPath) ?? [];
  const next = wanted && splitWanted(step, wanted);
  const written = (step.entry = next && describeWritten(next));
  const draft: Draft = { step, wanted, next, filled: new Map(), versions, current: undefined };
  if (!existing?.bytes) return draft;

  const [current, onDisk] = readOwned(step, existing.bytes, versions, wanted);
  const asWritten = matchWritten(onDisk, written ? [...versions, written] : versions, next);
  draft.current = current;
  draft.filled = filledKeeps(onDisk, versions, asWritten);
  step.keepsOnDisk = onDisk.keeps.map(({ id }) => id);
  if (history && !asWritten && step.problems.length === 0) refuseEdit(draft);
  checkIdentity(draft);
  const hasSameKeeps = next && next.keeps.length > 0 && next.keeps.length === onDisk.keeps.length;
  if (hasSameKeeps && versions.some(({ hash }) => hash === written?.hash))
    draft.asFormatted = {
      ...next,
      keeps: next.keeps.map((keep, i) => ({ ...keep, indents: onDisk.keeps[i].indents })),
    };
  return draft;
}

/** Decides the bytes, once every keep has found its file. */
export function finishDraft(
  { history }: PlanContext,
  { step, wanted, next, filled, versions, current, asFormatted }: Draft,
): void {
  if (!wanted || !next || !step.entry) return;
  const isText = !wanted.isCopy || !wanted.bytes.includes(0);
  const asksCrlf = isText && next.frames.some(isCrlf);
  step.entry = {
    ...step.entry,
    ...(wanted.givenName && next.keeps.length > 0 && { for: wanted.givenName }),
    ...(asksCrlf && { crlf: true }),
    ...(wanted.executable && { executable: true }),
  };
  step.executable = wanted.executable || (versions.some(({ executable }) => executable) ? false : undefined);
  step.isPrecious = filled.size > 0;

  // CRLF that the generator did not ask for comes from the checkout, and stays.
  const isCheckout =
    history && isText && !asksCrlf && current !== undefined && !versions.some(({ crlf }) => crlf);
  const ending = isCheckout && isCrlf(current) ? "\r\n" : undefined;
  const isCurrent = (text: string): boolean =>
    isCheckout === true && withLineEnding(text, "\n") === withLineEnding(current, "\n");
  const text = joinKeeps(next, bodiesFor(next, filled, step), ending);
  if (isCurrent(text)) return;
  if (asFormatted) {
    const formatted = joinKeeps(asFormatted, new Map(Array.from(filled, ([id, { body }]) => [id, body])));
    if (isCurrent(formatted) || (formatted !== text && formatted === current)) return;
  }
  const mark = wanted.isCopy ? "" : markOf(wanted.bytes.toString("latin1", 0, 3));
  const bytes = Buffer.from(mark + text, "latin1");
  if (!step.existing?.bytes?.equals(bytes)) step.next = bytes;
}
