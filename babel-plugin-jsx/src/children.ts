import type { types as t } from "@babel/core";
import { canChange } from "./expression-traits.js";
import type { FileState } from "./file-state.js";
import { rawText, standardText, templateStrings } from "./text.js";

type JsxChild = t.JSXElement["children"][number];

/** In `test ? <A /> : <B />` and `test && <A />`, the element stays for as long as `test` stays as true as it was. */
function withSteadyCondition(state: FileState, node: t.Expression): t.Expression {
  const { types } = state;
  const steady = (test: t.Expression): t.Expression => {
    if (!canChange(state, test) || !canChange(state, node)) return test;
    const isTrue = types.unaryExpression("!", types.unaryExpression("!", test));
    return types.callExpression(state.call("memo", [types.arrowFunctionExpression([], isTrue)]), []);
  };
  if (node.type === "LogicalExpression" && node.operator === "&&" && canChange(state, node.right)) {
    return { ...node, left: steady(node.left) };
  }
  if (
    node.type === "ConditionalExpression" &&
    (canChange(state, node.consequent) || canChange(state, node.alternate))
  ) {
    return { ...node, test: steady(node.test), alternate: withSteadyCondition(state, node.alternate) };
  }
  return node;
}

/** The child's expression, or nothing for a comment. Nested JSX is left for its own visit. */
function expressionOf(state: FileState, child: Exclude<JsxChild, t.JSXText>): t.Expression | undefined {
  if (child.type === "JSXElement" || child.type === "JSXFragment") return child;
  return child.expression.type === "JSXEmptyExpression"
    ? undefined
    : withSteadyCondition(state, child.expression);
}

/** A child among others, which is updated by itself when what it reads changes. */
export function separately(state: FileState, child: t.Expression): t.Expression {
  const isJsx = child.type === "JSXElement" || child.type === "JSXFragment";
  if (isJsx || !canChange(state, child)) return child;
  return state.call("dynamic", [state.types.arrowFunctionExpression([], child)]);
}

function standardChildren(state: FileState, children: JsxChild[]): t.Expression[] {
  const { types } = state;
  return children.flatMap((child) => {
    if (child.type !== "JSXText") return expressionOf(state, child) ?? [];
    const text = standardText(child);
    return text === "" ? [] : types.stringLiteral(text);
  });
}

function preservedChildren(state: FileState, children: JsxChild[]): t.Expression[] {
  const { types } = state;
  const pieces = [""];
  const values: t.Expression[] = [];
  for (const child of children) {
    if (child.type === "JSXText") {
      pieces[pieces.length - 1] += rawText(child);
      continue;
    }
    const value = expressionOf(state, child);
    if (!value) continue;
    values.push(value);
    pieces.push("");
  }
  const hasLines = pieces.some((piece) => piece.includes("\n"));
  // A lone child, such as the callback of a For, must reach its component as it is.
  const isLoneChild = values.length <= 1 && pieces.every((piece) => piece.trim() === "");
  if (!hasLines || isLoneChild) return standardChildren(state, children);
  const strings = types.arrayExpression(templateStrings(pieces).map((text) => types.stringLiteral(text)));
  return [state.call("code", [strings, ...values.map((value) => separately(state, value))])];
}

/** The children of an element or fragment, under the file's whitespace rules. */
export function compileChildren(state: FileState, children: JsxChild[]): t.Expression[] {
  return (state.options.whitespace === "preserve" ? preservedChildren : standardChildren)(state, children);
}

/** Joins neighbouring strings. Only for intrinsics: to a component, each child may be a list item. */
export function joinText({ types }: FileState, children: t.Expression[]): t.Expression[] {
  const joined: t.Expression[] = [];
  for (const child of children) {
    const previous = joined.at(-1);
    if (previous?.type === "StringLiteral" && child.type === "StringLiteral") {
      joined[joined.length - 1] = types.stringLiteral(previous.value + child.value);
    } else joined.push(child);
  }
  return joined;
}
