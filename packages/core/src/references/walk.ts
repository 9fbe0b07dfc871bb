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
  enter(node: Exclude<TreeNode, string>): void;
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

/** Where a walk goes on. */
interface Step {
  nodes: TreeNode[];
  next: number;
}

/** Visits the nodes in order, without recursion. */
export function walkTree(root: TreeNode[], visitor: TreeVisitor): void {
  const outer: Step[] = [];
  for (let nodes = root, next = 0; ;) {
    while (next < nodes.length) {
      const node = nodes[next++];
      if (typeof node === "string" || node === ITEM) continue;
      visitor.enter(node);
      const contents = contentsOf(node);
      if (!contents) continue;
      outer.push({ nodes, next });
      nodes = contents;
      next = 0;
    }
    const resumed = outer.pop();
    if (!resumed) return;
    ({ nodes, next } = resumed);
    const left = nodes[next - 1];
    if (typeof left !== "string" && left.kind === "file") visitor.leaveFile?.();
  }
}

/** The text that was written out, with a space for all else. Filtered text is left out: it is a comment or the like. */
export function literalText(root: TreeNode[]): string {
  const parts: string[] = [];
  const outer: Step[] = [{ nodes: root, next: 0 }];
  for (let step; (step = outer.pop());) {
    for (let { nodes, next } = step; next < nodes.length;) {
      const node = nodes[next++];
      if (typeof node === "string") {
        parts.push(node);
        continue;
      }
      const { kind } = node;
      if (kind !== "region") parts.push(kind === "line" || kind === "item" ? "\n" : " ");
      const contents = kind !== "filter" && contentsOf(node);
      if (!contents) continue;
      outer.push({ nodes, next });
      nodes = contents;
      next = 0;
    }
  }
  return parts.join("");
}
