// What is given may still print nothing, as a `Show` may. Then the punctuation around it must go too.
import { type Children, isChildArray } from "../elements/children.js";
import { Branch, type ContentAffixes, itemStart, whenContent } from "../elements/primitives.js";
import { NO_NODES, type TreeNode } from "../tree/nodes.js";
import { isGiven, joined } from "./lists.js";

function mayBeEmpty(value: Children): boolean {
  if (value instanceof Branch) return mayBeEmpty(value.content);
  return isChildArray(value) ? value.every(mayBeEmpty) : typeof value === "function" || !isGiven(value);
}

/** `whenContent`, decided at once where `content` is text, a reference or nothing. */
export function optional(content: Children, affixes: ContentAffixes): Children {
  if (!isGiven(content)) return affixes.otherwise;
  if (!mayBeEmpty(content)) return [affixes.before, content, affixes.after];
  // As a thunk, it may be empty in its turn.
  return () => whenContent(content, affixes);
}

/** `joined`, where an element that prints nothing gets no separator either. The result is not for looking into. */
export function listed(items: readonly Children[], separator = ", "): Children[] {
  const given = items.filter(isGiven);
  if (given.length < 2 || !given.some(mayBeEmpty)) return joined(given, separator);
  const content = given.flatMap((item) => [itemStart, item]);
  const list = (children: TreeNode[]): TreeNode => ({
    kind: "list",
    children,
    joiner: [separator],
    ender: NO_NODES,
  });
  return [() => new Branch(list, content)];
}
