// Reads pieces back as flat text, for the rules that choose parentheses and separators.
import type { Passage } from "../tree/nodes.js";
import { endOfFirstBranch, type Piece } from "./pieces.js";

function flatTextOf(piece: Piece): string {
  if (typeof piece === "string") return piece;
  if (piece.kind === "line") return piece.line === "soft" ? "" : piece.line === "line" ? " " : "\n";
  return piece.kind === "late" ? piece.flat : "";
}

/** The code from `start` to `end`, or until it `isEnough`. `offsets` gets the place in it of each of `marks`. */
export function codeBetween(
  pieces: Piece[],
  start: number,
  end: number,
  {
    marks,
    offsets,
    isEnough,
  }: { marks?: number[]; offsets?: number[]; isEnough?(text: string): boolean } = {},
): string {
  let [text, quotes] = ["", 0];
  for (let i = start; i < end && !isEnough?.(text); i++) {
    const piece = pieces[i];
    while (marks && offsets && marks[offsets.length] <= i) offsets.push(text.length);
    if (typeof piece !== "string") {
      if (piece.kind === "quote") quotes++;
      else if (piece.kind === "unquote") quotes = Math.max(0, quotes - 1);
      else if (piece.kind === "layout" && piece.name === "ifBreak") i = endOfFirstBranch(pieces, i);
    }
    if (quotes === 0) text += flatTextOf(piece);
  }
  return text;
}

const hasText = (text: string): boolean => /\S/.test(text);

/** How many pieces a passage looks back over. */
const REMEMBERED = 600;

export class PiecePassage implements Passage {
  constructor(
    private readonly pieces: Piece[],
    private readonly start: number,
    private readonly end: number,
  ) {}

  #lookBack(isEnough?: (text: string) => boolean): string {
    const { pieces, start } = this;
    let [text, quotes] = ["", 0];
    for (let i = start - 1; i >= 0 && (quotes > 0 || i >= start - REMEMBERED) && !isEnough?.(text); i--) {
      const piece = pieces[i];
      if (typeof piece !== "string" && piece.kind === "unquote") quotes++;
      else if (typeof piece !== "string" && piece.kind === "quote") quotes = Math.max(0, quotes - 1);
      else if (quotes === 0) text = flatTextOf(piece) + text;
    }
    return text;
  }

  get text(): string {
    return codeBetween(this.pieces, this.start, this.end);
  }

  get before(): string {
    return this.#lookBack();
  }

  get previous(): string {
    return this.#lookBack(hasText);
  }

  get after(): string {
    return this.readOn(hasText);
  }

  readOn(isEnough: (text: string) => boolean): string {
    return codeBetween(this.pieces, this.end, this.pieces.length, { isEnough });
  }
}
