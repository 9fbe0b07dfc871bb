import type { TreeNode } from "../tree/nodes.js";
import type { NameNode, ReferenceNode } from "../references/linked-nodes.js";
import { flatten } from "./flatten.js";
import { codeBetween } from "./passage.js";

type Named = NameNode | ReferenceNode;

export interface Transcript {
  /** The code, with no line wrapped. */
  text: string;
  /** Where in it each name or reference is that was asked for. */
  offsets: Map<Named, number>;
}

const isNeededToLoad = (leaf: Named): boolean => leaf.kind === "reference" && leaf.dependent !== undefined;

export function transcribe(nodes: TreeNode[], isWanted = isNeededToLoad): Transcript {
  const indexes = new Map<Named, number>();
  const pieces = flatten(nodes, {
    onText: (start, _end, _origin, leaf) => leaf && isWanted(leaf) && indexes.set(leaf, start),
  });
  const offsets: number[] = [];
  const text = codeBetween(pieces, 0, pieces.length, { marks: [...indexes.values()], offsets });
  return { text, offsets: new Map(Array.from(indexes.keys(), (node, i) => [node, offsets[i]])) };
}
