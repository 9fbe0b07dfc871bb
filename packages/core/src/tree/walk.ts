import { ITEM, type TreeNode } from "./nodes.js";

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
        case "reference":
          return true;
        case "late":
          if (stage === "settling") return true;
          (pending ??= []).push(node.content());
          break;
        case "choice":
          (pending ??= []).push(hasContent(node.subject, 0, stage) ? node.shown : node.otherwise);
          break;
        case "layout":
          if (node.flat) (pending ??= []).push(node.flat);
          (pending ??= []).push(node.children);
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

function isPlain(node: TreeNode): boolean {
  return typeof node === "string" || node.kind === "line" || node.kind === "terminator";
}

export interface TreeVisitor {
  /** Return false to leave out what the node holds. */
  enter(node: TreeNode): boolean | void;
  /** Called after what a file or directory holds. */
  leave?(node: TreeNode): void;
}

/** Visits, in order and without recursion, every node that can be printed. Late content is left out. */
export function walkTree(root: TreeNode[], visitor: TreeVisitor): void {
  const arrays: TreeNode[][] = [root];
  const positions = [0];
  const leaving: (TreeNode | undefined)[] = [undefined];
  const visitNext = (nodes: TreeNode[], parent?: TreeNode): void => {
    arrays.push(nodes);
    positions.push(0);
    leaving.push(parent);
  };

  while (arrays.length > 0) {
    const top = arrays.length - 1;
    if (positions[top] === arrays[top].length) {
      arrays.pop();
      positions.pop();
      const parent = leaving.pop();
      if (parent) visitor.leave?.(parent);
      continue;
    }
    const node = arrays[top][positions[top]++];
    if (visitor.enter(node) === false || typeof node === "string") continue;
    switch (node.kind) {
      case "list":
        if (!node.ender.every(isPlain) && hasItems(node.children, 1)) visitNext(node.ender);
        if (!node.joiner.every(isPlain) && hasItems(node.children, 2)) visitNext(node.joiner);
        visitNext(node.children);
        break;
      case "choice":
        visitNext(hasContent(node.subject, 0, "settling") ? node.shown : node.otherwise);
        break;
      case "layout":
        if (node.flat) visitNext(node.flat);
        visitNext(node.children);
        break;
      case "file":
      case "directory":
        visitNext(node.children, node);
        break;
      case "region":
      case "body":
      case "filter":
      case "verbatim":
      case "capture":
        visitNext(node.children);
    }
  }
}
