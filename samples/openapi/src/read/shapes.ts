// From a schema, of OpenAPI 3.0 or 3.1, to its type.
import { intersection, NEVER, type Property, type Shape, union, UNKNOWN } from "../api/shape.js";
import { discriminate } from "./discriminators.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";
import { docsAt } from "./source.js";

const NULL: Shape = { kind: "null" };
const OBJECT_KEYWORDS = ["properties", "additionalProperties", "patternProperties"];
const ARRAY_KEYWORDS = ["items", "prefixItems"];
const COMBINING_KEYWORDS = ["$ref", "$dynamicRef", "allOf", "anyOf", "oneOf"];
const LIST_KEYWORDS = ["allOf", "anyOf", "oneOf", "enum"];
const UNTYPABLE_KEYWORDS = ["not", "if", "dependentSchemas"];
/** Most schemas have none of these, and are no more than their `type`. */
const RARE_KEYWORDS = new Set([
  ...COMBINING_KEYWORDS,
  ...LIST_KEYWORDS,
  ...UNTYPABLE_KEYWORDS,
  "const",
  "nullable",
]);

function cannotType(place: Place, models: Models, reason: string): Shape {
  models.source.warn(place, `${reason}. The type is unknown.`);
  return UNKNOWN;
}

function readProperty(schema: Place, isListed: boolean, models: Models): Property {
  const readOnly = schema.is("readOnly");
  return {
    name: schema.key,
    shape: readShape(schema, models),
    // One type serves requests and responses, and such a property is in only one of them.
    required: isListed && !readOnly && !schema.is("writeOnly"),
    readOnly,
    default: schema.get("default").value,
    ...docsAt(schema),
  };
}

function readObject(schema: Place, models: Models): Shape {
  const required = new Set(schema.get("required").items.flatMap((item) => item.text ?? []));
  const declared = schema.get("properties");
  if (declared.value && !declared.isObject)
    return cannotType(schema, models, 'its "properties" is not an object');
  const properties = declared.fields.map((field) => readProperty(field, required.has(field.key), models));
  const additional = schema.get("additionalProperties");
  const others = schema.get("patternProperties").fields;
  if (additional.value !== undefined) others.push(additional);
  const rest = others.length > 0 ? union(others.map((other) => readShape(other, models))) : undefined;
  // Its type may be in another branch of an `allOf`.
  for (const name of required)
    if (!declared.has(name)) properties.push({ name, shape: UNKNOWN, required: true });
  if (properties.length === 0) return { kind: "object", properties, rest: rest ?? UNKNOWN };
  return { kind: "object", properties, rest: rest?.kind === "never" ? undefined : rest };
}

function readArray(schema: Place, models: Models): Shape {
  const isOldTuple = Array.isArray(schema.get("items").value);
  const items = schema.get(isOldTuple ? "items" : "prefixItems").items.map((item) => readShape(item, models));
  const rest = readShape(schema.get(isOldTuple ? "additionalItems" : "items"), models);
  if (items.length === 0) return { kind: "array", items: rest };
  const isClosed = Number(schema.get("maxItems").value) <= items.length;
  return {
    kind: "tuple",
    items,
    required: Number(schema.get("minItems").value) || 0,
    rest: isClosed ? NEVER : rest,
  };
}

/** Whether the schema stands for raw bytes. */
export function isBinary(schema: Place): boolean {
  if (schema.get("format").value === "binary") return true;
  const mediaType = schema.get("contentMediaType").text;
  if (mediaType === undefined || schema.has("contentEncoding")) return false;
  return !schema.has("type") || !/^text\/|json|xml|jwt/.test(mediaType);
}

function readType(type: unknown, schema: Place, models: Models): Shape {
  switch (type) {
    case "object":
      return readObject(schema, models);
    case "array":
      return readArray(schema, models);
    case "string":
      if (!isBinary(schema)) return { kind: "string" };
      models.hasBytes = true;
      return { kind: "binary" };
    case "integer":
    case "number":
      return { kind: "number", integer: type === "integer", format: schema.get("format").text };
    case "boolean":
      return { kind: "boolean" };
    case "null":
    case null: // YAML's reading of `type: null`.
      return NULL;
    default:
      return cannotType(schema, models, `${JSON.stringify(type)} is not a type`);
  }
}

