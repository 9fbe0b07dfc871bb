// Turns steps into children for core's printer. A line break is held back until the next text comes,
// because the printer indents a line by where its break stands.
import { type Children, terminator, useFormatOptions, verbatim } from "@pewter-js/core";
import { createIntrinsic } from "@pewter-js/core/jsx-runtime";
import type { BlockEntry } from "../model/section.js";
import { importStatements } from "../symbols/import-statements.js";
import type { Step } from "./flatten.js";

const literalLine = createIntrinsic("lbr");

/** Stands for the last line break of a writer in a tree: it is printed only if a word would be glued on. */
const endOfLines = terminator({
  text: "",
  wouldJoin: (next, gap) => gap === "none" && /^[\p{L}\p{N}_$#@/]/u.test(next),
});

/** `children`, indented by `unit` or else by the file's own. */
export function indented(children: Children, unit: string | undefined): Children {
  return createIntrinsic(unit === undefined ? "indent" : "align", { string: unit, children });
}

class Layout {
  /** The children of each level of indentation that is open, outermost first. */
  readonly #levels: Children[][] = [[]];
  /** For each open block, the counts at its start. */
  readonly #blocks: { texts: number; code: number }[] = [];
  #buffer = "";
  #depth = 0;
  #texts = 0;
  #code = 0;
  #breaks = 0;
  #blanks = 0;
  #isLineOpen = false;
  #importsAreDue = false;
  #last: "text" | "comment" | "raw" = "text";
  /** The last line takes no more: it ends in a comment, or is inside a block that has no closing line. */
  #isSealed = false;

  constructor(private readonly unit: string | undefined) {}

  #add(child?: Children): void {
    const parts = this.#levels[this.#levels.length - 1];
    if (this.#buffer !== "") parts.push(this.#buffer);
    this.#buffer = "";
    if (child !== undefined) parts.push(child);
  }

  #moveTo(depth: number): void {
    const levels = this.#levels;
    if (levels.length === depth + 1) return;
    this.#add();
    while (levels.length > depth + 1) levels.pop();
    while (levels.length <= depth) {
      const parts: Children[] = [];
      this.#add(indented(parts, this.unit));
      levels.push(parts);
    }
  }

  #addBreaks(count: number): void {
    if (this.#last === "raw" && count > 0) this.#add(verbatim("\n".repeat(count)));
    else this.#buffer += "\n".repeat(count);
  }

  /** The first line has no break before it to be indented by. */
  #firstIndentation(): string {
    const { useTabs, tabWidth = 2 } = useFormatOptions();
    return (this.unit ?? (useTabs ? "\t" : " ".repeat(tabWidth))).repeat(this.#depth);
  }

  #startLine(isRaw: boolean): void {
    const isFirst = this.#texts === (this.#blocks.at(-1)?.texts ?? 0);
    const count = isFirst ? this.#breaks : Math.max(this.#breaks, this.#blanks + 1);
    this.#moveTo(this.#depth);
    this.#addBreaks(isRaw ? Math.max(count - 1, 0) : count);
    if (isRaw && count > 0) this.#add(literalLine);
    if (!isRaw && count === 0) this.#buffer += this.#firstIndentation();
    if (this.#importsAreDue) this.#add(importStatements(!isFirst && count === 1 ? "\n" : "", "\n\n"));
    this.#breaks = this.#blanks = 0;
    this.#importsAreDue = false;
    this.#isLineOpen = true;
  }

  #begin(kind: "text" | "comment" | "raw"): void {
    if (!this.#isLineOpen) this.#startLine(kind === "raw");
    this.#last = kind;
    this.#isSealed = kind === "comment";
    this.#texts++;
    if (kind !== "comment") this.#code++;
  }

  #text(text: string): void {
    this.#begin("text");
    this.#buffer += text;
  }

  #endLine(): void {
    this.#breaks++;
    this.#isLineOpen = false;
  }

  #endOpenLine(): void {
    if (this.#isLineOpen) this.#endLine();
  }

  #rejoin(): void {
    if (this.#breaks === 0 || this.#isSealed) return;
    this.#isLineOpen = --this.#breaks === 0 && this.#texts > 0;
  }

  #close({ closer, filler }: BlockEntry): void {
    const { texts, code } = this.#blocks[this.#blocks.length - 1];
    if (filler !== undefined && this.#code === code) this.#text(filler);
    this.#endOpenLine();
    this.#blocks.pop();
    this.#depth--;
    this.#blanks = 0;
    this.#isSealed ||= closer === "";
    if (closer === "") return;
    if (this.#texts === texts && this.#breaks === 1 && !/^\w/.test(closer)) this.#rejoin();
    this.#text(closer);
    this.#endLine();
  }

  step(step: Step): void {
    if (typeof step === "string") return this.#text(step);
    switch (step.kind) {
      case "end":
        return this.#endLine();
      case "rejoin":
        return this.#rejoin();
      case "block":
        return this.#close(step);
      case "silent":
        return this.#add(step.child);
      case "child":
        this.#begin(step.role === "comment" ? "comment" : "text");
        return this.#add(step.child);
      case "raw":
        this.#begin("raw");
        return this.#add(step.text.split(/\r?\n/).map((line, i) => [i > 0 && literalLine, line]));
      case "shift":
        this.#depth += step.levels;
        return;
      case "open":
        this.#blocks.push({ texts: this.#texts, code: this.#code });
        this.#depth++;
        return;
      case "blank":
        this.#blanks = Math.max(this.#blanks, step.count);
        return this.#endOpenLine();
      case "imports":
        this.#importsAreDue = true;
        return this.#endOpenLine();
    }
  }

  finish(keepsLastBreak: boolean): Children {
    this.#moveTo(0);
    if (this.#importsAreDue)
      this.#add(importStatements(this.#texts > 0 ? "\n\n" : "", this.#breaks ? "" : "\n"));
    this.#addBreaks(keepsLastBreak ? this.#breaks : Math.max(this.#breaks - 1, 0));
    // A comment ends itself, more strictly.
    this.#add(!keepsLastBreak && this.#breaks > 0 && this.#last !== "comment" && endOfLines);
    return this.#levels[0];
  }
}

/** The children that print `steps`. In a tree the last line break is left to whatever is around them. */
export function layOut(steps: Step[], unit: string | undefined, keepsLastBreak: boolean): Children {
  const layout = new Layout(unit);
  for (const step of steps) layout.step(step);
  return layout.finish(keepsLastBreak);
}
