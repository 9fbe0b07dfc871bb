import type { types as t } from "@babel/core";
import { canChange, usesEnclosingFunction } from "./expression-traits.js";
import type { FileState } from "./file-state.js";

function attributeName({ name }: t.JSXAttribute): string {
  return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
}

function attributeValue(state: FileState, { value }: t.JSXAttribute): t.Expression {
  if (!value) return state.types.booleanLiteral(true);
  if (value.type === "StringLiteral") return state.types.stringLiteral(value.value.replace(/\r\n?/g, "\n"));
  if (value.type !== "JSXExpressionContainer") return value;
  if (value.expression.type === "JSXEmptyExpression") throw state.errorAt(value, "This prop has no value.");
  return value.expression;
}

/** The props of an element: lazy values become getters, and spreads are merged lazily. */
export function compileProps(
  state: FileState,
  attributes: t.JSXOpeningElement["attributes"],
  children: t.Expression | undefined,
  isLazy: (value: t.Expression) => boolean,
): t.Expression {
  const { types } = state;
  const sources: t.Expression[] = [];
  let open: t.ObjectExpression | undefined;

  function addSource(source: t.Expression): void {
    sources.push(source);
    open = undefined;
  }

  function addProp(name: string, value: t.Expression): void {
    const isGetter = isLazy(value);
    const key = types.isValidIdentifier(name, false) ? types.identifier(name) : types.stringLiteral(name);
    const getter = (result: t.Expression): t.ObjectMethod =>
      types.objectMethod("get", key, [], types.blockStatement([types.returnStatement(result)]));
    if (isGetter && usesEnclosingFunction(state, value)) {
      // ((read) => ({ get name() { return read(); } }))(() => value): the arrow keeps `this`.
      const holder = types.objectExpression([getter(types.callExpression(types.identifier("read"), []))]);
      const wrap = types.arrowFunctionExpression([types.identifier("read")], holder);
      return addSource(types.callExpression(wrap, [types.arrowFunctionExpression([], value)]));
    }
    if (!open) sources.push((open = types.objectExpression([])));
    open.properties.push(isGetter ? getter(value) : types.objectProperty(key, value));
  }

  for (const attribute of attributes) {
    if (attribute.type === "JSXAttribute") {
      const name = attributeName(attribute);
      if (name !== "children" || !children) addProp(name, attributeValue(state, attribute));
    } else {
      const { argument } = attribute;
      addSource(canChange(state, argument) ? types.arrowFunctionExpression([], argument) : argument);
    }
  }
  if (children) addProp("children", children);

  if (sources.length === 0) return types.objectExpression([]);
  return sources.length === 1 && open ? open : state.call("mergeProps", sources);
}
