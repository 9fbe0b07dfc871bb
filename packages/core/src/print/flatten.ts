import type { Call } from "../running/frame.js";
import {
  type BodyNode,
  END,
  type LayoutName,
  type LayoutNode,
  type ListNode,
  type TreeNode,
} from "../tree/nodes.js";
import type { FileNode, NameNode, ReferenceNode } from "../references/linked-nodes.js";
import { hasContent } from "../references/walk.js";
import { Amendments } from "./amendments.js";
import { PieceWriter } from "./piece-writer.js";
import { LINES, type Piece } from "./pieces.js";

export interface FlattenOptions {
  /** A line break in text leaves the white space before it. */
  keepsTrailingSpace?: boolean;
  /** The text of a language's file among the nodes. Without this, its nodes are taken as they are. */
  textOf?(file: FileNode): string;
  /** Told of the pieces from `start` to `end` that one text, name or reference made, and of the component that printed it. */
  onText?(
    start: number,
    end: number,
    origin: Call | undefined,
    leaf: NameNode | ReferenceNode | undefined,
  ): void;
}

/** An array of nodes that is partly written. */
interface Step {
  nodes: TreeNode[];
  next: number;
  /** The list that these are the items of, and whether any has had content. */
  list: ListNode | undefined;
  hasItems: boolean;
  onEnd: (() => void) | undefined;
}

const layout = (name: LayoutName): LayoutNode => ({ kind: "layout", name, options: {} });
const [INDENT, GROUP] = [layout("indent"), layout("group")];
const BODY_END: TreeNode[] = [END, { kind: "line", line: "hard" }];
const INLINE_BODY_END: TreeNode[] = [END, { kind: "line", line: "line" }];

/** Turns nodes into pieces. It keeps its own stack, so depth is no limit. */
class Flattener {
  readonly #stack: Step[] = [];
  readonly #writer: PieceWriter;
  readonly #amendments: Amendments;
  readonly #onText: FlattenOptions["onText"];
  readonly #textOf: FlattenOptions["textOf"];
  #origin: Call | undefined = undefined;

  constructor({ keepsTrailingSpace = false, onText, textOf }: FlattenOptions) {
    this.#writer = new PieceWriter(keepsTrailingSpace);
    this.#amendments = new Amendments(this.#writer.pieces);
    this.#onText = onText;
    this.#textOf = textOf;
  }

  #push(nodes: TreeNode[], onEnd?: () => void, list?: ListNode): void {
    this.#stack.push({ nodes, next: 0, list, hasItems: false, onEnd });
  }

  #text(text: string, leaf?: NameNode | ReferenceNode): void {
    const writer = this.#writer;
    const start = writer.pieces.length;
    writer.text(text);
    this.#onText?.(start, writer.pieces.length, this.#origin, leaf);
  }

  /** Most joiners are a comma and a line, and need no step of their own. */
  #joiner(nodes: TreeNode[]): void {
    this.#amendments.seam(true);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (typeof node === "string") this.#text(node);
      else if (node.kind === "line") this.#writer.line(node.line);
      else return this.#push(nodes.slice(i));
    }
    // The item before may end in a line comment.
    this.#amendments.seam(true);
  }

  #body({ children, isInline }: BodyNode): void {
    const writer = this.#writer;
    if (hasContent(children, 0, "linked")) {
      writer.open(INDENT);
      writer.line(isInline ? "line" : "hard");
      this.#push(isInline ? INLINE_BODY_END : BODY_END);
    } else {
      // These lines are no gap for a terminator, since only a hard line among the children breaks them.
      writer.open(GROUP);
      writer.open(INDENT);
      writer.pieces.push(LINES.soft);
      return this.#push(children, () => {
        writer.close();
        writer.pieces.push(LINES.soft);
        writer.close();
      });
    }
    this.#push(children);
  }

  #write(node: Exclude<TreeNode, string>, step: Step): void {
    const writer = this.#writer;
    switch (node.kind) {
      case "line":
        return writer.line(node.line);
      case "item":
        if (!step.list || !hasContent(step.nodes, step.next, "linked")) return;
        if (step.hasItems) this.#joiner(step.list.joiner);
        step.hasItems = true;
        return;
      case "key":
        return this.#text(node.text);
      case "reference":
        return this.#text(node.text, node);
      case "name":
        return this.#text(node.format?.(node.symbol.currentName) ?? node.symbol.currentName, node);
      case "terminator": {
        const start = writer.pieces.length;
        writer.terminator(node.rule);
        // The piece that it keeps for later is nobody's.
        if (node.rule.always)
          this.#onText?.(
            start,
            writer.pieces.length - (node.rule.wouldJoin ? 1 : 0),
            this.#origin,
            undefined,
          );
        return;
      }
      case "layout":
        return writer.open(node);
      case "end":
        return writer.close();
      case "else":
        return void writer.pieces.push(node);
      case "list":
        return this.#push(node.children, undefined, node);
      case "body":
        return this.#body(node);
      case "choice":
        return this.#push(hasContent(node.subject, 0, "linked") ? node.shown : node.otherwise);
      case "filter":
        writer.enterFilter(node.filter);
        return this.#push(node.children, () => writer.leaveFilter());
      case "verbatim": {
        const outer = writer.keepsTrailingSpace;
        writer.keepsTrailingSpace = true;
        return this.#push(node.children, () => (writer.keepsTrailingSpace = outer));
      }
      case "enclosure":
      case "separation":
        this.#amendments.open(node);
        return this.#push(node.children, () => this.#amendments.close());
      case "seam":
        return this.#amendments.seam(node.isFirm);
      case "late":
        return this.#push(node.content());
      case "region": {
        const outer = this.#origin;
        this.#origin = node.origin ?? outer;
        return this.#push(node.children, node.origin && (() => (this.#origin = outer)));
      }
      case "file": {
        // As in Alloy, a file that has no language is laid out with what is around it.
        const text = node.context.language && this.#textOf?.(node);
        return this.#push(text === undefined ? node.children : [{ kind: "verbatim", children: [text] }]);
      }
      case "directory":
        return this.#push(node.children);
    }
  }

  run(root: TreeNode[]): Piece[] {
    const stack = this.#stack;
    this.#push(root);
    while (stack.length > 0) {
      const step = stack[stack.length - 1];
      const { nodes } = step;
      const depth = stack.length;
      while (step.next < nodes.length && stack.length === depth) {
        const node = nodes[step.next++];
        if (typeof node === "string") this.#text(node);
        else this.#write(node, step);
      }
      if (stack.length > depth) continue;
      stack.pop();
      if (step.list && step.hasItems) this.#push(step.list.ender);
      step.onEnd?.();
    }
    this.#amendments.choose();
    return this.#writer.pieces;
  }
}

export function flatten(nodes: TreeNode[], options: FlattenOptions = {}): Piece[] {
  return new Flattener(options).run(nodes);
}
