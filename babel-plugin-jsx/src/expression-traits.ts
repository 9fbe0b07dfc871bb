import type { types as t } from "@babel/core";
import type { FileState } from "./file-state.js";

function contains(
  { types }: FileState,
  root: t.Node,
  matches: (node: t.Node) => boolean,
  isOpaque: (node: t.Node) => boolean,
): boolean {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (Array.isArray(node)) pending.push(...node);
    if (!types.isNode(node) || isOpaque(node)) continue;
    if (matches(node)) return true;
    for (const key of types.VISITOR_KEYS[node.type]) pending.push(Reflect.get(node, key));
  }
  return false;
}

const READS = new Set([
  "CallExpression",
  "OptionalCallExpression",
  "MemberExpression",
  "OptionalMemberExpression",
  "SpreadElement",
  "JSXElement",
  "JSXFragment",
]);

const reads = (node: t.Node): boolean =>
  READS.has(node.type) || (node.type === "BinaryExpression" && node.operator === "in");

/**
 * Whether the expression is evaluated on demand: it may read something reactive, it can move into
 * a function (it has no `await` or `yield`), and it is not marked `@once`.
 */
export function canChange(state: FileState, node: t.Node): boolean {
  const { isFunction } = state.types;
  if (node.leadingComments?.some((comment) => comment.value.trim() === "@once")) return false;
  const suspends = (n: t.Node): boolean => n.type === "AwaitExpression" || n.type === "YieldExpression";
  return contains(state, node, reads, isFunction) && !contains(state, node, suspends, isFunction);
}

/** `canChange`, but not for the JSX in it, which follows what it reads by itself. */
export function readsOutsideJsx(state: FileState, node: t.Node): boolean {
  const { isFunction, isJSX } = state.types;
  return canChange(state, node) && contains(state, node, reads, (n) => isFunction(n) || isJSX(n));
}

/** Whether the expression would change its meaning in a getter, which has its own `this` and `arguments`. */
export function usesEnclosingFunction(state: FileState, node: t.Node): boolean {
  return contains(
    state,
    node,
    (n) =>
      n.type === "ThisExpression" ||
      n.type === "Super" ||
      (n.type === "MetaProperty" && n.meta.name === "new") ||
      (n.type === "Identifier" && n.name === "arguments") ||
      (n.type === "JSXIdentifier" && n.name === "this"),
    (n) => n.type === "FunctionExpression" || n.type === "FunctionDeclaration",
  );
}
