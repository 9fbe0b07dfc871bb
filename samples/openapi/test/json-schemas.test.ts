import { readDocument } from "@pewter-js/sample-openapi";
import { Ajv2020 } from "ajv/dist/2020.js";
import { join } from "node:path";
import { expect, it } from "vitest";
import { HOSTILE_NAMES, hostileDescription, SCHEMAS } from "./descriptions.js";
import { generate, ref } from "./harness.js";

/** A validator for each file, by name. Compiling throws on an invalid schema, or a `$ref` that leads nowhere. */
function validators(description: object) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false, code: { optimize: false } });
  const schemas = Object.entries(generate(description).files).filter(([path]) => path.startsWith("schemas/"));
  const urlOf = (path: string) => new URL(path, "file:///").href;
  for (const [path, text] of schemas) ajv.addSchema(JSON.parse(text), urlOf(path));
  return Object.fromEntries(
    schemas.map(([path]) => [path.slice("schemas/".length, -".json".length), ajv.getSchema(urlOf(path))!]),
  );
}

it("validates through references and their cycles", () => {
  const { Record } = validators(readDocument(join(import.meta.dirname, "../example.yaml")) as object);
  const bit = { kind: "hand", id: "2", name: "bit", condition: "worn" };
  const loan = (accessory: object) => ({
    tool: { kind: "power", id: "1", name: "drill", condition: "new", watts: 600, accessories: [accessory] },
    due_on: "2030-01-02",
    returned_on: null,
  });
  expect(Record(loan(bit))).toBe(true);
  expect(Record(loan({ ...bit, condition: "lost" }))).toBe(false);
});

it("resolves every kind of $ref", () => {
  // No validator can follow two references that only lead to each other.
  const entries = Object.entries(SCHEMAS).filter(([name]) => name !== "Ping" && name !== "Pong");
  const schemas = Object.fromEntries(entries.map(([name, [schema]]) => [name, schema]));
  const { Deep, ById, ByAnchor, Nothing, Lost } = validators({ components: { schemas } });
  expect([Deep(1), ById(["a"]), ByAnchor(true), Lost(1)]).toEqual([true, true, true, true]);
  expect([Deep("a"), ById([1]), ByAnchor(1), Nothing(1)]).toEqual([false, false, false, false]);
});

it("resolves every $ref between hostile names", () => {
  const all = Object.values(validators(hostileDescription));
  expect(all).toHaveLength(HOSTILE_NAMES.length);
  for (const validate of all)
    expect(validate({ __proto__: null, next: { __proto__: null, free: 1 } })).toBe(false);
});

it("translates what OpenAPI 3.0 spells differently, and drops what is invalid", () => {
  const schemas = {
    Positive: {
      type: "number",
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 5,
      exclusiveMaximum: false,
      nullable: true,
    },
    Color: { type: "string", enum: ["red"], nullable: true, required: true, maxLength: "3" },
    Maybe: { allOf: [ref("Sized")], nullable: true },
    Sized: { type: "object", required: ["$ref"], properties: { $ref: { ...ref("Color"), type: "number" } } },
  };
  const { Positive, Color, Maybe } = validators({ openapi: "3.0.3", components: { schemas } });
  expect([0, 5, null].map((value) => Positive(value))).toEqual([false, true, true]);
  expect(["red", null, "blue"].map((value) => Color(value))).toEqual([true, true, false]);
  expect([null, { $ref: "red" }, {}].map((value) => Maybe(value))).toEqual([true, true, false]);
});
