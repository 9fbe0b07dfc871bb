// What a file is between its tree and its text: one flat list of strings, lines, and the starts and ends of layouts.
import type { Doc } from "prettier";
import type { ELSE, END, LayoutNode } from "../tree/nodes.js";

/** A line break, or a place for one. An `untrimmed` one is hard, and leaves the white space before it. */
export interface LinePiece {
  kind: "line";
  line: "line" | "soft" | "hard" | "literal" | "untrimmed";
}

/** Text with a line in it, which was chosen after what follows it was written. */
export interface LatePiece {
  kind: "late";
  doc: Doc;
  flat: string;
}

/** Text between these went through a filter, so it is a comment or a string, and no code. */
export const QUOTE = { kind: "quote" } as const;
export const UNQUOTE = { kind: "unquote" } as const;

/** A layout holds what follows it, up to its `END`. A group with a hard line in it has `shouldBreak`. */
export type Piece =
  string | LinePiece | LatePiece | LayoutNode | typeof END | typeof ELSE | typeof QUOTE | typeof UNQUOTE;

const lineOf = (line: LinePiece["line"]): LinePiece => ({ kind: "line", line });
export const LINES = {
  line: lineOf("line"),
  soft: lineOf("soft"),
  hard: lineOf("hard"),
  literal: lineOf("literal"),
  untrimmed: lineOf("untrimmed"),
};

const BROKEN_GROUP: LayoutNode = { kind: "layout", name: "group", options: { shouldBreak: true } };

export function brokenGroup({ options: { id } }: LayoutNode): LayoutNode {
  return id ? { ...BROKEN_GROUP, options: { id, shouldBreak: true } } : BROKEN_GROUP;
}

/** The index of the `ELSE` or, failing that, the `END` of the layout that starts at `start`. */
export function endOfFirstBranch(pieces: Piece[], start: number): number {
  for (let i = start + 1, depth = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    if (typeof piece === "string") continue;
    if (piece.kind === "layout") depth++;
    else if (piece.kind === "end" ? depth-- === 0 : piece.kind === "else" && depth === 0) return i;
  }
  return pieces.length;
}
