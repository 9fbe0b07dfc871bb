import { ITEM, type TreeNode } from "../tree/nodes.js";

/** Whether any text is printed by `nodes` from `start` to the end of the list item that begins there. */
export function hasContent(nodes: TreeNode[], start: number, stage: "settling" | "linked"): boolean {
  let pending: TreeNode[][] | undefined;
  for (let current: TreeNode[] | undefined = nodes; current; current = pending?.pop()) {
    const isTop = current === nodes;
    for (let i = isTop ? start : 0; i < current.length; i++) {
      const node: TreeNode = current[i];
      if (typeof node === "string") return true;
      switch (node.kind) {
        case "item":
          if (isTop) i = current.length;
          break;
        case "name":
        case "key":
        case "reference":
          return true;
        case "late":
          if (stage === "settling") return true;
          (pending ??= []).push(node.content());
          break;
        case "choice":
          (pending ??= []).push(hasContent(node.subject, 0, stage) ? node.shown : node.otherwise);
          break;
        case "capture":
          break;
        default:
          if (!("children" in node)) break;
          if (typeof node.children[0] === "string") return true;
          (pending ??= []).push(node.children);
      }
    }
  }
  return false;
}

/** Whether at least `count` items of a list have content. */
function hasItems(children: TreeNode[], count: number): boolean {
  let found = 0;
  for (let i = 0; i < children.length && found < count; i++) {
    if (children[i] === ITEM && hasContent(children, i + 1, "settling")) found++;
  }
  return found === count;
}

function arePlain(nodes: TreeNode[]): boolean {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (typeof node !== "string" && node.kind !== "line" && node.kind !== "terminator") return false;
  }
  return true;
}

export interface TreeVisitor {
  /** Called for all but text, lines and the starts of items. */
  enter?(node: Exclude<TreeNode, string>): void;
  /** While it is set, it gets the text, with white space for all else. Filtered text is left out: it is a comment or the like. */
  literal?: string[];
  /** Called after what a file holds. */
  leaveFile?(): void;
}

/** What a node holds that can be printed, in order. Late content is left out. */
function contentsOf(node: Exclude<TreeNode, string>): TreeNode[] | undefined {
  switch (node.kind) {
    case "list": {
      const { children, joiner, ender } = node;
      if (arePlain(joiner) && arePlain(ender)) return children;
      return children.concat(hasItems(children, 2) ? joiner : [], hasItems(children, 1) ? ender : []);
    }
    case "choice":
      return hasContent(node.subject, 0, "settling") ? node.shown : node.otherwise;
    case "file":
    case "directory":
    case "region":
    case "body":
    case "filter":
    case "verbatim":
    case "enclosure":
    case "separation":
    case "capture":
      return node.children;
    default:
      return undefined;
  }
}

/** Visits the nodes in order, without recursion. */
export function walkTree(root: TreeNode[], visitor: TreeVisitor): void {
  const outer: { nodes: TreeNode[]; next: number }[] = [];
  let filters = 0;
  for (let nodes = root, next = 0; ;) {
    while (next < nodes.length) {
      const node = nodes[next++];
      const literal = filters === 0 ? visitor.literal : undefined;
      if (typeof node === "string") {
        literal?.push(node);
        continue;
      }
      const { kind } = node;
      if (kind === "line" || kind === "item") {
        literal?.push("\n");
        continue;
      }
      if (kind !== "region") literal?.push(" ");
      visitor.enter?.(node);
      const contents = contentsOf(node);
      if (!contents) continue;
      if (kind === "filter") filters++;
      outer.push({ nodes, next });
      nodes = contents;
      next = 0;
    }
    const resumed = outer.pop();
    if (!resumed) return;
    ({ nodes, next } = resumed);
    const left = nodes[next - 1];
    if (typeof left === "string") continue;
    if (left.kind === "filter") filters--;
    else if (left.kind === "file") visitor.leaveFile?.();
  }
}
