import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Call } from "../reactive/frame.js";
import {
  type BodyNode,
  type EnclosureNode,
  END,
  type LayoutNode,
  type LineNode,
  type ListNode,
  type NameNode,
  type ReferenceNode,
  type SeparationNode,
  type TreeNode,
} from "../tree/nodes.js";
import { hasContent } from "../tree/walk.js";
import { DocWriter } from "./doc-writer.js";
import type { Transcript } from "./transcript.js";

export interface BuildOptions {
  /** A line break in text leaves the white space before it. */
  keepsTrailingSpace?: boolean;
  /** Provenance: rewrites each run of text, knowing the component and the leaf that printed it. */
  decorate?(text: string, origin: Call | undefined, leaf: NameNode | ReferenceNode | undefined): string;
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

/** The line that starts a body, and the nodes that end it. */
type BodyLines = [LineNode["line"], TreeNode[]];
const BODY: BodyLines = ["hard", [END, { kind: "line", line: "hard" }]];
const INLINE_BODY: BodyLines = ["line", [END, { kind: "line", line: "line" }]];
const EMPTY_BODY_END = [END];

function wrapperOf({ name, options }: LayoutNode, parts: Doc[]): Doc {
  switch (name) {
    case "align":
      return builders.align(options.string ?? options.width ?? 0, parts);
    case "indentIfBreak":
      return builders.indentIfBreak(parts, { groupId: options.groupId ?? Symbol(), negate: options.negate });
    case "lineSuffixBoundary":
      return builders.lineSuffixBoundary;
    case "indent":
    case "dedent":
    case "dedentToRoot":
    case "markAsRoot":
    case "lineSuffix":
      return builders[name](parts);
    default:
      return parts;
  }
}

/** Turns nodes into a Prettier doc. It keeps its own stack, so depth is no limit. */
class DocBuilder {
  readonly doc: Doc[] = [];
  /** Where in the transcript each reference is that a declaration needs as it loads. */
  readonly loadTimeRuns = new Map<ReferenceNode, number>();
  readonly #stack: Step[] = [];
  readonly #writer: DocWriter;
  #origin: Call | undefined = undefined;
  #leaf: NameNode | ReferenceNode | undefined = undefined;

  constructor({ keepsTrailingSpace = false, decorate }: BuildOptions) {
    this.#writer = new DocWriter(this.doc, keepsTrailingSpace);
    if (decorate) this.#writer.decorate = (text) => decorate(text, this.#origin, this.#leaf);
  }

  #push(nodes: TreeNode[], onEnd?: () => void, list?: ListNode): void {
    this.#stack.push({ nodes, next: 0, list, hasItems: false, onEnd });
  }

  #layout(node: LayoutNode): void {
    const { name, options } = node;
    const writer = this.#writer;
    const parts: Doc[] = [];
    if (name === "group") {
      const group = builders.group(parts, options);
      writer.open(group, parts).group = group;
    } else if (name === "fill") {
      const fill = [parts];
      writer.open(builders.fill(fill), parts).fill = fill;
    } else if (name === "ifBreak") {
      const flat: Doc[] = [];
      writer.open(builders.ifBreak(parts, flat, options), parts).flat = flat;
    } else {
      if (name === "breakParent") writer.breakGroup();
      writer.open(wrapperOf(node, parts), parts);
    }
  }

  #body({ children, isInline }: BodyNode): void {
    const writer = this.#writer;
    const parts: Doc[] = [];
    if (hasContent(children, 0, "linked")) {
      const [start, end] = isInline ? INLINE_BODY : BODY;
      writer.open(builders.indent(parts), parts);
      writer.line(start);
      this.#push(end);
    } else {
      const group = builders.group([builders.indent(parts), builders.softline]);
      parts.push(builders.softline);
      writer.open(group, parts).group = group;
      this.#push(EMPTY_BODY_END);
    }
    this.#push(children);
  }

  #amendment(node: EnclosureNode | SeparationNode): void {
    const writer = this.#writer;
    const { recordedDepth } = writer;
    // Code is judged by its own text also where it is quoted, as in a comment's example.
    writer.recordedDepth = writer.filters.length;
    writer.transcript.open(node, writer.slot());
    this.#push(node.children, () => {
      writer.transcript.close(writer.slot());
      writer.recordedDepth = recordedDepth;
    });
  }

  #write(node: Exclude<TreeNode, string>, step: Step): void {
    const writer = this.#writer;
    switch (node.kind) {
      case "line":
        return writer.line(node.line);
      case "name":
      case "reference":
        this.#leaf = node;
        if (node.kind === "reference" && node.dependent)
          this.loadTimeRuns.set(node, writer.transcript.runs.length);
        if (node.kind === "reference") writer.text(node.text);
        else writer.text(node.format?.(node.symbol.currentName) ?? node.symbol.currentName);
        this.#leaf = undefined;
        return;
      case "item":
        if (!step.list || !hasContent(step.nodes, step.next, "linked")) return;
        if (step.hasItems) {
          writer.seam(true);
          this.#push(step.list.joiner);
        }
        step.hasItems = true;
        return;
      case "layout":
        return this.#layout(node);
      case "end":
        return writer.close();
      case "else":
        return writer.turnToFlat();
      case "list":
        return this.#push(node.children, undefined, node);
      case "body":
        return this.#body(node);
      case "terminator":
        return writer.terminator(node.rule);
      case "choice":
        return this.#push(hasContent(node.subject, 0, "linked") ? node.shown : node.otherwise);
      case "filter":
        writer.filters.push(node.filter);
        return this.#push(node.children, () => writer.filters.pop());
      case "verbatim": {
        const outer = writer.keepsTrailingSpace;
        writer.keepsTrailingSpace = true;
        return this.#push(node.children, () => (writer.keepsTrailingSpace = outer));
      }
      case "enclosure":
      case "separation":
        return this.#amendment(node);
      case "seam":
        return writer.seam(node.isFirm);
      case "late":
        return this.#push(node.content());
      case "region": {
        const outer = this.#origin;
        this.#origin = node.origin ?? outer;
        return this.#push(node.children, node.origin && (() => (this.#origin = outer)));
      }
      case "file":
      case "directory":
        return this.#push(node.children);
    }
  }

  build(root: TreeNode[]): Transcript {
    const stack = this.#stack;
    const writer = this.#writer;
    this.#push(root);
    while (stack.length > 0) {
      const step = stack[stack.length - 1];
      const { nodes } = step;
      const depth = stack.length;
      while (step.next < nodes.length && stack.length === depth) {
        const node = nodes[step.next++];
        if (typeof node === "string") writer.text(node);
        else this.#write(node, step);
      }
      if (stack.length > depth) continue;
      stack.pop();
      if (step.list && step.hasItems) this.#push(step.list.ender);
      step.onEnd?.();
    }
    writer.flush();
    writer.transcript.amend();
    return writer.transcript;
  }
}

export function buildDoc(nodes: TreeNode[], options: BuildOptions): Doc[] {
  const builder = new DocBuilder(options);
  builder.build(nodes);
  return builder.doc;
}

/** The nodes as flat text, and the offset in it of each reference that a declaration needs as it loads. */
export function transcribe(nodes: TreeNode[]): { text: string; offsets: Map<ReferenceNode, number> } {
  const builder = new DocBuilder({});
  const transcript = builder.build(nodes);
  const offsets = transcript.offsetsOf([...builder.loadTimeRuns.values()]);
  return {
    text: transcript.runs.join(""),
    offsets: new Map(Array.from(builder.loadTimeRuns.keys(), (node, i) => [node, offsets[i]])),
  };
}
