// Code that is typed as JSX text, and that compiles to something else than was meant.
import type { types as t } from "@babel/core";
import type { FileState } from "./file-state.js";
import { rawText, standardText } from "./text.js";

type JsxParent = t.JSXElement | t.JSXFragment;
type JsxChild = JsxParent["children"][number];

/** The intrinsics and components that start a new line, or may. */
const LINE_BREAK = /^(?:[hsl]?br|(?:hard|soft|literal)?line|Indent|Keep)$/;

/** Strings and block comments, in which `//` means nothing, or else a `//` that is no part of a URL. */
const TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|\/\*.*?\*\/|(?<![:\w/\\])\/\/(?![\w.-]+\.\w+\/)/g;

const hasLineComment = (line: string): boolean => line.match(TOKEN)?.includes("//") ?? false;

function isEmptyBraces(child: JsxChild): child is t.JSXExpressionContainer {
  return child.type === "JSXExpressionContainer" && child.expression.type === "JSXEmptyExpression";
}

function isCommaList(child: JsxChild): boolean {
  const value = child.type === "JSXExpressionContainer" ? child.expression : child;
  return value.type === "SequenceExpression" && !value.extra?.parenthesized;
}

const isText = (child: JsxChild): boolean => child.type === "JSXText" && standardText(child) !== "";
const printsSomething = (child: JsxChild): boolean =>
  child.type === "JSXText" ? isText(child) : !isEmptyBraces(child);

function tagOf(node: JsxParent): string {
  if (node.type === "JSXFragment") return "";
  const { name } = node.openingElement;
  if (name.type === "JSXNamespacedName") return "";
  return name.type === "JSXIdentifier" ? name.name : name.property.name;
}

/** Whether a child ends the line that it is put on, as far as its source shows. */
function breaksLine(node: t.Node | undefined): boolean {
  switch (node?.type) {
    case "JSXElement":
    case "JSXFragment":
      return LINE_BREAK.test(tagOf(node)) || breaksLine(node.children.find(printsSomething));
    case "JSXExpressionContainer":
      return breaksLine(node.expression);
    case "StringLiteral":
      return node.value.includes("\n");
    case "TemplateLiteral":
      return node.quasis.some(({ value }) => value.cooked?.includes("\n"));
    case "Identifier":
      return /^(?:[hl]br|hardline|EOL)$/.test(node.name);
    case "CallExpression":
      return breaksLine(node.callee);
    case "MemberExpression":
      return breaksLine(node.property);
    case "LogicalExpression":
      return breaksLine(node.right);
    case "ConditionalExpression":
      return breaksLine(node.consequent) || breaksLine(node.alternate);
    default:
      return false;
  }
}

function isSpace(child: JsxChild): boolean {
  const value = child.type === "JSXExpressionContainer" ? child.expression : child;
  return value.type === "StringLiteral" && value.value === " ";
}

/** The source lines that end in a `//` comment, and that something from a later line is joined onto. */
function extendedComments(parent: JsxParent): number[] {
  // A list puts its own separator between its children.
  const isList = tagOf(parent).endsWith("List");
  const found: number[] = [];
  /** The current source line, with a letter for each child that is not text. */
  let line = "";
  let openComment: number | undefined;

  function add(content: string): void {
    if (openComment !== undefined && content.trim() !== "") {
      found.push(openComment);
      openComment = undefined;
    }
    line += content;
  }

  for (const child of parent.children) {
    if (child.type === "JSXText") {
      for (const [i, text] of rawText(child).split("\n").entries()) {
        if (i > 0) {
          if (hasLineComment(line)) openComment = (child.loc?.start.line ?? 1) + i - 1;
          line = "";
        }
        add(text);
      }
    } else if (isEmptyBraces(child)) continue;
    // `{" "}` is how a line is continued on purpose.
    else if (isList || breaksLine(child) || isSpace(child)) [line, openComment] = ["", undefined];
    else add("x");
  }
  return found;
}

/** The expressions that were typed as the substitutions of a template literal. */
function substitutionsAmong(children: JsxChild[]): JsxChild[] {
  let text = "";
  return children.filter((child) => {
    const isInTemplate = text.endsWith("$") && text.split("`").length % 2 === 0;
    text += child.type === "JSXText" ? rawText(child) : "x";
    return isInTemplate && child.type === "JSXExpressionContainer" && child.expression.type === "Identifier";
  });
}

/** Warns of braces that were meant to be printed, and of each `//` comment that swallows the next line. */
export function warnOfCodeAsText(state: FileState, parent: JsxParent): void {
  const { children } = parent;
  const mayBeCode = children.some(isText) || !children.some(printsSomething);
  for (const { expression, loc } of mayBeCode ? children.filter(isEmptyBraces) : []) {
    if (expression.innerComments?.length) continue;
    state.warn(
      loc?.start.line ?? 1,
      "has {} in JSX text, where it is an empty expression and prints nothing.\n" +
        "Use a `code` template for text that is code: {code`const o = {};`}.",
    );
  }
  for (const { loc } of children.filter(isCommaList)) {
    state.warn(
      loc?.start.line ?? 1,
      "has {a, b} in JSX text, where it is an expression and prints only its last value.\n" +
        "Use a `code` template for text that is code: {code`const { a, b } = o;`}.",
    );
  }
  for (const { loc } of substitutionsAmong(children)) {
    state.warn(
      loc?.start.line ?? 1,
      "has ${…} between backticks in JSX text, where it prints a $ and the generator's own value.\n" +
        "Use <ts.TemplateLiteral>, or a `code` template with \\${…}.",
    );
  }
  if (state.options.whitespace === "preserve") return;
  for (const line of extendedComments(parent)) {
    state.warn(
      line,
      "has a // comment in JSX text. JSX joins lines, so the next line becomes part of the comment.\n" +
        "Use a `code` template, which keeps its lines, or end the comment with <hbr />.",
    );
  }
}
