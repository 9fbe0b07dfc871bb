import { builders } from "prettier/doc";
import {
  END,
  type Gap,
  type LayoutNode,
  type LineNode,
  type TerminatorRule,
  type TextFilter,
} from "../tree/nodes.js";
import { PiecePassage } from "./passage.js";
import { brokenGroup, LINES, type Piece, QUOTE, UNQUOTE } from "./pieces.js";

/** A group that has not ended, or had not at some point. */
interface OpenGroup {
  node: LayoutNode;
  index: number;
  /** How many layouts are around it. */
  depth: number;
  isBroken: boolean;
  outer: OpenGroup | undefined;
}

/** Writes text and lines as pieces. It applies filters, decides terminators, and breaks the groups that hold a hard line. */
export class PieceWriter {
  readonly pieces: Piece[] = [];
  /** The filters in force, innermost last. */
  readonly #filters: TextFilter[] = [];
  #lastText = "\n";
  #group: OpenGroup | undefined = undefined;
  #depth = 0;

  /** The terminator that waits to see what follows it: its rule, the piece that is kept for it, and what it knows. */
  #rule: TerminatorRule | undefined = undefined;
  #ruleIndex = 0;
  #ruleGroup: OpenGroup | undefined = undefined;
  #isEnded = false;
  #gap: Gap = "none";
  readonly #beforeRule = (): string => new PiecePassage(this.pieces, this.#ruleIndex, this.#ruleIndex).before;

  constructor(public keepsTrailingSpace: boolean) {}

  #break(innermost: OpenGroup | undefined): void {
    for (let group = innermost; group && !group.isBroken; group = group.outer) {
      group.isBroken = true;
      this.pieces[group.index] = brokenGroup(group.node);
    }
  }

  open(node: LayoutNode): void {
    const index = this.pieces.push(node) - 1;
    if (node.name === "group")
      this.#group = { node, index, depth: this.#depth, isBroken: false, outer: this.#group };
    if (node.name === "breakParent" || (node.name === "group" && node.options.shouldBreak))
      this.#break(this.#group);
    this.#depth++;
  }

  close(): void {
    this.pieces.push(END);
    if (this.#group?.depth === --this.#depth) this.#group = this.#group.outer;
  }

  enterFilter(filter: TextFilter): void {
    this.#filters.push(filter);
    this.pieces.push(QUOTE);
  }

  leaveFilter(): void {
    this.#filters.pop();
    this.pieces.push(UNQUOTE);
  }

  text(given: string): void {
    let text = given;
    for (let i = this.#filters.length - 1; i >= 0; i--)
      text = this.#filters[i](text, this.#lastText.slice(-1));
    if (this.#rule !== undefined) text = this.#decide(this.#rule, text);
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      if (end > start) this.#append(text.slice(start, text[end - 1] === "\r" ? end - 1 : end));
      this.#newline(this.keepsTrailingSpace && /[ \t]$/.test(this.#lastText) ? LINES.untrimmed : LINES.hard);
    }
    this.#append(start === 0 ? text : text.slice(start));
  }

  #append(text: string): void {
    if (text !== "") this.pieces.push((this.#lastText = text));
  }

  #newline(piece: Piece): void {
    this.pieces.push(piece);
    if (this.#group !== undefined) this.#break(this.#group);
    this.#lastText = "\n";
  }

  line(kind: LineNode["line"]): void {
    if (kind === "line" || kind === "soft") {
      if (this.#gap === "none") this.#gap = "space";
      if (kind === "line" && this.#lastText !== "\n") this.#lastText = " ";
      return void this.pieces.push(LINES[kind]);
    }
    this.#gap = "line";
    if (kind !== "fresh" || this.#lastText !== "\n")
      this.#newline(kind === "literal" ? LINES.literal : LINES.hard);
  }

  terminator(rule: TerminatorRule): void {
    const isEnded = rule.never || this.#lastText.endsWith(rule.text);
    if (rule.always && !isEnded) this.text(rule.text);
    if (!rule.wouldJoin) return;
    this.#rule = rule;
    this.#ruleIndex = this.pieces.push("") - 1;
    this.#ruleGroup = this.#group;
    this.#isEnded = isEnded || rule.always === true;
    this.#gap = "none";
  }

  /** Ends the waiting construct if `text` would run into it. Returns what is left to print of `text`. */
  #decide(rule: TerminatorRule, text: string): string {
    const first = text.charCodeAt(0);
    const start = first > 32 && first < 127 ? 0 : text.search(/\S/);
    if (start !== 0 && text !== "") {
      const space = start < 0 ? text : text.slice(0, start);
      this.#gap = this.#gap === "line" || space.includes("\n") ? "line" : "space";
    }
    if (start < 0) return text;
    this.#rule = undefined;
    const gap = this.#gap;
    if (this.#isEnded && rule.text !== "" && gap === "none" && text.startsWith(rule.text))
      return text.slice(rule.text.length);
    if (!rule.wouldJoin?.(text.slice(start), gap, this.#beforeRule)) return text;
    const ending = this.#isEnded ? "" : rule.text;
    const needsLine = gap === "none" || (gap === "space" && rule.ownsLine);
    this.pieces[this.#ruleIndex] = needsLine
      ? { kind: "late", flat: `${ending}\n`, doc: [ending, builders.hardlineWithoutBreakParent] }
      : ending;
    if (needsLine) this.#break(this.#ruleGroup);
    return text;
  }
}
