import { builders } from "prettier/doc";
import type { EnclosureNode, SeparationNode } from "../tree/nodes.js";
import { codeBetween, PiecePassage } from "./passage.js";
import type { Piece } from "./pieces.js";

/** Its numbers are the indexes of empty pieces, which are kept for what its rule may choose. */
interface Amendment {
  node: EnclosureNode | SeparationNode;
  start: number;
  end: number;
  seams: { index: number; isFirm: boolean }[] | undefined;
}

function separatorPiece(flat: string): Piece {
  return flat.endsWith(" ") ? { kind: "late", flat, doc: [flat.trimEnd(), builders.line] } : flat;
}

/** The enclosures and separations of a file, which are chosen when all its text is known. */
export class Amendments {
  readonly #open: Amendment[] = [];
  readonly #closed: Amendment[] = [];

  constructor(private readonly pieces: Piece[]) {}

  open(node: Amendment["node"]): void {
    this.#open.push({ node, start: this.pieces.push("") - 1, end: 0, seams: undefined });
  }

  seam(isFirm: boolean): void {
    const inner = this.#open.at(-1);
    if (inner?.node.kind === "separation")
      (inner.seams ??= []).push({ index: this.pieces.push("") - 1, isFirm });
  }

  close(): void {
    const amendment = this.#open.pop();
    if (!amendment) return;
    amendment.end = this.pieces.push("") - 1;
    this.#closed.push(amendment);
  }

  choose(): void {
    const { pieces } = this;
    for (const { node, start, end, seams } of this.#closed) {
      if (node.kind !== "separation" || !seams) continue;
      const offsets: number[] = [];
      const text = codeBetween(pieces, start, end, { marks: seams.map(({ index }) => index), offsets });
      const places = seams.map(({ isFirm }, i) => ({ offset: offsets[i] ?? text.length, isFirm }));
      node
        .rule(text, places)
        .forEach((separator, i) => separator && (pieces[seams[i].index] = separatorPiece(separator)));
    }
    for (const { node, start, end } of this.#closed) {
      const affixes = node.kind === "enclosure" && node.rule(new PiecePassage(pieces, start, end));
      if (affixes) [pieces[start], pieces[end]] = affixes;
    }
  }
}
