// Generated text with keeps in it, on disk and as it should become. Whole files and embeds both are such text.
import { frameOf, type Keep, type KeptText, type MarkerIndents } from "../../regions/keeps.js";
import { marginOf, reindent } from "../../regions/reindent.js";
import { hashOf, sortedRecord, type Written } from "../manifest/manifest.js";
import { checkPythonKeeps } from "./python-keeps.js";
import { addProblem, type Step } from "./step.js";

const FLUSH: MarkerIndents = ["", ""];

export function describeWritten(text: KeptText): Written {
  const hash = hashOf(frameOf(text));
  if (text.keeps.length === 0) return { hash };
  const indented = text.keeps.filter(({ indents }) => indents.join("") !== "");
  return {
    hash,
    keeps: sortedRecord(text.keeps.map(({ id, body }) => [id, hashOf(body)])),
    ...(indented.length > 0 && { indents: sortedRecord(indented.map(({ id, indents }) => [id, indents])) }),
  };
}

/** Gives the indentation that the generator wrote a keep's markers with. */
export type IndentsAsWritten = (keep: Keep) => MarkerIndents;

/**
 * If the text outside the keeps is one that the generator wrote, whatever has become of its markers'
 * indentation: what that was. An entry may not record it, so that of the `next` text is tried too.
 */
export function matchWritten(
  text: KeptText,
  versions: Written[],
  next?: KeptText,
): IndentsAsWritten | undefined {
  const asItIs: IndentsAsWritten = (keep) => keep.indents;
  const hash = hashOf(frameOf(text));
  if (versions.some((version) => version.hash === hash)) return asItIs;
  if (text.keeps.length === 0) return undefined;
  const inNext = new Map(next?.keeps.map(({ id, indents }) => [id, indents]));
  const asInNext: IndentsAsWritten = (keep) => inNext.get(keep.id) ?? keep.indents;
  for (const { hash: recorded, indents = {} } of versions) {
    const asRecorded: IndentsAsWritten = ({ id }) => (Object.hasOwn(indents, id) ? indents[id] : FLUSH);
    const match = [asRecorded, asInNext].find((indentsOf) => hashOf(frameOf(text, indentsOf)) === recorded);
    if (match) return match;
  }
  return undefined;
}

/** What the user wrote in a keep. */
export interface Filling {
  body: string;
  /** The indentation that it was written for. */
  margin: string;
  /** The text that it was written in. */
  home: KeptText;
}

/** The keeps that hold the user's work: those that are not as the generator started them. */
export function filledKeeps(
  home: KeptText,
  versions: Written[],
  asWritten: IndentsAsWritten | undefined,
): Map<string, Filling> {
  const isUntouched = ({ id, body }: Keep): boolean =>
    versions.some(({ keeps: starts = {} }) => Object.hasOwn(starts, id) && starts[id] === hashOf(body));
  function fillingOf(keep: Keep): Filling {
    // A formatter may have moved the marker with the body, or without it.
    const hasMovedAlone = asWritten && marginOf(keep.body) !== keep.indents[0];
    return { body: keep.body, margin: (hasMovedAlone ? asWritten(keep) : keep.indents)[0], home };
  }
  return new Map(home.keeps.filter((keep) => !isUntouched(keep)).map((keep) => [keep.id, fillingOf(keep)]));
}

/** The filled keeps that `next` has no place for. One that the user emptied is no loss. */
export function droppedKeeps(
  filled: Map<string, Filling>,
  next: KeptText | undefined,
): [id: string, Filling][] {
  if (filled.size === 0) return [];
  const ids = new Set(next?.keeps.map(({ id }) => id));
  return [...filled].filter(([id, { body }]) => !ids.has(id) && !/^[ \t\r\n]*$/.test(body));
}

/** The user's bodies for the keeps of `next`, each at the depth that its keep has there. */
export function bodiesFor(next: KeptText, filled: Map<string, Filling>, step: Step): Map<string, string> {
  const bodies = new Map<string, string>();
  for (const { id, indents } of next.keeps) {
    const filling = filled.get(id);
    if (!filling) continue;
    const moved = reindent(filling.body, filling.margin, indents[0], step.path);
    if (moved === undefined)
      addProblem(
        step,
        `${step.path} has a line in the keep "${id}" that stands too far left to follow the keep to its new depth.\nIndent it as the markers are, or move it to a file of your own.`,
      );
    bodies.set(id, moved ?? filling.body);
  }
  if (/\.pyw?$/i.test(step.path)) checkPythonKeeps(next, filled, bodies, step);
  return bodies;
}