/** Its `type`, or else the type that its keywords are about. */
function typesOf(schema: Place): unknown[] {
  if (schema.has("type")) return [schema.get("type").value].flat();
  if (OBJECT_KEYWORDS.some((key) => schema.has(key)) || schema.get("required").items.length > 0)
    return ["object"];
  if (ARRAY_KEYWORDS.some((key) => schema.has(key))) return ["array"];
  return isBinary(schema) ? ["string"] : [];
}

/** The type that a schema has by itself, without the schemas that it combines. */
function readOwn(schema: Place, models: Models): Shape {
  const values = schema.has("const") ? [schema.get("const")] : schema.get("enum").items;
  if (values.length > 0)
    return union(values.map(({ value }) => (value === null ? NULL : { kind: "literal", value })));
  const types = typesOf(schema);
  return types.length > 0 ? union(types.map((type) => readType(type, schema, models))) : UNKNOWN;
}

function readReference(ref: Place, models: Models): Shape {
  const model = models.referredBy(ref);
  return model ? { kind: "model", model } : UNKNOWN;
}

function readCombined(schema: Place, models: Models): Shape {
  if (!COMBINING_KEYWORDS.some((key) => schema.has(key))) return UNKNOWN;
  const read = (key: string): Shape[] => schema.get(key).items.map((item) => readShape(item, models));
  const refs = ["$ref", "$dynamicRef"].filter((key) => schema.has(key));
  const choices = [read("oneOf"), read("anyOf")].filter((members) => members.length > 0);
  return intersection([
    ...refs.map((key) => readReference(schema.get(key), models)),
    ...read("allOf"),
    ...choices.map((members) => union(discriminate(members, schema, models))),
  ]);
}

/** A bare `type` next to `allOf` or `oneOf` repeats what their members say better. */
function isBare(shape: Shape): boolean {
  if (shape.kind === "union") return shape.members.every(isBare);
  if (shape.kind === "array") return shape.items.kind === "unknown";
  if (shape.kind === "object")
    return shape.properties.length === 0 && /unknown|never/.test(shape.rest?.kind ?? "");
  return shape.kind !== "literal" && shape.kind !== "tuple";
}

function readSchema(schema: Place, models: Models): Shape {
  if (schema.has("$ref") && models.source.ignoresRefSiblings)
    return readReference(schema.get("$ref"), models);
  const [own, combined] = [readOwn(schema, models), readCombined(schema, models)];
  if (combined.kind !== "unknown") {
    const shape = isBare(own) ? combined : intersection([combined, own]);
    return typesOf(schema).includes("null") ? union([shape, NULL]) : shape;
  }
  const keyword = own.kind === "unknown" && UNTYPABLE_KEYWORDS.find((key) => schema.has(key));
  // As one branch of a larger schema it only narrows what the rest says.
  if (!keyword || /^(all|any|one)Of$/.test(schema.parent?.key ?? "")) return own;
  return cannotType(schema, models, `${models.source.language} has nothing like "${keyword}"`);
}

/** The type of the schema at `schema`. No schema at all allows anything. */
export function readShape(schema: Place, models: Models): Shape {
  if (schema.value === undefined || schema.value === true) return UNKNOWN;
  if (schema.value === false) return NEVER;
  if (!schema.isObject) return cannotType(schema, models, "this is not a schema");
  const type = schema.get("type").value;
  if (typeof type === "string" && !schema.hasAny(RARE_KEYWORDS)) return readType(type, schema, models);
  if (schema.has("$ref") && Object.keys(Object(schema.value)).length === 1)
    return readReference(schema.get("$ref"), models);
  for (const key of LIST_KEYWORDS)
    if (schema.has(key) && !Array.isArray(schema.get(key).value))
      models.source.warn(schema, `its "${key}" is not a list, and is ignored.`);
  const shape = readSchema(schema, models);
  if ("members" in shape) models.combinations.set(shape, schema);
  return schema.is("nullable") ? union([shape, NULL]) : shape;
}
