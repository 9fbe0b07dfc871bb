import {
  type Children,
  join,
  referenceTo,
  type ValueFormat,
  type ValueWalker,
  walkValue,
} from "@pewter-js/core";
import { type GlobalName, globals } from "../../libraries/globals.js";
import { typescript } from "../../link/language.js";
import { objectKey, quote } from "../../names/syntax.js";
import { at, STATEMENT, usePosition, VALUE } from "../../symbols/position.js";
import { bracketed } from "../separated.js";
import { braced, literal, number } from "./operand.js";
import { useStyle } from "../../style/format-options.js";
import { DEFAULT_STYLE, type Style } from "../../style/style.js";
import { prettierArguments } from "../prettier/arguments.js";
import { prettierData } from "../prettier/arrays.js";
import { prettierProperty } from "../prettier/assignments.js";

export function global(name: GlobalName): Children {
  return referenceTo(globals[name], typescript);
}

const SEPARATOR = [",", <br />];

/** An item that is undefined is a hole. */
export function arrayLiteral(items: readonly Children[], style: Style): Children {
  if (items.length === 0) return "[]";
  const parts: Children[] = [items[0]];
  for (let i = 1; i < items.length; i++) parts.push(SEPARATOR, items[i]);
  // A hole at the end needs a comma of its own.
  if (items.at(-1) === undefined) parts.push(",");
  if (!style.isPrettier) return bracketed("[", parts, "]");
  return prettierData(items, parts);
}

/** Each entry on a new line, and ended with a comma. */
export function entryLines(entries: readonly (readonly [string, Children])[], style: Style): Children[] {
  if (style.isPrettier)
    return entries.map(([key, value]) => ["\n", prettierProperty(style.requote(objectKey(key)), value), ","]);
  return entries.map(([key, value]) =>
    typeof value === "string" ? `\n${objectKey(key)}: ${value},` : [`\n${objectKey(key)}: `, value, ","],
  );
}

/** TypeScript's inference can reject a mixed collection, so that gets `unknown` for each of its type arguments. */
function typeArgumentsOf(...columns: Iterable<unknown>[]): string {
  const isUniform = (values: unknown[]): boolean =>
    values.length < 2 ||
    values.every(
      (value) =>
        typeof value === typeof values[0] && typeof value !== "object" && typeof value !== "function",
    );
  return columns.every((column) => isUniform([...column]))
    ? ""
    : `<${columns.map(() => "unknown").join(", ")}>`;
}

function instance(value: object, walker: ValueWalker, style: Style): Children {
  const construct = (name: GlobalName, args: Children[], typeArguments = ""): Children => [
    "new ",
    global(name),
    typeArguments,
    style.isPrettier ? () => prettierArguments(args) : ["(", join(args, { joiner: ", " }), ")"],
  ];
  const string = (text: string): string => style.requote(quote(text));
  const list = (items: Children[]): Children[] => (items.length > 0 ? [arrayLiteral(items, style)] : []);
  // An instance of a subclass has more to it than these would keep.
  if (Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(value))) !== null) return undefined;
  if (value instanceof Date)
    return construct("Date", [Number.isNaN(value.getTime()) ? "NaN" : string(value.toISOString())]);
  if (value instanceof RegExp)
    return construct("RegExp", [value.source, value.flags].filter(Boolean).map(string));
  if (value instanceof Set) {
    return construct(
      "Set",
      list(Array.from(value, (item, i) => walker.write(item, i))),
      typeArgumentsOf(value),
    );
  }
  if (!(value instanceof Map)) return undefined;
  const entries = Array.from(value, ([key, item], i) =>
    arrayLiteral([walker.write(key, i), walker.write(item, typeof key === "string" ? key : i)], style),
  );
  return construct("Map", list(entries), typeArgumentsOf(value.keys(), value.values()));
}

const formatFor = (style: Style): ValueFormat => ({
  name: "a TypeScript literal",
  primitive(value) {
    if (typeof value === "string") return style.requote(quote(value));
    if (style.isPrettier && typeof value === "number" && Math.abs(value) >= 1e21)
      return String(value).replace("+", "");
    return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
  },
  array: (items) => arrayLiteral(items, style),
  object: (entries) =>
    entries.length === 0 ? "{}" : ["{", <indent>{entryLines(entries, style)}</indent>, "\n}"],
  instance: (value, walker) => instance(value, walker, style),
});

const DEFAULT_FORMAT = formatFor(DEFAULT_STYLE);

/** An object that is an item or argument is not the one that the variable around it holds. */
export function withoutHolder(content: Children): Children {
  const position = usePosition();
  const { kind, holder } = position;
  return holder ||
    position === STATEMENT ||
    position.argumentOf ||
    position.isInBraces ||
    position.isCallbackBody
    ? at(kind === "value" ? VALUE : { kind }, content)
    : content;
}

/** Writes `value`. `top` replaces how the outermost array or object is written. */
export function writeValue(value: unknown, top?: Partial<ValueFormat>, style = useStyle()): Children {
  const written = walkValue(value, style.isPrettier ? formatFor(style) : DEFAULT_FORMAT, top);
  return typeof written === "string" ? written : withoutHolder(written);
}

/** The props of `ValueExpression`. */
export interface ValueExpressionProps {
  /** Any primitive, array, plain object, `Date`, `RegExp`, `Map` or `Set`. Refkeys and elements may be nested in it. */
  jsValue?: unknown;
}

/** An expression that evaluates to `jsValue`. */
export function ValueExpression(props: ValueExpressionProps): Children {
  return () => {
    const { jsValue } = props;
    const value = writeValue(jsValue);
    if (typeof jsValue === "number" || typeof jsValue === "bigint") return number(value);
    return typeof jsValue === "object" && !Array.isArray(jsValue) ? braced(value) : literal(value);
  };
}
