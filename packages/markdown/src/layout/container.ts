import {
  afterLink,
  type Capture,
  capture,
  type Children,
  type ContextKey,
  filterText,
  freshLine,
  type LinkedFile,
  provideContext,
  useContext,
  whenContent,
} from "@pewter-js/core";
import { endOfLine } from "@pewter-js/core/language";
import { useMdx } from "./dialect.js";
import { decideBlockGaps } from "./block-gaps.js";
import { decideDelimiters } from "./delimiters.js";
import { decideSeams, MEMBER } from "./seams.js";
import type { BlockRule, ContainerKind, EmphasisRule, Slot } from "./slot.js";

const ContainerContext: ContextKey<Container> = { default: undefined };

/** Marks slots in a trial print, and never reaches the output. Both halves are noncharacters. */
const MARK = "\uFDD0\uFDEF";

/**
 * A file, list item, quote, heading or cell. What Markdown's syntax means depends on its neighbours,
 * which no component can see. So a container prints its content once as a trial, with the slots
 * marked, and then tells each slot what to print.
 */
export class Container {
  readonly isMdx = useMdx();
  /** To be placed in the tree, by `place` or by whoever prints the content in some other way. */
  readonly captured: Capture;
  #hasSlots = false;
  #trial: Slot[] | undefined = undefined;
  #decidedFor: LinkedFile | undefined = undefined;

  constructor(
    content: Children,
    private readonly kind?: ContainerKind,
  ) {
    this.captured = capture(() => {
      provideContext(ContainerContext, this);
      return content;
    });
  }

  /** The content, evaluated here, and then what `finish` makes of it. */
  place(finish: (captured: Capture, file: LinkedFile) => Children = ({ content }) => content): Children {
    return [this.captured, afterLink((file) => finish(this.decided(file), file))];
  }

  /** For `afterLink`: the content, with every slot decided. */
  decided(file: LinkedFile): Capture {
    if (!this.#hasSlots || file === this.#decidedFor) return this.captured;
    this.#decidedFor = file;
    const slots: Slot[] = (this.#trial = []);
    const texts = this.captured.text().split(MARK);
    this.#trial = undefined;
    const outline = decideSeams({ texts, slots });
    decideDelimiters(outline);
    decideBlockGaps(outline, this.kind, this.isMdx);
    return this.captured;
  }

  /** `content` between two slots, if it prints anything. */
  surround(rule: BlockRule | EmphasisRule, content: Children): Children {
    this.#hasSlots = true;
    const end = (isStart: boolean): Children => {
      const slot: Slot = { rule, isStart, text: "" };
      return filterText(() => {
        if (!this.#trial) return slot.text;
        slot.text = "";
        this.#trial.push(slot);
        return MARK;
      }, MARK);
    };
    return whenContent(content, { before: end(true), after: end(false) });
  }
}

/** `content` as a block. Outside a Markdown file, it can only see to it that it has its own lines. */
export function block(rule: BlockRule, content: Children): Children {
  return () =>
    useContext(ContainerContext)?.surround(rule, content) ??
    whenContent(content, { before: freshLine, after: endOfLine });
}

/** `content`, as a paragraph of its own if it would otherwise run into the text before it. */
export function member(content: Children): Children {
  return () => useContext(ContainerContext)?.surround(MEMBER, content) ?? block(MEMBER, content);
}

/** `content` between delimiters. */
export function emphasized(rule: EmphasisRule, content: Children): Children {
  return () =>
    useContext(ContainerContext)?.surround(rule, content) ?? new Container(emphasized(rule, content)).place();
}

/** What `finish` makes of the Markdown that `content` prints, with no line wrapped. */
export function fromText(content: Children, finish: (text: string, file: LinkedFile) => Children): Children {
  return () => new Container(content).place((captured, file) => finish(captured.text(), file));
}
