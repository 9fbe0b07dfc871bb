import { ELSE } from "../tree/nodes.js";
import { endOfFirstBranch, type Piece } from "./pieces.js";

/** The indexes of a first and a last piece. */
export interface Range {
  start: number;
  end: number;
}

function endOfLayout(pieces: Piece[], start: number): number {
  const end = endOfFirstBranch(pieces, start);
  return pieces[end] === ELSE ? endOfFirstBranch(pieces, end) : end;
}

/**
 * The pieces that cannot be laid out a line at a time, in the order of their starts. A layout that asks how a group
 * broke is tied to that group, and a suffix outlasts its line.
 */
export function tiedRanges(pieces: Piece[]): Range[] {
  const ranges: Range[] = [];
  let byId: Map<symbol, Range> | undefined;
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    if (typeof piece === "string" || piece.kind !== "layout") continue;
    if (piece.name === "lineSuffix") {
      // What follows may ask about any group so far.
      return [{ start: ranges.at(0)?.start ?? i, end: pieces.length }];
    }
    const { id, groupId } = piece.options;
    const key = groupId ?? id;
    if (key === undefined) continue;
    let range = (byId ??= new Map<symbol, Range>()).get(key);
    if (!range) {
      // It is empty until something asks about the group.
      byId.set(key, (range = { start: i, end: -2 }));
      ranges.push(range);
    }
    if (groupId !== undefined && range.end < i) range.end = endOfLayout(pieces, i);
  }
  return ranges;
}
