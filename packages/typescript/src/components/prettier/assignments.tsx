import type { Children } from "@pewter-js/core";
import { sortOf, splitAtCommas } from "../../grammar/outline.js";
import { outerTokensOf } from "../../grammar/tokens.js";
import { byText, useTabWidth } from "./by-text.js";
import { breaksPoorly } from "./chains.js";
import { isData } from "./arrays.js";

/** Where the value goes if the line is too long. A `fluid` one moves down only if its first line does not fit. */
type Layout = "same line" | "next line" | "fluid";

function laidOut(layout: Layout, operator: string, value: Children): Children {
  if (layout === "same line") return [`${operator} `, value];
  if (layout === "next line") return [operator, <group children={<indent children={[<br />, value]} />} />];
  const id = Symbol("assignment");
  return [
    operator,
    <group id={id} children={<indent children={<br />} />} />,
    <indentIfBreak groupId={id} children={value} />,
  ];
}

/** Whether a declaration's type has places to break. */
const canBreak = (left: string): boolean => /: .*(?:[|&{(]|<.*[,<[]|\[[^\]])|\n/.test(left);

/** As in `a: Map<string, Set<number>>`, whose type arguments break before the value moves. */
function hasComplexType(left: string): boolean {
  const list = /: [\w$.]+<([^]*)>$/.exec(left)?.[1] ?? "";
  return splitAtCommas(list).length > 1 && /<[^]*>(?:,|\s*$)/.test(list);
}

function layoutOf(left: string, value: string, isKey: boolean, width: number): Layout {
  const sort = sortOf(value);
  if (value.startsWith("require(") || (isKey && left.length < useTabWidth() + 3)) return "same line";
  const isBreakable = !isKey && canBreak(left);
  if (isBreakable && /^(?:\w+ )*(?:const|let|var) /.test(left) && (sort === "arrow" || hasComplexType(left)))
    return "same line";
  const operand = value.replace(/^(?:await |[-+!~])+/, "");
  if (sortOf(operand) === "string" || breaksPoorly(operand, width)) return "next line";
  const isFixed = sort === "template" || /^(?:true|false|\d[\d.e-]*|[\w$.]+`[^]*`)$/.test(value);
  return isFixed && !isBreakable ? "same line" : "fluid";
}

/** `left = value`, or `left` alone if the value prints nothing. */
export function prettierAssignment(left: Children, value: Children): Children {
  return byText([left, value], ([name, { text, content }], width) => [
    name.content,
    text !== "" && laidOut(layoutOf(name.text, text, false, width), " =", content),
  ]);
}

/** `key: value`, in an object. */
export function prettierProperty(key: Children, value: Children): Children {
  // Most of what `jsValue` holds is told apart with no need to print it.
  if (typeof key === "string") {
    if (typeof value === "string") return [key, laidOut(layoutOf(key, value, true, 0), ":", value)];
    if (isData(value)) return [key, laidOut(layoutOf(key, "{}", true, 0), ":", value)];
  }
  return byText([key, value], ([name, { text, content }], width) => [
    name.content,
    laidOut(layoutOf(name.text, text, true, width), ":", content),
  ]);
}

/** ` = type`, in an alias. A union finds its own way to the next line. */
export function prettierAlias(type: Children, hasComplexParameters: boolean): Children {
  return byText([type], ([{ text, content }]) => {
    const outer =
      text.includes("|") && typeof content !== "string" ? outerTokensOf(text).map((token) => token.text) : [];
    const isHugged = /^[^|"'`\n]+(?: \| (?:null|void))+$/.test(text) && /^[A-Z]/.test(text);
    const isUnion = outer.includes("|") && !outer.includes("=>") && !isHugged;
    return laidOut(isUnion || hasComplexParameters ? "same line" : "fluid", " =", content);
  });
}
