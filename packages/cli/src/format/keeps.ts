// What a formatter may do to a text that has keeps.
import type { OutputFile } from "@pewter-js/core";
import { keepBodies } from "../provenance/regions.js";

/** What a formatter leaves of code: it changes layout, quotes, separators and the spelling of numbers. */
const substanceOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}{}[\]]/gu, "");

/** Punctuation that starts a line, which a formatter may pull up to the code before a comment. */
const joinerAt = (text: string, offset: number): string =>
  /^\s*([=,;.?:)]|&&|\|\|)/.exec(text.slice(offset))?.[1] ?? "";

/** Whether `formatted` has the keeps of `original`, and no code has crossed a marker. */
export function hasSameKeeps(original: string, formatted: string, file: OutputFile): boolean {
  const describe = (text: string): string =>
    keepBodies(text, file)
      .map(({ id, start, end }) =>
        [
          id,
          joinerAt(text, start),
          substanceOf(text.slice(start, end)),
          joinerAt(text, text.indexOf("\n", end) + 1 || text.length),
        ].join(" "),
      )
      .join("\n");
  return describe(original) === describe(formatted);
}

/** Whether a keep of `original` is at another depth in `formatted`. */
export function movesKeeps(original: string, formatted: string, file: OutputFile): boolean {
  const depths = (text: string): string =>
    String(keepBodies(text, file).map(({ indentation }) => indentation));
  return depths(original) !== depths(formatted);
}

/** `text`, with the bodies that its keeps have in `other`. A keep that `other` lacks is left empty. */
export function withBodiesOf(text: string, other: string, file: OutputFile): string {
  const bodies = new Map(keepBodies(other, file).map(({ id, start, end }) => [id, other.slice(start, end)]));
  const keeps = keepBodies(text, file);
  const parts = keeps.map(
    ({ id, start }, i) => text.slice(keeps[i - 1]?.end ?? 0, start) + (bodies.get(id) ?? ""),
  );
  return parts.join("") + text.slice(keeps.at(-1)?.end ?? 0);
}
