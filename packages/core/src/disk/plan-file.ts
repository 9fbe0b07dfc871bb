// Plans a file that the generator owns, or did.
import { commentSyntaxOf } from "../components/files/comment-syntax.js";
import type { CommentSyntax } from "../symbols/language.js";
import { joinKeeps, type KeptText, splitKeeps } from "./keeps.js";
import { isCrlf, MarkerError, withLineEnding } from "./lines.js";
import type { Written } from "./manifest.js";
import { describeWritten, filledKeeps, isAsWritten } from "./owned-text.js";
import { addProblem, type PlanContext, type Step } from "./step.js";
import { markOf, readRawText, utf8Units } from "./text-encoding.js";

/** A file as the generator gives it. */
export interface Wanted {
  bytes: Buffer;
  /** A copy has no keeps, and its line endings may be data. */
  isCopy: boolean;
  comments?: CommentSyntax;
  executable?: boolean;
}

/** A file between what is on disk and what is wanted. Keeps may still move between drafts. */
export interface Draft {
  step: Step;
  wanted: Wanted | undefined;
  next: KeptText | undefined;
  /** The keeps on disk, filled or not. */
  idsOnDisk: Set<string>;
  /** The user's keeps, by id. */
  bodies: Map<string, string>;
  versions: Written[];
  /** It may have been written by a run that was cut short. */
  isUnconfirmed: boolean;
  /** The file on disk, as UTF-8 without a mark. */
  current: string | undefined;
}

const whole = (text: string): KeptText => ({ frames: [text], keeps: [] });

/** An editor may have saved the file as UTF-16, or added a mark. Neither is an edit. */
function normalized(bytes: Buffer, isCopy: boolean): string {
  const raw = isCopy ? undefined : readRawText(bytes);
  if (!raw) return bytes.toString("latin1");
  const units = raw.units.slice(markOf(raw.units).length);
  return raw.units.length === bytes.length ? units : utf8Units(units);
}

function split(step: Step, text: string, syntax: CommentSyntax | undefined, isGenerated: boolean): KeptText {
  try {
    return splitKeeps(text, syntax);
  } catch (error) {
    if (!(error instanceof MarkerError)) throw error;
    const fix = isGenerated ? "That is in the generated text: write keeps with <Keep>." : "Mend its markers.";
    addProblem(step, `${error.in(step.path)}\n${fix}`, !isGenerated);
    return whole(text);
  }
}

/** A file's own comments may not be known any more, so the keeps that were recorded decide how it is read. */
function readOnDisk(
  step: Step,
  bytes: Buffer,
  wanted: Wanted | undefined,
  versions: Written[],
): [string, KeptText] {
  const raw = bytes.toString("latin1");
  if (
    isAsWritten(
      whole(raw),
      versions.filter(({ keeps }) => !keeps),
    ) ||
    (wanted?.isCopy && versions.length === 0)
  )
    return [raw, whole(raw)];
  const text = normalized(bytes, false);
  return [text, split(step, text, wanted?.comments ?? commentSyntaxOf(step.path), false)];
}

function checkOwnership(
  { history }: PlanContext,
  { step, next, versions, wanted }: Draft,
  onDisk: KeptText,
): void {
  if (!history || step.problems.length > 0 || isAsWritten(onDisk, versions)) return;
  if (next && isAsWritten(onDisk, [describeWritten(next)])) return;
  const { path } = step;
  if (versions.length === 0) {
    addProblem(
      step,
      `${path} exists, and this generator did not write it.\nMove it away, or generate another path.`,
    );
  } else {
    const fate = wanted ? "overwritten" : "removed, since it is no longer generated";
    addProblem(
      step,
      `${path} was edited outside its keeps, and would be ${fate}.\nMove the edit into a keep or the generator, or delete the file.`,
    );
  }
}

/** `wanted` is undefined for a stale file. `oldPath` is where the history knows it, if that differs in case. */
export function draftFile(
  context: PlanContext,
  path: string,
  wanted: Wanted | undefined,
  oldPath = path,
): Draft {
  const { root, history } = context;
  const existing = root.read(path);
  const step: Step = { path, existing, next: wanted ? "leave" : "remove", problems: [] };
  const versions = history?.versionsOf(oldPath) ?? [];
  const text = wanted && normalized(wanted.bytes, wanted.isCopy);
  const next =
    text === undefined
      ? undefined
      : wanted?.isCopy
        ? whole(text)
        : split(step, text, wanted?.comments ?? commentSyntaxOf(path), true);
  const isUnconfirmed = !history || history.journals.length > 0;
  const draft: Draft = {
    step,
    wanted,
    next,
    idsOnDisk: new Set(),
    bodies: new Map(),
    versions,
    isUnconfirmed,
    current: undefined,
  };
  if (!existing?.bytes) return draft;

  const [current, onDisk] = readOnDisk(step, existing.bytes, wanted, versions);
  draft.current = current;
  draft.idsOnDisk = new Set(onDisk.keeps.map(({ id }) => id));
  draft.bodies = filledKeeps(onDisk, versions);
  checkOwnership(context, draft, onDisk);
  return draft;
}

/** Decides the bytes, once every keep has found its file. */
export function finishDraft(
  { history }: PlanContext,
  { step, wanted, next, bodies, versions, current }: Draft,
): void {
  if (!wanted || !next) return;
  const isText = !wanted.isCopy || !wanted.bytes.includes(0);
  const asksCrlf = isText && next.frames.some(isCrlf);
  step.entry = {
    ...describeWritten(next),
    ...(asksCrlf && { crlf: true }),
    ...(wanted.executable && { executable: true }),
  };
  step.executable = wanted.executable || (versions.some(({ executable }) => executable) ? false : undefined);
  step.isPrecious = bodies.size > 0;

  // CRLF that the generator did not ask for comes from the checkout, and stays.
  const isCheckout =
    history && isText && !asksCrlf && current !== undefined && !versions.some(({ crlf }) => crlf);
  const text = joinKeeps(next, bodies, isCheckout && isCrlf(current) ? "\r\n" : undefined);
  const isSame = isCheckout && withLineEnding(text, "\n") === withLineEnding(current, "\n");
  const mark = wanted.isCopy ? "" : markOf(wanted.bytes.toString("latin1", 0, 3));
  const bytes = Buffer.from(mark + text, "latin1");
  if (!isSame && !step.existing?.bytes?.equals(bytes)) step.next = bytes;
}
