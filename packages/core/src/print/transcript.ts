import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { EnclosureNode, Passage, SeparationNode } from "../tree/nodes.js";

/** A place that is kept free, in the doc and among the runs. */
export interface Slot {
  docs: Doc[];
  run: number;
}

interface Amendment {
  node: EnclosureNode | SeparationNode;
  start: Slot;
  end: Slot;
  seams: (Slot & { isFirm: boolean })[];
}

const REMEMBERED = 400;

class RunPassage implements Passage {
  constructor(
    private readonly runs: string[],
    private readonly start: number,
    private readonly end: number,
  ) {}

  get text(): string {
    return this.runs.slice(this.start, this.end).join("");
  }

  get before(): string {
    return this.runs.slice(Math.max(0, this.start - REMEMBERED), this.start).join("");
  }

  get after(): string {
    let text = "";
    for (let i = this.end; i < this.runs.length && text.trim() === ""; i++) text += this.runs[i];
    return text;
  }
}

/** All that has been written, as runs of flat text, and the enclosures and separators that are chosen from it. */
export class Transcript {
  readonly runs: string[] = [];
  readonly #open: Amendment[] = [];
  readonly #closed: Amendment[] = [];

  get wantsSeams(): boolean {
    return this.#open.length > 0 && this.#open[this.#open.length - 1].node.kind === "separation";
  }

  open(node: Amendment["node"], start: Slot): void {
    this.#open.push({ node, start, end: start, seams: [] });
  }

  addSeam(slot: Slot, isFirm: boolean): void {
    this.#open[this.#open.length - 1].seams.push({ ...slot, isFirm });
  }

  close(end: Slot): void {
    const amendment = this.#open.pop();
    if (amendment) this.#closed.push({ ...amendment, end });
  }

  #fill({ docs, run }: Slot, text: string, doc: Doc = text): void {
    this.runs[run] = text;
    docs.push(doc);
  }

  /** Where each of these runs starts, counted from the run `from`. They are in order. */
  offsetsOf(indexes: number[], from = 0): number[] {
    let [run, offset] = [from, 0];
    return indexes.map((index) => {
      while (run < index) offset += this.runs[run++].length;
      return offset;
    });
  }

  /** Fills the slots, now that all text is known. */
  amend(): void {
    for (const { node, start, end, seams } of this.#closed) {
      if (node.kind !== "separation" || seams.length === 0) continue;
      const offsets = this.offsetsOf(
        seams.map(({ run }) => run),
        start.run,
      );
      const { text } = new RunPassage(this.runs, start.run, end.run);
      const places = seams.map(({ isFirm }, i) => ({ offset: offsets[i], isFirm }));
      node.rule(text, places).forEach((separator, i) => {
        if (separator)
          this.#fill(
            seams[i],
            separator,
            separator.endsWith(" ") ? [separator.trimEnd(), builders.line] : separator,
          );
      });
    }
    for (const { node, start, end } of this.#closed) {
      const affixes = node.kind === "enclosure" && node.rule(new RunPassage(this.runs, start.run, end.run));
      if (!affixes) continue;
      this.#fill(start, affixes[0]);
      this.#fill(end, affixes[1]);
    }
  }
}
