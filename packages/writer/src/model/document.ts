import { type ContextKey, type PrintTreeOptions, refuse, useContext } from "@pewter-js/core";
import type { Syntax } from "../syntax/syntax.js";
import { Deferrals, Run } from "./deferrals.js";
import { hasContent, Section, sectionsIn } from "./section.js";
import { Signal } from "./signal.js";

/** The sections that are being printed around a place in the tree, innermost first. */
export interface Printing {
  document: Document;
  section: Section;
  outer: Printing | undefined;
}

export const PrintingContext: ContextKey<Printing> = { default: undefined };

interface Tag {
  section: Section;
  isPlaced: boolean;
}

export interface DocumentOptions extends PrintTreeOptions {
  syntax: Syntax;
  path?: string;
  namespace?: string;
}

/** What a writer shares with its forks and tags. */
export class Document {
  readonly root = new Section();
  readonly signal = new Signal();
  readonly tags = new Map<string, Tag>();
  readonly deferrals: Deferrals;
  /** A writer that a deferred callback makes for itself keeps what that callback writes. */
  readonly #madeIn: Run | undefined;

  constructor(
    readonly options: DocumentOptions,
    shared?: Deferrals,
  ) {
    this.deferrals = shared ?? new Deferrals();
    this.#madeIn = shared ? undefined : Run.active;
  }

  /** The run that a write belongs to, if it is to be taken back with one. */
  get run(): Run | undefined {
    return Run.active === this.#madeIn ? undefined : Run.active;
  }

  /** Announces a write to `section`, and says where it goes. */
  open(section: Section): Section {
    const { run, signal } = this;
    if (signal.isWatched && !run) this.#refuseIfPrinting();
    signal.notify();
    if (run) return run.partOf(section, signal.notify);
    this.deferrals.invalidate();
    return section;
  }

  #refuseIfPrinting(): void {
    for (let at = useContext(PrintingContext); at; at = at.outer) {
      if (at.document !== this) continue;
      refuse(
        "A component writes to the writer that it is printed by.\nReturn the content from the component, or write it beforehand.",
      );
    }
  }

  tag(name: string): Tag {
    if (typeof name !== "string") refuse(`A tag's name must be a string, but this one is ${String(name)}.`);
    let tag = this.tags.get(name);
    if (!tag) this.tags.set(name, (tag = { section: new Section(), isPlaced: false }));
    return tag;
  }

  /** Refuses to lose what was written to a tag. */
  checkTags(): void {
    if (this.tags.size === 0) return;
    const reached = new Set(sectionsIn(this.root, true));
    for (const [name, { section, isPlaced }] of this.tags) {
      if (reached.has(section) || !hasContent(section, true)) continue;
      const quoted = JSON.stringify(name);
      refuse(
        `The tag ${quoted} has content, but ${isPlaced ? "is placed inside itself or a tag that has no place" : "no place"}.\n` +
          `Call tag(${quoted}), with no body, where the content belongs.`,
      );
    }
  }
}
