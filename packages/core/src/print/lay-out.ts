// Turns pieces into text. Most lines have nothing to decide, or fit with every group flat, and are simply
// joined. Prettier gets the rest: a run of lines at a time, in the layouts that are open around it.
import { printer } from "prettier/doc";
import type { LayoutName, LayoutNode } from "../tree/nodes.js";
import { brokenGroup, endOfFirstBranch, type Piece } from "./pieces.js";
import { type Range, tiedRanges } from "./tied-ranges.js";
import { docOf } from "./prettier-doc.js";

export interface PageOptions {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  endOfLine: "lf" | "crlf";
}

/** A layout in which every line breaks, so that it only sets the margin. */
interface Frame {
  node: LayoutNode | undefined;
  /** What each of its lines starts with. Undefined if that is Prettier's to work out. */
  margin: string | undefined;
  outer: Frame | undefined;
}

const ROOT: Frame = { node: undefined, margin: "", outer: undefined };

/** Whether its own lines break whatever fits, given that those around it do. */
function isFrame({ name, options }: LayoutNode): boolean {
  return name === "group" ? options.shouldBreak === true : name !== "fill";
}

const KEEPS_MARGIN = new Set<LayoutName>(["group", "ifBreak", "markAsRoot", "breakParent"]);

function marginIn(
  { name, options }: LayoutNode,
  margin: string,
  { useTabs, tabWidth }: PageOptions,
): string | undefined {
  if (name === "indent") return margin + (useTabs ? "\t" : " ".repeat(tabWidth));
  if (name !== "align") return KEEPS_MARGIN.has(name) ? margin : undefined;
  const { string, width = 0 } = options;
  return string !== undefined
    ? margin + string
    : useTabs || !(width >= 0)
      ? undefined
      : margin + " ".repeat(width);
}

const ASCII = /^\t*[ -~]*$/;

function widthOf(line: string, { tabWidth, useTabs }: PageOptions): number {
  return useTabs ? line.replaceAll("\t", " ".repeat(tabWidth)).length : line.length;
}

/** No character is more than two columns wide, and only those outside ASCII are that. */
function surelyFits(line: string, options: PageOptions): boolean {
  const width = widthOf(line, options);
  return width <= options.printWidth && (width * 2 <= options.printWidth || ASCII.test(line));
}

class Page {
  readonly #lines: string[] = [];
  readonly #newline: string;
  #frame = ROOT;
  #next = 0;
  /** The run of lines that waits for Prettier: its first piece, and the frame there. */
  #waiting: { start: number; frame: Frame } | undefined = undefined;
  /** Those that are still ahead, the nearest last. */
  readonly #tied: Range[];

  constructor(
    private readonly pieces: Piece[],
    private readonly options: PageOptions,
  ) {
    this.#newline = options.endOfLine === "crlf" ? "\r\n" : "\n";
    this.#tied = tiedRanges(pieces).reverse();
  }

