import {
  type Children,
  type Namekey,
  type Refkey,
  refuse,
  useScope,
  type ValueFormat,
  whenContent,
} from "@pewter-js/core";
import { useRecasing } from "../../names/name-policy.js";
import { objectKey } from "../../names/syntax.js";
import { createAnonymousOwner } from "../../declaring/create-symbol.js";
import { at, enterPosition, usePosition, VALUE } from "../../symbols/position.js";
import { declareProperty } from "../../declaring/property-key.js";
import { enterMemberScope, TSMemberScope } from "../../symbols/scopes.js";
import { docComment } from "../comments/jsdoc.js";
import { entriesOf, itemsOf } from "../items.js";
import { bracketed } from "../separated.js";
import { endOfEntry } from "../terminators.js";
import { arrayLiteral, entryLines, withoutHolder, writeValue } from "./js-value.js";
import { braced, literal } from "./operand.js";
import { useStyle } from "../../style/format-options.js";
import { DEFAULT_STYLE, type Style, withQuotes } from "../../style/style.js";
import { block } from "../block.js";
import { prettierArray } from "../prettier/arrays.js";
import { prettierProperty } from "../prettier/assignments.js";

/** The props of `ArrayExpression`. */
export interface ArrayExpressionProps {
  /** Items to write as `ValueExpression` does. */
  jsValue?: readonly unknown[];
  /** More items, after those. They get the commas that they lack. */
  children?: Children;
}

/** An array literal, on one line if it fits. */
export function ArrayExpression(props: ArrayExpressionProps): Children {
  return () => {
    const { jsValue = [] } = props;
    const rest = (): Children => itemsOf(props.children);
    if (!("children" in props)) return literal(writeValue(jsValue));
    const style = useStyle();
    if (jsValue.length === 0)
      return literal(
        style.isPrettier ? prettierArray(withoutHolder(rest)) : bracketed("[", withoutHolder(rest), "]"),
      );
    const afterItems = (): Children => {
      const { children } = props;
      const [first] = [children].flat();
      const hasComma = typeof first === "string" && /^\s*,/.test(first);
      return whenContent(itemsOf(children), { before: !hasComma && [",", <br />] });
    };
    const array = (items: Children[]): Children =>
      arrayLiteral([...items.slice(0, -1), [items.at(-1), afterItems]], style);
    return literal(writeValue(jsValue, { array }));
  };
}

/** The props of `ObjectExpression`. */
export interface ObjectExpressionProps {
  /** Properties to write as `ValueExpression` does: an object, a map or a list of entries. */
  jsValue?: object;
  /** Goes after those properties. */
  children?: Children;
}

function linesOf(value: object, style: Style): Children[] {
  const top: Partial<ValueFormat> = { object: (entries) => entryLines(entries, style) };
  const record = Array.isArray(value) || value instanceof Map ? undefined : value;
  if (record) return [writeValue(record, top)];
  // One at a time, since an object would put numeric keys first.
  const entries: Iterable<readonly [string, unknown]> = Object(value);
  return Array.from(entries, ([key, item]) => writeValue({ [key]: item }, top));
}

function isEmpty(value: object): boolean {
  return value instanceof Map ? value.size === 0 : Object.keys(value).length === 0;
}

/** An object literal, with each property on its own line. */
export function ObjectExpression(props: ObjectExpressionProps): Children {
  return () => {
    const { jsValue } = props;
    const { style } = enterMemberScope("object", createAnonymousOwner());
    const rest = withoutHolder(() => entriesOf(props.children));
    if (!jsValue || isEmpty(jsValue)) return braced(block(rest, style));
    return braced([
      "{",
      <indent>
        {linesOf(jsValue, style)}
        {whenContent(rest, { before: "\n" })}
      </indent>,
      "\n}",
    ]);
  };
}

/** The ways to give a value: one of them is enough. */
export interface ValueProps {
  /** The value, as code. */
  value?: Children;
  /** The value, to write as `ValueExpression` does. */
  jsValue?: unknown;
  /** The same as `value`. */
  children?: Children;
}

function valueOf(props: ValueProps, style: Style): Children {
  const code = props.value ?? props.children;
  return code ?? ("jsValue" in props ? writeValue(props.jsValue, undefined, style) : undefined);
}

/** The props of `ObjectProperty`. */
export interface ObjectPropertyProps extends ValueProps {
  /** Its key, which is quoted where it must be. The name policy applies only if it can be referred to. */
  name?: string | Namekey;
  /** An expression that computes its key, in place of `name`. */
  nameExpression?: Children;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Its JSDoc. */
  doc?: Children;
}

/** One property of an object literal. */
export function ObjectProperty(props: ObjectPropertyProps): Children {
  return () => {
    const { name, refkey } = props;
    const doc = "doc" in props && (() => docComment(props.doc));

    // The braces may also be the user's own text.
    const scope = useScope();
    const body = scope instanceof TSMemberScope && scope.kind === "object" ? scope : undefined;
    const style = body?.style ?? useStyle();
    const value = (): Children => valueOf(props, style);
    const end = endOfEntry(style);
    if (name === undefined) {
      const key =
        props.nameExpression ?? refuse("<ObjectProperty> has no key.\nGive it `name` or `nameExpression`.");
      return [
        doc,
        style.isPrettier ? prettierProperty(["[", key, "]"], value) : ["[", key, "]: ", value],
        end,
      ];
    }
    const { holder, key, isPlain } = declareProperty(name, body?.owner.staticMembers, {
      refkey,
      namePolicy: refkey || typeof name !== "string" ? useRecasing("object-member-data") : undefined,
      format: withQuotes(style, objectKey),
    });
    enterPosition({ kind: usePosition().kind, holder });
    const content = isPlain ? value() : value;
    return style.isPrettier ? [doc, prettierProperty(key, content), end] : [doc, key, ": ", content, end];
  };
}

/** A spread in an object literal: `...value`. */
export function ObjectSpreadProperty(props: ValueProps): Children {
  // In braces of the user's own it may be a rest, which no comma may follow.
  const scope = useScope();
  const style = scope instanceof TSMemberScope && scope.kind === "object" ? scope.style : DEFAULT_STYLE;
  return ["...", at(VALUE, () => valueOf(props, useStyle())), endOfEntry(style)];
}
