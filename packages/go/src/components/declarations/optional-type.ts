import { type Children, createComponent, enclose, type EnclosureRule } from "@pewter-js/core";
import { isGiven } from "@pewter-js/core/language";
import { shapeOf } from "../../symbols/type-shapes.js";
import { std } from "../../libraries/std.js";
import { Pointer } from "../expressions/types.js";

/** An empty slice or map is not here, since `omitempty` would take it for a missing one. */
const TELLS_MISSING = /^(?:\*|(?:any|error|interface\s*\{\s*\}|json\.RawMessage)$)/;

const asPointer: EnclosureRule = ({ text }) => (TELLS_MISSING.test(text) ? undefined : ["*", ""]);

/** A field's type. That of an optional field tells a missing value from an empty one. */
export function fieldTypeOf({ type, optional }: { type: Children; optional?: boolean }): Children {
  if (!optional || !isGiven(type)) return type;
  const shape = shapeOf(type);
  // What another component prints is known only in the end.
  if (shape.kind === "unknown") return enclose(type, asPointer);
  const name = shape.kind === "named" && shape.name;
  const staysAsItIs =
    shape.kind === "pointer" ||
    (typeof name === "string" ? TELLS_MISSING.test(name) : name === std.encoding.json.RawMessage);
  return staysAsItIs ? type : createComponent(Pointer, { children: type });
}
