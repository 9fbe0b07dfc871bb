import {
  type Children,
  childrenArray,
  createComponent,
  For,
  isComponentCreator,
  List,
  mergeProps,
  type Refkey,
  refuse,
  useContext,
} from "@pewter-js/core";
import { bracketed, COMMA_LINE, writeValue } from "./js-value.js";
import { at, element, placeValue, type Position, PositionContext } from "./position.js";
import type { Place } from "./symbol.js";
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

/** How many elements JSON text holds. Text that is not JSON is reported with its file. */
function countIn(text: string): number {
  try {
    return JSON.parse(`[${text}]`).length;
  } catch {
    return 1;
  }
}

/** Makes elements of the JSON text among `children` and in their `For`s, so that later indexes count it. */
function withTextCounted(array: Position, children: Children): Children[] {
  return childrenArray(() => children).map((child) => {
    if (isComponentCreator(child) && child.component === For) {
      const render = (...args: unknown[]): Children => {
        const entry: Children = child.props.children(...args);
        return typeof entry === "string" || typeof entry === "number" ? withTextCounted(array, entry) : entry;
      };
      return createComponent(child.component, mergeProps(child.props, { children: render }), child.source);
    }
    const text = typeof child === "string" || typeof child === "number" ? String(child) : "";
    return text ? element(array, () => text, countIn(text)) : child;
  });
}

function fromChildren(props: JsonArrayPropsWithChildren, place: Place | undefined): Children {
  const position: Position = { kind: "array", place };
  const items = (): Children => withTextCounted(position, props.children);
  return bracketed("[", at(position, List({ joiner: COMMA_LINE, children: items })), "]");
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
