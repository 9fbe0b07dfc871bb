import { isSuspect } from "../diagnostics/stringified.js";
import { isAlloyCompiled } from "../running/alloy-mode.js";
import {
  type ChoiceNode,
  type EnclosureRule,
  fewNodes,
  ITEM,
  NO_NODES,
  type SeparationRule,
  type TerminatorRule,
  type TextFilter,
  type TreeNode,
} from "../tree/nodes.js";
import { type Children, type Cursor, isChildArray, Primitive } from "./children.js";

/** Puts a finished node in the tree. */
export class Leaf extends Primitive {
  constructor(readonly node: TreeNode) {
    super();
  }

  override mount(cursor: Cursor): Children {
    cursor.out.push(this.node);
  }
}

function nodeOf(child: Children): TreeNode | undefined {
  if (typeof child === "string") return isSuspect(child) ? undefined : child;
  return child instanceof Leaf ? child.node : undefined;
}

/** The nodes of children that need no evaluating, as nearly all separators and brackets do. */
export function readyNodes(children: Children): TreeNode[] | undefined {
  if (children === undefined || children === "") return NO_NODES;
  if (!isChildArray(children)) {
    const node = nodeOf(children);
    return node ? [node] : undefined;
  }
  if (children.length !== 2) return undefined;
  if (children[0] === undefined) return readyNodes(children[1]);
  const first = nodeOf(children[0]);
  const second = nodeOf(children[1]);
  return first && second ? [first, second] : undefined;
}

/** Evaluates `content` into a node that is already in the tree. */
export class Into extends Primitive {
  constructor(
    private readonly out: TreeNode[],
    private readonly content: Children,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    cursor.out = this.out;
    return this.content;
  }
}

/** Makes a new node each time it is mounted, and evaluates `content` into it. */
export class Branch extends Primitive {
  constructor(
    private readonly createNode: (children: TreeNode[]) => TreeNode,
    readonly content: Children,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    const children = fewNodes();
    cursor.out.push(this.createNode(children));
    cursor.out = children;
    return this.content;
  }
}

export const itemStart = new Leaf(ITEM);

/** A line break, unless nothing is on the line yet. */
export const freshLine: Children = new Leaf({ kind: "line", line: "fresh" });

/** Passes all text that `children` print, names and references too, through `filter`. */
export function filterText(filter: TextFilter, children: Children): Children {
  return new Branch((nodes) => ({ kind: "filter", filter, children: nodes }), children);
}

/** `children`, indented like any others, but with the white space before each line break in their text kept. */
export function verbatim(children: Children): Children {
  return new Branch((nodes) => ({ kind: "verbatim", children: nodes }), children);
}

/** The end of a statement, comment or the like, which `rule` keeps from running into what follows. */
export function terminator(rule: TerminatorRule): Children {
  return new Leaf({ kind: "terminator", rule });
}

/** Starts a new line if anything follows on this one. */
export const endOfLine: Children = terminator({
  text: "",
  ownsLine: true,
  wouldJoin: (_, gap) => gap !== "line",
});

/** `children`, in the brackets or other text that `rule` chooses once everything is printed. Inner rules go first. */
export function enclose(children: Children, rule: EnclosureRule): Children {
  return new Branch((nodes) => ({ kind: "enclosure", rule, children: nodes }), children);
}

/**
 * `children`, with the separators that `rule` chooses for their seams, before any enclosure is chosen. Each end of
 * a list's joiner is a firm seam. Those in an inner `separate` or `enclose` do not count.
 */
export function separate(children: Children, rule: SeparationRule): Children {
  if (isAlloyCompiled()) return children;
  return new Branch((nodes) => ({ kind: "separation", rule, children: nodes }), children);
}

const SEAMS = [false, true].map((isFirm) => new Leaf({ kind: "seam", isFirm }));

/** Prints nothing, and marks a place for the `separate` around it. */
export function seam(isFirm = true): Children {
  return SEAMS[Number(isFirm)];
}

/** What `whenContent` prints around its children. */
export interface ContentAffixes {
  /** Printed first if the children print any text. */
  before?: Children;
  /** Printed last if the children print any text. */
  after?: Children;
  /** Printed first if they do not. */
  otherwise?: Children;
}

/** Adds a choice to `out`, and returns what is left to evaluate into it. */
function choose(out: TreeNode[], subject: TreeNode[], ifContent: Children, ifEmpty: Children): Children {
  if (ifContent === undefined && ifEmpty === undefined) return undefined;
  const shown = readyNodes(ifContent);
  const otherwise = readyNodes(ifEmpty);
  const node: ChoiceNode = {
    kind: "choice",
    subject,
    shown: shown ?? fewNodes(),
    otherwise: otherwise ?? fewNodes(),
  };
  out.push(node);
  return (
    !(shown && otherwise) && [
      !shown && new Into(node.shown, ifContent),
      !otherwise && new Into(node.otherwise, ifEmpty),
    ]
  );
}

class WhenContent extends Primitive {
  constructor(
    private readonly content: Children,
    private readonly affixes: ContentAffixes,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    const { out } = cursor;
    const { before, after, otherwise } = this.affixes;
    const subject = (cursor.out = fewNodes());
    const first = choose(out, subject, before, otherwise);
    out.push({ kind: "region", children: subject });
    const last = choose(out, subject, after, undefined);
    return first || last ? [first, this.content, last] : this.content;
  }
}

/** Surrounds `children` if they turn out to print any text. It is decided when printing, and costs no rerun. */
export function whenContent(children: Children, affixes: ContentAffixes): Children {
  return new WhenContent(children, affixes);
}
