import { type Children, type Refkey, referenceTo } from "@pewter-js/core";
import { required, writeValue } from "./js-value.js";
import { json } from "./language.js";
import { at, placeValue, type Position } from "./position.js";
import type { Place } from "./symbol.js";
import { SELF_ENDING, withTextParted } from "./text-members.js";

/** The props of `JsonValue`. */
export interface JsonValueProps {
  /** The refkeys that point to this value. */
  refkey?: Refkey | Refkey[];
  /** Anything that JSON can hold. Refkeys and elements may be nested in it. */
  jsValue: unknown;
}

/** JSON that parses to `jsValue`. */
export function JsonValue(props: JsonValueProps): Children {
  return () => placeValue("JsonValue", props.refkey, (place) => () => writeValue(props.jsValue, place));
}

/** The props of `Reference`. */
export interface ReferenceProps {
  /** The value to point to. */
  refkey: Refkey;
}

/** A string that points to a value, such as `"pet.json#/properties/name"`. A bare refkey does the same. */
export function Reference(props: ReferenceProps): Children {
  return () => placeValue("Reference", undefined, () => referenceTo(props.refkey, json));
}

/** `Reference`, as a function. */
export function ref(refkey: Refkey): Children {
  return Reference({ refkey });
}

/** The value of a property or element, which `subject` names for errors. */
export function memberValue(
  subject: string,
  props: { jsValue?: unknown; children?: Children },
  place: Place,
): Children {
  if (!("children" in props) && "jsValue" in props) return () => writeValue(props.jsValue, place);
  const position: Position = { kind: "value", place };
  const content = (): Children => {
    const { jsValue } = props;
    return jsValue === undefined ? withTextParted(position, props.children) : writeValue(jsValue, place);
  };
  return required(subject, at(position, content));
}

/** Whether an object or array is given as data. Children win over a `jsValue` that is undefined. */
export function isFromData<T extends object>(props: T): props is Extract<T, { jsValue: unknown }> {
  return "jsValue" in props && (props.jsValue !== undefined || !("children" in props));
}

SELF_ENDING.add(JsonValue).add(Reference);
