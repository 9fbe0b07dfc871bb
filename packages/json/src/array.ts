import { type Children, childrenArray, List, type Refkey, refuse, useContext } from "@pewter-js/core";
import { arrayOf, COMMA_LINE } from "./brackets.js";
import { useStyle } from "./format-options.js";
import { writeValue } from "./js-value.js";
import { at, element, placeValue, type Position, PositionContext } from "./position.js";
import type { Place } from "./symbol.js";
import { partedValue, SELF_ENDING, valuesIn } from "./text-members.js";
import { isFromData, memberValue } from "./value.js";

/** The props that every `JsonArray` has. */
export interface JsonArrayPropsBase {
  /** The refkeys that point to this array. */
  refkey?: Refkey | Refkey[];
}

/** An array that is made from data. */
export interface JsonArrayPropsWithJsValue extends JsonArrayPropsBase {
  /** Its elements. */
  jsValue: readonly unknown[];
}

/** An array that is made of elements. */
export interface JsonArrayPropsWithChildren extends JsonArrayPropsBase {
  /** Its `JsonArrayElement`s, or values. Commas are added. */
  children?: Children;
}

/** The props of `JsonArray`. */
export type JsonArrayProps = JsonArrayPropsWithJsValue | JsonArrayPropsWithChildren;

/** The array writes its own commas. */
const isComma = (group: Children[]): boolean =>
  group.every((child) => typeof child === "string" && /^\s*,\s*$/.test(child));

function fromChildren(props: JsonArrayPropsWithChildren, place: Place | undefined): Children {
  const position: Position = { kind: "array", place };
  const items = (): Children =>
    valuesIn(childrenArray(() => props.children))
      .filter((group) => !isComma(group))
      .map((group) => partedValue(position, group));
  return arrayOf(at(position, List({ joiner: COMMA_LINE, children: items })), useStyle());
}

function dataOf({ jsValue }: JsonArrayPropsWithJsValue): unknown {
  return Array.isArray(jsValue)
    ? jsValue
    : refuse("The `jsValue` of <JsonArray> is not an array.\nUse <JsonValue>.");
}

/** An array, from data or from children. It stays on one line if it fits. */
export function JsonArray(props: JsonArrayProps): Children {
  return () =>
    placeValue("JsonArray", props.refkey, (place) =>
      isFromData(props) ? () => writeValue(dataOf(props), place) : fromChildren(props, place),
    );
}

/** An element that is made from data. */
export interface JsonArrayElementPropsWithJsValue {
  /** Its value. */
  jsValue: unknown;
}

/** An element that is made of elements. */
export interface JsonArrayElementPropsWithChildren {
  /** Its value: a JSON element, a refkey, or JSON text. */
  children: Children;
}

/** The props of `JsonArrayElement`. */
export type JsonArrayElementProps = JsonArrayElementPropsWithJsValue | JsonArrayElementPropsWithChildren;

/** An element of the `JsonArray` around it. */
export function JsonArrayElement(props: JsonArrayElementProps): Children {
  return () => {
    const position = useContext(PositionContext);
    if (position?.kind !== "array")
      refuse("<JsonArrayElement> is not directly inside a <JsonArray>.\nPut it in one.");
    return element(position, (place) => memberValue("An array's element", props, place));
  };
}

SELF_ENDING.add(JsonArray).add(JsonArrayElement);
