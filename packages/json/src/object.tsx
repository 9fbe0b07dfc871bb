import {
  afterLink,
  type Children,
  childrenArray,
  List,
  onCleanup,
  type Refkey,
  refuse,
  useContext,
  whenContent,
} from "@pewter-js/core";
import { conciseJoiner, conciseObject } from "./brackets.js";
import { useStyle } from "./format-options.js";
import { writeValue } from "./js-value.js";
import { at, memberEnd, placeValue, type Position, PositionContext } from "./position.js";
import type { Place } from "./symbol.js";
import { SELF_ENDING, withTextParted } from "./text-members.js";
import { isFromData, memberValue } from "./value.js";

/** The props that every `JsonObject` has. */
export interface JsonObjectPropsBase {
  /** The refkeys that point to this object. */
  refkey?: Refkey | Refkey[];
  /** With `concise`, it stays on one line if it fits. */
  style?: { concise?: boolean };
}

/** An object that is made of elements. */
export interface JsonObjectPropsWithChildren extends JsonObjectPropsBase {
  /** Its `JsonObjectProperty` elements. Commas are added. */
  children?: Children;
}

/** An object that is made from data. */
export interface JsonObjectPropsWithJsValue extends JsonObjectPropsBase {
  /** Its properties, as pairs, a map or an object. */
  jsValue: [string, unknown][] | Map<string, unknown> | Record<string, unknown>;
}

/** The props of `JsonObject`. */
export type JsonObjectProps = JsonObjectPropsWithChildren | JsonObjectPropsWithJsValue;

function refuseDuplicates(names: Iterable<string>): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name))
      refuse(`A JSON object has the key ${JSON.stringify(name)} twice.\nRemove or rename one of them.`);
    seen.add(name);
  }
}

function dataOf({ jsValue }: JsonObjectPropsWithJsValue): unknown {
  if (
    typeof jsValue !== "object" ||
    jsValue === null ||
    (Array.isArray(jsValue) && !jsValue.every(Array.isArray))
  )
    refuse("The `jsValue` of <JsonObject> is not an object, a map or a list of pairs.\nUse <JsonValue>.");
  if (!Array.isArray(jsValue)) return jsValue;
  refuseDuplicates(jsValue.map(([name]) => name));
  return new Map(jsValue);
}

function fromChildren(props: JsonObjectPropsWithChildren, place: Place | undefined): Children {
  const style = useStyle();
  const concise = props.style?.concise && style !== "expanded";
  const properties = new Set<{ name: string }>();
  const position: Position = { kind: "object", place, properties };
  const items = (): Children =>
    childrenArray(() => props.children, { preserveFragments: true }).map((item) =>
      withTextParted(position, item),
    );
  const list = at(position, List({ joiner: concise ? conciseJoiner(style) : ",\n", children: items }));
  return [
    concise
      ? conciseObject(list, style)
      : ["{", whenContent(<indent>{whenContent(list, { before: "\n" })}</indent>, { after: "\n" }), "}"],
    // Not before: while a list is reordered, a key may be there twice for a moment.
    afterLink(() => refuseDuplicates(Array.from(properties, ({ name }) => name))),
  ];
}

/** An object, from data or from `JsonObjectProperty` children. */
export function JsonObject(props: JsonObjectProps): Children {
  return () =>
    placeValue("JsonObject", props.refkey, (place) =>
      isFromData(props)
        ? () => writeValue(dataOf(props), place, props.style?.concise)
        : fromChildren(props, place),
    );
}

/** A property whose value is made of elements. */
export interface ObjectPropertyPropsWithChildren {
  /** Its key: any string. */
  name: string;
  /** Its value: a JSON element, a refkey, or JSON text. */
  children: Children;
}

/** A property whose value is made from data. */
export interface ObjectPropertyPropsWithJsValue {
  /** Its key: any string. */
  name: string;
  /** Its value. If it is undefined, the property is left out. */
  jsValue: unknown;
}

/** The props of `JsonObjectProperty`. */
export type ObjectPropertyProps = ObjectPropertyPropsWithChildren | ObjectPropertyPropsWithJsValue;

/** A property of the `JsonObject` around it. */
export function JsonObjectProperty(props: ObjectPropertyProps): Children {
  return () => {
    const { name } = props;
    const position = useContext(PositionContext);
    if (typeof name !== "string") refuse(`A JSON key must be a string, but this one is ${String(name)}.`);
    const key = JSON.stringify(name);
    if (position?.kind !== "object")
      refuse(`The property ${key} is not directly inside a <JsonObject>.\nPut it in one.`);
    if ("jsValue" in props && !("children" in props) && props.jsValue === undefined) return undefined;
    const property = { name };
    position.properties.add(property);
    onCleanup(() => void position.properties.delete(property));
    const place = { parent: position.place, step: name };
    return [`${key}: `, memberValue(`The property ${key}`, props, place), memberEnd];
  };
}

SELF_ENDING.add(JsonObject).add(JsonObjectProperty);
