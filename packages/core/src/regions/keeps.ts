import type { CommentSyntax } from "../output/syntax.js";
import { indentationOf, type Line, linesOf, withLineEnding } from "./lines.js";
import { keepMarkerPattern, MarkerError } from "./markers.js";

/** A keep, by the lines of its markers. Its body is what lies between them. */
export interface KeepRegion {
  id: string;
  opening: Line;
  closing: Line;
}

/** The keeps of a text, in order. Markers that do not pair up are a `MarkerError`. */
export function findKeeps(text: string, syntax: CommentSyntax | undefined): KeepRegion[] {
  if (!text.includes("keep:")) return [];
  const keeps = new Map<string, KeepRegion>();
  const pattern = keepMarkerPattern(syntax);
  let open: Omit<KeepRegion, "closing"> | undefined;
  for (const line of linesOf(text)) {
    const match = pattern.exec(line.text);
    if (!match) continue;
    const id: string | undefined = match[1];
    if (id === undefined) {
      if (!open) throw new MarkerError(line.number, "closes a keep that was not opened.");
      keeps.set(open.id, { ...open, closing: line });
      open = undefined;
    } else {
      if (open) throw new MarkerError(line.number, `opens the keep "${id}" inside the keep "${open.id}".`);
      if (keeps.has(id)) throw new MarkerError(line.number, `repeats the keep "${id}".`);
      open = { id, opening: line };
    }
  }
  if (!open) return [...keeps.values()];
  throw new MarkerError(
    open.opening.number,
    `opens the keep "${open.id}", which is never closed with "keep: }".`,
  );
}

/** The indentation of a keep's opening and closing marker. */
export type MarkerIndents = readonly [opening: string, closing: string];

export interface Keep {
  id: string;
  body: string;
  indents: MarkerIndents;
  /** The markers' lines, after their indentation. */
  markers: readonly [opening: string, closing: string];
}

/** A text, cut at its keeps: `frames` has one entry more than `keeps`. */
export interface KeptText {
  frames: string[];
  keeps: Keep[];
}

export function withoutKeeps(text: string): KeptText {
  return { frames: [text], keeps: [] };
}

export function splitKeeps(text: string, syntax: CommentSyntax | undefined): KeptText {
  const regions = findKeeps(text, syntax);
  const frameAt = (i: number): string =>
    text.slice(regions[i - 1]?.closing.end ?? 0, regions[i]?.opening.start);
  const markerOf = (line: Line): string => line.text.slice(indentationOf(line.text).length) + line.ending;
  return {
    frames: [...regions.keys(), regions.length].map(frameAt),
    keeps: regions.map(({ id, opening, closing }) => ({
      id,
      body: text.slice(opening.end, closing.start),
      indents: [indentationOf(opening.text), indentationOf(closing.text)],
      markers: [markerOf(opening), markerOf(closing)],
    })),
  };
}

/** The text outside the keeps' bodies, with its markers indented as `indentsOf` says. */
export function frameOf(
  { frames, keeps }: KeptText,
  indentsOf = (keep: Keep): MarkerIndents => keep.indents,
): string {
  return keeps.reduce((text, keep, i) => {
    const [opening, closing] = indentsOf(keep);
    return text + opening + keep.markers[0] + closing + keep.markers[1] + frames[i + 1];
  }, frames[0]);
}

/** The text again, with `bodies` in place of its own where there are any. Those are not changed by a byte. */
export function joinKeeps(
  { frames, keeps }: KeptText,
  bodies: ReadonlyMap<string, string>,
  ending?: string,
): string {
  const own = (text: string): string => (ending ? withLineEnding(text, ending) : text);
  return keeps.reduce(
    (text, { id, body, indents, markers }, i) =>
      text +
      own(indents[0] + markers[0]) +
      (bodies.get(id) ?? own(body)) +
      own(indents[1] + markers[1] + frames[i + 1]),
    own(frames[0]),
  );
}
