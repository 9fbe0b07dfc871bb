import type { types as t } from "@babel/core";
import { compileChildren, joinText, separately } from "./children.js";
import { canChange, readsOutsideJsx } from "./expression-traits.js";
import type { FileState } from "./file-state.js";
import { compileProps } from "./props.js";

function tagExpression(state: FileState, name: t.JSXOpeningElement["name"]): t.Expression {
  const { types } = state;
  if (name.type === "JSXNamespacedName") {
    const [space, local] = [name.namespace.name, name.name.name];
    throw state.errorAt(name, `<${space}:${local}> is not a component. Write <${space}.${local}>.`);
  }
  if (name.type === "JSXMemberExpression") {
    return types.memberExpression(tagExpression(state, name.object), types.identifier(name.property.name));
  }
  return name.name === "this" ? types.thisExpression() : types.inherits(types.identifier(name.name), name);
}

function childArray(state: FileState, children: t.Expression[]): t.ArrayExpression {
  return state.types.arrayExpression(children.map((child) => separately(state, child)));
}

/** In `{name}Schema` the text and the expression are one word, which a component must not take for two items. */
function joinsAWord({ children }: t.JSXElement): boolean {
  return children.some(
    (child, i) =>
      child.type === "JSXText" &&
      ((i > 0 && /^[\w$]/.test(child.value)) || (i < children.length - 1 && /[\w$]$/.test(child.value))),
  );
}

const isConstant = (props: t.Expression): boolean =>
  props.type === "ObjectExpression" && props.properties.every(({ type }) => type === "ObjectProperty");

/** An intrinsic reads its props at once, so its children and any other JSX need no getter. */
function compileIntrinsic(
  state: FileState,
  name: string,
  attributes: t.JSXOpeningElement["attributes"],
  children: t.Expression[],
): t.Expression {
  const { types } = state;
  const args: t.Expression[] = [types.stringLiteral(name)];
  const content = children.length > 0 ? childArray(state, joinText(state, children)) : undefined;
  if (content || attributes.length > 0) {
    const props = compileProps(
      state,
      attributes,
      content,
      (value) => value !== content && readsOutsideJsx(state, value),
    );
    args.push(props);
    if (isConstant(props)) args.push(types.booleanLiteral(true));
  }
  return state.call("createIntrinsic", args);
}

/** `<Tag …>…</Tag>` as a call to the runtime. */
export function compileElement(state: FileState, node: t.JSXElement): t.Expression {
  const { types } = state;
  const { name, attributes } = node.openingElement;
  const children = compileChildren(state, node.children);

  if (name.type === "JSXIdentifier" && /^[a-z]|-/.test(name.name))
    return compileIntrinsic(state, name.name, attributes, children);

  const list = children.length > 1 ? childArray(state, children) : undefined;
  const content = list && joinsAWord(node) ? state.call("fragment", [list]) : (list ?? children.at(0));
  const args = [
    tagExpression(state, name),
    compileProps(state, attributes, content, (value) => canChange(state, value)),
  ];
  if (state.options.sourceLocations && node.loc) {
    const { line, column } = node.loc.start;
    args.push(types.valueToNode({ fileName: state.fileName, lineNumber: line, columnNumber: column + 1 }));
  }
  return state.call("createComponent", args);
}

/** `<>…</>` as an array. */
export function compileFragment(state: FileState, node: t.JSXFragment): t.Expression {
  return state.call("fragment", [childArray(state, compileChildren(state, node.children))]);
}
