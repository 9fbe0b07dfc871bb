import { type Children, childrenArray, isComponentCreator, refuse } from "@pewter-js/core";
import { givenName } from "@pewter-js/core/language";
import { useNamer } from "../../names/namers.js";
import { shapeOf, soleElementOf, type TypeShape } from "../../symbols/type-shapes.js";
import { StructMember } from "../declarations/fields.js";
import { StructDeclaration } from "../declarations/structs.js";
import { exportOf } from "../../symbols/declare.js";
import { fieldTypeOf } from "../declarations/optional-type.js";

/** A field of a struct that has no name. */
export interface InlineField {
  name: string;
  shape: TypeShape;
}

/** The fields of a `StructDeclaration` by their keys and names. It has no symbol yet, so they are read from its elements. */
export function inlineFieldsOf(type: Children): Map<string, InlineField> | undefined {
  const element = soleElementOf(type);
  if (!isComponentCreator(element, StructDeclaration)) return undefined;
  const fields = new Map<string, InlineField>();
  for (const child of childrenArray(() => element.props.children)) {
    if (!child) continue;
    if (!isComponentCreator(child, StructMember))
      return refuse(
        "A `jsValue` is for a <StructDeclaration> that has other children than <StructMember>, so its fields are not known.\n" +
          "Declare it with <StructTypeDeclaration>, and give its refkey as the type.",
      );
    const { wireName, optional, omitEmpty = optional, tag } = child.props;
    const tagged = typeof tag === "object" ? tag.json?.split(",")[0] : /json:"([^",]*)/.exec(tag ?? "")?.[1];
    const key = tagged === "-" ? undefined : (tagged ?? wireName);
    const given = givenName(child.props);
    const name = useNamer(
      "struct-member",
      exportOf(child.props) ?? (typeof key === "string" || omitEmpty || undefined),
    )(given);
    const field = { name, shape: shapeOf(fieldTypeOf(child.props)) };
    for (const each of [given, name]) if (!fields.has(each)) fields.set(each, field);
    if (key) fields.set(key, field);
  }
  return fields;
}