  /** Reads up to the next line that must break. Returns the text, or undefined if that takes a decision. */
  #readLine(margin: string | undefined): string | undefined {
    const { pieces, options } = this;
    let line = margin ?? "";
    let last = line;
    let isPlain = margin !== undefined;
    /** How many layouts there are that may break or not, the index of the first, and the line up to its end. */
    let choices = 0;
    let first = 0;
    let upToFirstEnd = "";
    let spaces = 0;
    const frame = this.#frame;
    /** How many layouts are open that are no frames. */
    let depth = 0;
    let i = this.#next;
    for (; i < pieces.length; i++) {
      const piece = pieces[i];
      if (typeof piece === "string") {
        if (piece !== "" && isPlain) line += last = piece;
      } else if (piece.kind === "line") {
        const isSoft = piece.line === "line" || piece.line === "soft";
        if (depth === 0 && (isSoft || piece.line === "hard")) break;
        if (piece.line === "line") {
          line += last = " ";
          spaces++;
        }
        isPlain &&= isSoft;
      } else if (piece.kind === "layout") {
        const { name } = piece;
        if (name === "lineSuffixBoundary" || name === "breakParent" || piece.options.shouldBreak)
          isPlain &&= depth === 0 && name === "group";
        if (depth === 0 && isFrame(piece)) {
          const outer = this.#frame;
          this.#frame = {
            node: piece,
            margin: outer.margin === undefined ? undefined : marginIn(piece, outer.margin, options),
            outer,
          };
          continue;
        }
        if (depth === 0 && choices++ === 0) first = i;
        depth++;
        if (name === "ifBreak") i = endOfFirstBranch(pieces, i) - 1;
      } else if (piece.kind === "end") {
        if (depth === 0) this.#frame = this.#frame.outer ?? ROOT;
        else if (--depth === 0 && choices === 1) upToFirstEnd = line;
      } else if (piece.kind === "else" && depth === 0) i = endOfFirstBranch(pieces, i) - 1;
      else if (piece.kind === "late") isPlain = false;
    }
    if (this.#tied.length > 0) isPlain &&= !this.#isTied(this.#next, i);
    const fits = isPlain && (choices === 0 || surelyFits(line, options));
    if (isPlain && !fits && this.#breaksFirst(first, choices === 1 ? line : upToFirstEnd, spaces)) {
      this.#frame = frame;
      return this.#readLine(margin);
    }
    this.#next = i;
    return !fits ? undefined : i < pieces.length ? trimmed(line, last) : line;
  }

  /**
   * A group that is the first choice on its line breaks if it ends past the margin, whatever follows. Prettier does
   * not count the `spaces` of its flat lines unless text comes next.
   */
  #breaksFirst(index: number, line: string, spaces: number): boolean {
    const { pieces, options } = this;
    const group = pieces[index];
    const isGroup = typeof group !== "string" && group.kind === "layout" && group.name === "group";
    if (!isGroup || widthOf(line, options) - spaces <= options.printWidth || !ASCII.test(line)) return false;
    this.pieces[index] = brokenGroup(group);
    return true;
  }

  /** Whether the pieces from `start` to `end` reach into a range that Prettier must see whole. */
  #isTied(start: number, end: number): boolean {
    const tied = this.#tied;
    while (tied.length > 0 && tied[tied.length - 1].end < start) tied.pop();
    return tied.length > 0 && tied[tied.length - 1].start < end;
  }

  #flush(end: number): void {
    if (!this.#waiting) return;
    const { start, frame } = this.#waiting;
    this.#waiting = undefined;
    const open: Piece[] = [];
    for (let at: Frame | undefined = frame; at?.node; at = at.outer) open.push(at.node);
    // The run starts with its line break, from which Prettier learns the column.
    const doc = docOf(open.reverse().concat(this.pieces.slice(Math.max(start, 0), end)));
    const text = printer
      .printDocToString(doc, this.options)
      .formatted.slice(start < 0 ? 0 : this.#newline.length);
    this.#lines.push(end < this.pieces.length ? trimmed(text, text) : text);
  }

  print(): string {
    for (let start = -1; start < this.pieces.length; start = this.#next++) {
      const frame = this.#frame;
      const line = this.#readLine(frame.margin);
      if (line === undefined) this.#waiting ??= { start, frame };
      else {
        this.#flush(start);
        this.#lines.push(line);
      }
    }
    this.#flush(this.pieces.length);
    return this.#lines.join(this.#newline);
  }
}

/** `last` is the end of `line`. Looking at that leaves the line as it was joined, which is much cheaper. */
function trimmed(line: string, last: string): string {
  const code = last === "" ? 0 : last.charCodeAt(last.length - 1);
  if (code !== 32 && code !== 9) return line;
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

export function layOut(pieces: Piece[], options: PageOptions): string {
  return new Page(pieces, options).print();
}
