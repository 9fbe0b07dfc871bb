import type { types as t } from "@babel/core";
import { canChange } from "./expression-traits.js";
import type { FileState } from "./file-state.js";
import { rawText, standardText, templateStrings } from "./text.js";

type JsxChild = t.JSXElement["children"][number];

/** The child's expression, or nothing for a comment. Nested JSX is left for its own visit. */
function expressionOf(child: Exclude<JsxChild, t.JSXText>): t.Expression | undefined {
  if (child.type === "JSXElement" || child.type === "JSXFragment") return child;
  return child.expression.type === "JSXEmptyExpression" ? undefined : child.expression;
}

/** A child among others, which is updated by itself when what it reads changes. */
export function separately(state: FileState, child: t.Expression): t.Expression {
  const isJsx = child.type === "JSXElement" || child.type === "JSXFragment";
  if (isJsx || !canChange(state, child)) return child;
  return state.call("dynamic", [state.types.arrowFunctionExpression([], child)]);
}

function standardChildren({ types }: FileState, children: JsxChild[]): t.Expression[] {
  return children.flatMap((child) => {
    if (child.type !== "JSXText") return expressionOf(child) ?? [];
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
    const value = expressionOf(child);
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
