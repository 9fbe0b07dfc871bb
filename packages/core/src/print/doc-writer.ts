import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Gap, LineNode, TerminatorRule, TextFilter } from "../tree/nodes.js";
import { type Slot, Transcript } from "./transcript.js";

// Groups are marked broken as they are written, which spares Prettier a `breakParent` for each line.
const hardline = builders.hardlineWithoutBreakParent;
const literalline = builders.literallineWithoutBreakParent;
/** Indents like a hard line, but trims nothing before it. */
const untrimmedLine = builders.markAsRoot(literalline);

/** Where docs are being added. */
interface Target {
  parts: Doc[];
  group: builders.Group | undefined;
  /** Set directly inside a `fill`: its parts, which alternate between content and lines. */
  fill: Doc[] | undefined;
  /** Set directly inside an `ifBreak`: its flat content. */
  flat: Doc[] | undefined;
  outer: Target | undefined;
}

/** A terminator that waits to see what follows it. */
interface Undecided {
  rule: TerminatorRule;
  target: Target;
  parts: Doc[];
  /** The part that the construct ends in, which may not have been added yet, and where in its text. */
  index: number;
  offset: number;
  /** Its place in the transcript. */
  run: number;
  hasText: boolean;
  gap: Gap;
}

/** Writes text and lines into a doc. It joins neighbouring strings, applies filters and decides terminators. */
export class DocWriter {
  target: Target;
  /** The filters in force, innermost last. */
  readonly filters: TextFilter[] = [];
  /** Rewrites text after everything else has. Provenance uses it to mark where text came from. */
  decorate: ((text: string) => string) | undefined = undefined;
  readonly transcript = new Transcript();
  /** Text that goes through more filters than this is left out of the transcript. */
  recordedDepth = 0;
  #buffer = "";
  #lastText = "\n";
  #undecided: Undecided | undefined = undefined;

  constructor(
    parts: Doc[],
    public keepsTrailingSpace: boolean,
  ) {
    this.target = { parts, group: undefined, fill: undefined, flat: undefined, outer: undefined };
  }

  flush(): void {
    if (this.#buffer === "") return;
    this.target.parts.push(this.#buffer);
    this.#buffer = "";
  }

  add(doc: Doc): void {
    this.flush();
    this.target.parts.push(doc);
  }

  /** Adds `doc`, and goes on writing in `parts`, which are inside it. */
  open(doc: Doc, parts: Doc[]): Target {
    this.add(doc);
    const outer = this.target;
    return (this.target = { parts, group: outer.group, fill: undefined, flat: undefined, outer });
  }

  /** Keeps a place here for what the transcript may choose. */
  slot(): Slot {
    const docs: Doc[] = [];
    this.add(docs);
    return { docs, run: this.transcript.runs.push("") - 1 };
  }

  seam(isFirm: boolean): void {
    if (this.transcript.wantsSeams && this.filters.length === this.recordedDepth)
      this.transcript.addSeam(this.slot(), isFirm);
  }

  #record(text: string): void {
    if (this.filters.length === this.recordedDepth) this.transcript.runs.push(text);
  }

  turnToFlat(): void {
    this.flush();
    this.target.parts = this.target.flat ?? [];
  }

  close(): void {
    this.flush();
    this.target = this.target.outer ?? this.target;
  }

  breakGroup(target = this.target): void {
    if (target.group) target.group.break = true;
  }

  text(given: string): void {
    let text = given;
    for (let i = this.filters.length - 1; i >= 0; i--) text = this.filters[i](text, this.#lastText.slice(-1));
    if (this.#undecided) text = this.#decide(this.#undecided, text);
    if (!text.includes("\n")) return this.#append(text);
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      this.#append(text.slice(start, text[end - 1] === "\r" ? end - 1 : end));
      this.#newline(this.keepsTrailingSpace && /[ \t]$/.test(this.#lastText) ? untrimmedLine : hardline);
    }
    this.#append(text.slice(start));
  }

  #append(text: string): void {
    if (text === "") return;
    this.#buffer += this.decorate ? this.decorate(text) : text;
    this.#lastText = text;
    this.#record(text);
  }

  #separator(doc: Doc): void {
    const { target } = this;
    if (!target.fill) return this.add(doc);
    this.flush();
    target.fill.push(doc, (target.parts = []));
  }

  #newline(doc: Doc): void {
    this.#separator(doc);
    this.breakGroup();
    this.#lastText = "\n";
    this.#record("\n");
  }

  line(kind: LineNode["line"]): void {
    const undecided = this.#undecided;
    if (kind === "line" || kind === "soft") {
      if (undecided?.gap === "none") undecided.gap = "space";
      if (kind === "line" && this.#lastText !== "\n") this.#lastText = " ";
      if (kind === "line") this.#record(" ");
      return this.#separator(kind === "line" ? builders.line : builders.softline);
    }
    if (undecided) undecided.gap = "line";
    if (kind !== "fresh" || this.#lastText !== "\n")
      this.#newline(kind === "literal" ? literalline : hardline);
  }

  terminator(rule: TerminatorRule): void {
    let hasText = rule.never || this.#lastText.endsWith(rule.text);
    if (rule.always && !hasText) {
      this.text(rule.text);
      hasText = true;
    }
    if (!rule.wouldJoin) return;
    const { target } = this;
    const { parts } = target;
    this.#undecided = {
      rule,
      target,
      parts,
      index: parts.length,
      offset: this.#buffer.length,
      run: this.transcript.runs.push("") - 1,
      hasText,
      gap: "none",
    };
  }

  /** Ends the waiting construct if `text` would run into it. Returns what is left to print of `text`. */
  #decide(undecided: Undecided, text: string): string {
    const { rule, parts, index, offset, hasText } = undecided;
    const start = text.search(/\S/);
    if (start !== 0 && text !== "") {
      const space = start < 0 ? text : text.slice(0, start);
      undecided.gap = undecided.gap === "line" || space.includes("\n") ? "line" : "space";
    }
    if (start < 0) return text;
    this.#undecided = undefined;
    const { gap } = undecided;
    if (hasText && rule.text !== "" && gap === "none" && text.startsWith(rule.text)) {
      return text.slice(rule.text.length);
    }
    if (!rule.wouldJoin?.(text.slice(start), gap)) return text;
    const needsLine = gap === "none" || (gap === "space" && rule.ownsLine);
    const ending = [hasText ? "" : rule.text, needsLine ? hardline : ""];
    this.transcript.runs[undecided.run] = (hasText ? "" : rule.text) + (needsLine ? "\n" : "");
    this.flush();
    const part = parts[index] ?? "";
    parts[index] =
      typeof part === "string" ? [part.slice(0, offset), ending, part.slice(offset)] : [ending, part];
    if (needsLine) this.breakGroup(undecided.target);
    return text;
  }
}
