import {
  afterLink,
  type Children,
  type ContextKey,
  provideContext,
  refuse,
  transformText,
  filterText,
} from "@pewter-js/core";
import { argumentsOf, sortOf } from "../../grammar/outline.js";
import { useStyle } from "../../style/format-options.js";
import { at, type Position } from "../../symbols/position.js";
import { writeValue } from "../expressions/js-value.js";
import { byText } from "../prettier/by-text.js";
import { bracketed } from "../separated.js";
import { asJsxText, inBraces } from "./escapes.js";
import { hideBreaks, inSlot, isAmongChildren, showBreaks } from "./slots.js";

const IN_BRACES: Position = { kind: "value", isInBraces: true };

/** Whether the braces of an attribute or a child are anywhere around. */
export const BracesContext: ContextKey<boolean> = { default: false };

function hugsBraces(given: string, isChild: boolean): boolean {
  const code = given.replace(/^await /, "");
  const sort = sortOf(code);
  return (
    /^(?:array|object|arrow|function|template)$/.test(sort) ||
    !!argumentsOf(code) ||
    (isChild && sort === "other")
  );
}

/** `{value}`. `owner` names the attribute that it is the value of, if it is not a child. */
export function container(value: Children, owner?: string): Children {
  const code = (): Children => {
    provideContext(BracesContext, true);
    return at(IN_BRACES, value);
  };
  return byText([code], ([{ text, content }]) => {
    if (text !== "") return hugsBraces(text, !owner) ? ["{", content, "}"] : bracketed("{", content, "}");
    return (
      owner && [
        "{null}",
        afterLink(() =>
          refuse(
            `The value of the attribute "${owner}" prints nothing.\nGive it one, or leave the attribute out.`,
          ),
        ),
      ]
    );
  });
}

/** The props of `JsxExpression`. */
export interface JsxExpressionProps {
  /** The value, to write as `ValueExpression` does. */
  jsValue?: unknown;
  /** The value, as code. */
  children?: Children;
}

/** Code among the children of a JSX element: `{children}`. */
export function JsxExpression(props: JsxExpressionProps): Children {
  const value = (): Children =>
    props.children ?? ("jsValue" in props ? writeValue(props.jsValue) : undefined);
  return inSlot({ kind: "expression" }, container(value));
}

/** The props of `JsxText`. */
export interface JsxTextProps {
  /** The text. It may hold references. */
  children?: Children;
}

/** Text that is rendered exactly, line breaks and all. It may also stand in JSX that you write as text. */
export function JsxText(props: JsxTextProps): Children {
  const content = filterText(hideBreaks, () => props.children);
  if (isAmongChildren()) return transformText(content, hideBreaks);
  return transformText(content, (hidden) => {
    const text = showBreaks(hidden);
    // Here a space at either end might be next to a line break, and an ampersand next to a name.
    return (/^ | $|&/.test(text) ? undefined : asJsxText(text)) ?? inBraces(text, useStyle());
  });
}
