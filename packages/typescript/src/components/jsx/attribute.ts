import { type Children, refuse } from "@pewter-js/core";
import { at, VALUE } from "../../symbols/position.js";
import { writeValue } from "../expressions/js-value.js";
import type { ValueProps } from "../expressions/literals.js";
import { asJsxString } from "./escapes.js";
import { container } from "./expression.js";
import { inSlot } from "./slots.js";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$-]*/u.source;

/** The name of an attribute, or of an element such as `div`, `my-button` or `svg:path`. */
export const JSX_NAME = new RegExp(`^${WORD}(?::${WORD})?$`, "u");

/** The props of `JsxAttribute`. */
export interface JsxAttributeProps extends ValueProps {
  /** Its name, which is written as it is. */
  name: string;
}

/**
 * An attribute of the JSX element that it is a child of. With no value, or a `jsValue` of `true`, it is only its name.
 * If `jsValue` is undefined, it is left out.
 */
export function JsxAttribute(props: JsxAttributeProps): Children {
  return () => {
    const { name, jsValue } = props;
    if (typeof name !== "string" || !JSX_NAME.test(name))
      refuse(
        `${JSON.stringify(name)} cannot be the name of a JSX attribute.\nRename it, or put it in the \`jsValue\` of a <JsxSpreadAttribute>.`,
      );
    const withValue = (value: Children): Children =>
      inSlot({ kind: "attribute", name }, [`${name}=`, container(value, name)]);
    if (jsValue === undefined && ("value" in props || "children" in props))
      return withValue(() => props.value ?? props.children);
    if (!("jsValue" in props) || jsValue === true) return inSlot({ kind: "attribute", name }, name);
    if (jsValue === undefined) return undefined;
    const string = typeof jsValue === "string" && asJsxString(jsValue);
    return string
      ? inSlot({ kind: "string attribute", name }, `${name}=${string}`)
      : withValue(() => writeValue(jsValue));
  };
}

/** `{...value}`, among the attributes of the JSX element that it is a child of. */
export function JsxSpreadAttribute(props: ValueProps): Children {
  const value = (): Children =>
    props.value ??
    props.children ??
    ("jsValue" in props
      ? writeValue(props.jsValue)
      : refuse("<JsxSpreadAttribute> has nothing to spread.\nGive it `value`, `jsValue` or children."));
  return inSlot({ kind: "attribute" }, ["{...", at(VALUE, value), "}"]);
}
