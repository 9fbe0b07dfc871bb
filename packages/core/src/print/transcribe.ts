import type { TreeNode } from "../tree/nodes.js";
import type { ReferenceNode } from "../references/linked-nodes.js";
import { flatten } from "./flatten.js";
import { codeBetween } from "./passage.js";

export interface Transcript {
  /** The code, with no line wrapped. */
  text: string;
  /** Where in it each reference is that a declaration needs as it loads. */
  offsets: Map<ReferenceNode, number>;
}

export function transcribe(nodes: TreeNode[]): Transcript {
  const indexes = new Map<ReferenceNode, number>();
  const pieces = flatten(nodes, {
    onText: (start, _end, _origin, leaf) =>
      leaf?.kind === "reference" && leaf.dependent && indexes.set(leaf, start),
  });
  const offsets: number[] = [];
  const text = codeBetween(pieces, 0, pieces.length, { marks: [...indexes.values()], offsets });
  return { text, offsets: new Map(Array.from(indexes.keys(), (node, i) => [node, offsets[i]])) };
}
