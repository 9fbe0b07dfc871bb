// From a schema of OpenAPI 3.0 or 3.1 to JSON Schema 2020-12. Keywords that it does not define are dropped.
import { type Refkey, refkey } from "@pewter-js/core";
import type { JsonSchema, Model } from "../api/shape.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";

/** The refkey of a model's JSON Schema. */
export const schemaKey = (model: Model): Refkey => refkey(model, "schema");

/** A keyword's value in JSON Schema, or undefined if it is not valid there. */
type Keyword = (place: Place, models: Models) => unknown;

const TYPES = new Set<unknown>(["object", "array", "string", "number", "integer", "boolean", "null"]);

const valid =
  (test: (value: unknown) => boolean): Keyword =>
  ({ value }) =>
    test(value) ? value : undefined;
const names = (place: Place): string[] => [...new Set(place.items.flatMap(({ text }) => text ?? []))];
const mapOf =
  (convert: Keyword): Keyword =>
  (place, models) =>
    Object.fromEntries(place.fields.map((field) => [field.key, convert(field, models)]));
const isFilled = (value: unknown): boolean => Array.isArray(value) && value.length > 0;
const schemas: Keyword = (place, models) =>
  isFilled(place.value) ? place.items.map((item) => readJsonSchema(item, models)) : undefined;

function types({ value }: Place): unknown {
  if (TYPES.has(value)) return value;
  const all = [...new Set([value].flat().map((type) => type ?? "null"))];
  if (!all.every((type) => TYPES.has(type))) return undefined;
  return all.length > 1 ? all : all[0];
}

function reference(place: Place, models: Models): Refkey | undefined {
  const model = models.referredBy(place);
  return model && schemaKey(model);
}

const GROUPS: [keywords: string, convert: Keyword][] = [
  ["$ref", reference],
  ["type", types],
  [
    "additionalProperties unevaluatedProperties propertyNames items unevaluatedItems contains",
    readJsonSchema,
  ],
  ["not if then else contentSchema", readJsonSchema],
  ["allOf anyOf oneOf prefixItems", schemas],
  ["properties patternProperties dependentSchemas", mapOf(readJsonSchema)],
  ["required", names],
  ["dependentRequired", mapOf(names)],
  ["title description format pattern contentMediaType contentEncoding $comment", ({ text }) => text],
  ["minimum maximum exclusiveMinimum exclusiveMaximum", valid(Number.isFinite)],
  ["multipleOf", valid((value) => typeof value === "number" && value > 0)],
  [
    "minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties",
    valid((value) => Number.isInteger(value) && Number(value) >= 0),
  ],
  ["uniqueItems deprecated readOnly writeOnly", valid((value) => typeof value === "boolean")],
  ["enum examples", valid(isFilled)],
  ["const default", ({ value }) => value],
];
const KEYWORDS = new Map(GROUPS.flatMap(([keys, convert]) => keys.split(" ").map((key) => [key, convert])));

const BOUNDS = [
  { flag: "exclusiveMinimum", bound: "minimum" },
  { flag: "exclusiveMaximum", bound: "maximum" },
];

/** What OpenAPI 3.0 and older drafts spell differently, and `$dynamicRef`, which is taken as static. */
function modernize(result: JsonSchema, schema: Place, models: Models): void {
  for (const { flag, bound } of BOUNDS) {
    if (!schema.is(flag) || !(bound in result)) continue;
    result[flag] = result[bound];
    delete result[bound];
  }
  if (schema.has("example")) result.examples ??= [schema.get("example").value];
  if (schema.has("$dynamicRef")) result.$ref ??= reference(schema.get("$dynamicRef"), models);
  if (isFilled(schema.get("items").value)) {
    result.prefixItems = schemas(schema.get("items"), models);
    result.items = readJsonSchema(schema.get("additionalItems"), models);
  }
}

/** Keywords that could reject null whatever `type` says. */
const STRICT_KEYWORDS = ["$ref", "allOf", "anyOf", "oneOf", "not", "if", "const"];

function orNull(schema: JsonSchema): JsonSchema {
  if (STRICT_KEYWORDS.some((key) => key in schema)) return { anyOf: [schema, { type: "null" }] };
  if (schema.type) schema.type = [...new Set([schema.type, "null"].flat())];
  if (Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum = [...schema.enum, null];
  return schema;
}

/** The schema at `schema` as JSON Schema, with a refkey for each `$ref`. */
export function readJsonSchema(schema: Place, models: Models): JsonSchema | boolean {
  if (typeof schema.value === "boolean") return schema.value;
  const isOnlyRef = models.source.ignoresRefSiblings && schema.has("$ref");
  const result: JsonSchema = {};
  for (const field of schema.fields) {
    if (isOnlyRef && field.key !== "$ref" && field.key !== "description") continue;
    const value = KEYWORDS.get(field.key)?.(field, models);
    if (value !== undefined) result[field.key] = value;
  }
  modernize(result, schema, models);
  return schema.is("nullable") ? orNull(result) : result;
}
