import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { LayoutNode } from "../tree/nodes.js";
import type { LinePiece, Piece } from "./pieces.js";

// Groups are marked broken as they are written, which spares Prettier a `breakParent` for each line.
const LINES: Record<LinePiece["line"], Doc> = {
  line: builders.line,
  soft: builders.softline,
  hard: builders.hardlineWithoutBreakParent,
  literal: builders.literallineWithoutBreakParent,
  untrimmed: builders.markAsRoot(builders.literallineWithoutBreakParent),
};

/** Where docs are being added. */
interface Target {
  parts: Doc[];
  /** Set directly inside a `fill`: its parts, which alternate between content and lines. */
  fill?: Doc[];
  /** Set directly inside an `ifBreak`: its flat content. */
  flat?: Doc[];
}

function wrapperOf({ name, options }: LayoutNode, target: Target): Doc {
  const { parts } = target;
  switch (name) {
    case "group":
      return builders.group(parts, options);
    case "fill":
      return builders.fill((target.fill = [parts]));
    case "ifBreak":
      return builders.ifBreak(parts, (target.flat = []), options);
    case "align":
      return builders.align(options.string ?? options.width ?? 0, parts);
    case "indentIfBreak":
      return builders.indentIfBreak(parts, { groupId: options.groupId ?? Symbol(), negate: options.negate });
    case "lineSuffixBoundary":
      return builders.lineSuffixBoundary;
    case "breakParent":
      return parts;
    default:
      return builders[name](parts);
  }
}

/** The doc of some pieces. Layouts need not be ended. */
export function docOf(pieces: Piece[]): Doc[] {
  const doc: Doc[] = [];
  const outer: Target[] = [];
  let target: Target = { parts: doc };
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    if (piece.kind === "quote" || piece.kind === "unquote") continue;
    if (text !== "") target.parts.push(text);
    text = "";
    if (piece.kind === "layout") {
      const inner: Target = { parts: [] };
      target.parts.push(wrapperOf(piece, inner));
      outer.push(target);
      target = inner;
    } else if (piece.kind === "end") target = outer.pop() ?? target;
    else if (piece.kind === "else") target.parts = target.flat ?? [];
    else if (piece.kind === "late") target.parts.push(piece.doc);
    else if (target.fill) target.fill.push(LINES[piece.line], (target.parts = []));
    else target.parts.push(LINES[piece.line]);
  }
  if (text !== "") target.parts.push(text);
  return doc;
}
