// The command checks no types, so a misspelt prop of one of Pewter's components would be dropped in silence.
import type { NodePath, types as t } from "@babel/core";
import { distance } from "fastest-levenshtein";
import { COMPONENT_PROPS } from "./component-props.js";
import type { FileState } from "./file-state.js";

type Scope = NodePath["scope"];

const nameOf = (node: t.Node): string | undefined =>
  node.type === "Identifier" || node.type === "JSXIdentifier"
    ? node.name
    : node.type === "StringLiteral"
      ? node.value
      : undefined;

const joined = (start: string[] | undefined, name: string | undefined): string[] | undefined =>
  start && name !== undefined ? [...start, name] : undefined;

/** The module that `node` comes from, and the names that lead from there to it. `seen` stops a loop of constants. */
function originOf(node: t.Node, scope: Scope, seen = new Set<t.Node>()): string[] | undefined {
  if (node.type === "JSXMemberExpression" || (node.type === "MemberExpression" && !node.computed))
    return joined(originOf(node.object, scope, seen), nameOf(node.property));
  const name = node.type === "StringLiteral" ? undefined : nameOf(node);
  const binding = name === undefined ? undefined : scope.getBinding(name);
  if (!binding || !/^(?:module|const)$/.test(binding.kind) || seen.has(binding.identifier)) return undefined;
  seen.add(binding.identifier);
  const { node: declared, parent } = binding.path;
  if (parent.type === "ImportDeclaration") {
    if (declared.type === "ImportSpecifier") return joined([parent.source.value], nameOf(declared.imported));
    return declared.type === "ImportNamespaceSpecifier" ? [parent.source.value] : undefined;
  }
  if (declared.type !== "VariableDeclarator" || !declared.init) return undefined;
  const value = originOf(declared.init, binding.scope, seen);
  if (declared.id.type !== "ObjectPattern") return declared.id === binding.identifier ? value : undefined;
  const part = declared.id.properties.find(
    (each) => each.type === "ObjectProperty" && each.value === binding.identifier,
  );
  return part?.type === "ObjectProperty" && !part.computed ? joined(value, nameOf(part.key)) : undefined;
}

/** The props of the component that `origin` leads to, if it is Pewter's. */
function propsOf([module, ...names]: string[]): string[] | undefined {
  const [, short = ""] = /^@?pewter-js\/([a-z]+)$/.exec(module) ?? [];
  const table = Object.hasOwn(COMPONENT_PROPS, short) ? COMPONENT_PROPS[short] : undefined;
  const component = names.join(".");
  const line = table?.split("\n").find((each) => each === component || each.startsWith(`${component} `));
  return line ? line.split(" ").slice(1) : undefined;
}

/** What to write in place of `prop`: the nearest real one, or else any. */
function adviceFor(prop: string, props: string[]): string {
  const current = props.filter((each) => !each.endsWith("!") && each !== "children");
  if (current.length === 0) return "It takes no props.";
  const apart = (other: string): number => {
    const [a, b] = [prop.toLowerCase(), other.toLowerCase()];
    return a.includes(b) || b.includes(a) ? Math.min(2.5, distance(a, b)) : distance(a, b);
  };
  const [nearest] = current.toSorted((a, b) => apart(a) - apart(b));
  const isNear = prop !== "children" && apart(nearest) <= Math.max(2, prop.length / 2);
  return isNear ? `Did you mean \`${nearest}\`?` : `Its props are ${current.join(", ")}.`;
}

/** Warns of each prop that an element gives to one of Pewter's components, and that this does not have. */
export function warnOfUnknownProps(state: FileState, { node, scope }: NodePath<t.JSXElement>): void {
  const { name: tag, attributes } = node.openingElement;
  const origin = originOf(tag, scope);
  const props = origin && propsOf(origin);
  if (!props) return;
  const given = attributes.flatMap((each): [string, t.Node][] =>
    each.type === "JSXAttribute" && each.name.type === "JSXIdentifier" ? [[each.name.name, each]] : [],
  );
  if (!props.includes("children") && node.children.some(isContent)) given.push(["children", node]);
  for (const [prop, { loc }] of given) {
    if (props.includes(prop) || props.includes(`${prop}!`)) continue;
    const problem =
      prop === "children" ? "children, which it leaves out" : `\`${prop}\`, which is not one of its props`;
    state.warn(
      loc?.start.line ?? 0,
      `gives <${origin.slice(1).join(".")}> ${problem}.\n${adviceFor(prop, props)}`,
    );
  }
}

function isContent(child: t.JSXElement["children"][number]): boolean {
  if (child.type === "JSXText") return child.value.trim() !== "";
  return child.type !== "JSXExpressionContainer" || child.expression.type !== "JSXEmptyExpression";
}
