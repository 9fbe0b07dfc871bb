// Generated text with keeps in it, on disk and as it should become. Whole files and embeds both are such text.
import { type KeptText } from "./keeps.js";
import { hashOf, sortedRecord, type Written } from "./manifest.js";

export function describeWritten({ frames, keeps }: KeptText): Written {
  const hash = hashOf(frames.join(""));
  return keeps.length === 0
    ? { hash }
    : { hash, keeps: sortedRecord(keeps.map(({ id, body }) => [id, hashOf(body)])) };
}

/** Whether the text outside the keeps is one that the generator wrote. */
export function isAsWritten({ frames }: KeptText, versions: Written[]): boolean {
  const hash = hashOf(frames.join(""));
  return versions.some((version) => version.hash === hash);
}

/** The keeps that hold the user's work: those that are not as the generator started them. */
export function filledKeeps({ keeps }: KeptText, versions: Written[]): Map<string, string> {
  const isUntouched = (id: string, body: string): boolean =>
    versions.some(({ keeps: starts = {} }) => Object.hasOwn(starts, id) && starts[id] === hashOf(body));
  return new Map(keeps.filter(({ id, body }) => !isUntouched(id, body)).map(({ id, body }) => [id, body]));
}

/** The filled keeps that `next` has no place for. One that the user emptied is no loss. */
export function droppedKeeps(
  filled: Map<string, string>,
  next: KeptText | undefined,
): [id: string, body: string][] {
  const ids = new Set(next?.keeps.map(({ id }) => id));
  return [...filled].filter(([id, body]) => !ids.has(id) && !/^[ \t\r\n]*$/.test(body));
}
