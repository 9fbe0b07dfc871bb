// Descriptions that several tests share.
import { json, ref } from "./harness.js";

const text = { type: "string" };
const number = { type: "number" };

/** Every kind of schema, with the TypeScript type that it must get. */
export const SCHEMAS: Record<string, [schema: unknown, type: string]> = {
  Base: [{ required: ["id"], properties: { id: text, n: number } }, "{ id: string; n?: number }"],
  Both: [{ allOf: [ref("Base")], properties: { b: text } }, "api.Base & { b?: string }"],
  Either: [{ type: "object", oneOf: [ref("Base"), ref("Tree")] }, "api.Base | api.Tree"],
  Some: [{ type: "array", items: { anyOf: [text, number] } }, "(string | number)[]"],
  Choice: [{ enum: ["a", -1, true, null] }, '"a" | -1 | true | null'],
  Fixed: [{ const: { a: [1] } }, "{ a: [1] }"],
  Maybe: [{ type: ["integer", "null"] }, "number | null"],
  Nullable: [{ nullable: true, allOf: [ref("Base")] }, "api.Base | null"],
  Tree: [{ additionalProperties: ref("Tree") }, "{ [key: string]: api.Tree }"],
  Open: [
    { properties: { a: text }, additionalProperties: number },
    "{ a?: string; [key: string]: string | number | undefined }",
  ],
  Free: [{ type: "object" }, "Record<string, unknown>"],
  Pair: [
    { prefixItems: [text, { type: ["number", "null"] }], minItems: 1, items: false },
    "[string, (number | null)?]",
  ],
  Sided: [{ required: ["id"], properties: { id: { ...text, readOnly: true } } }, "{ readonly id?: string }"],
  Upload: [{ type: "string", format: "binary" }, "Blob"],
  Anything: [true, "unknown"],
  Nothing: [false, "never"],
  Deep: [{ $ref: "#/components/schemas/Base/properties/n" }, "number"],
  Local: [
    { $id: "https://test.example/local", items: { $ref: "#/$defs/x" }, $defs: { x: text } },
    "string[]",
  ],
  ById: [{ $ref: "https://test.example/local" }, "string[]"],
  Anchored: [{ $anchor: "here", type: "boolean" }, "boolean"],
  ByAnchor: [{ $ref: "#here" }, "boolean"],
  Value: [{ oneOf: [text, { items: ref("Value") }] }, "string | api.Value[]"],
  Pet: [
    { properties: { name: text }, oneOf: [ref("Cat"), ref("Dog")] },
    "(api.Cat | api.Dog) & { name?: string }",
  ],
  Cat: [{ allOf: [ref("Pet"), { properties: { lives: number } }] }, "{ name?: string } & { lives?: number }"],
  Dog: [{ allOf: [ref("Pet")] }, "{ name?: string }"],
  Ping: [ref("Pong"), "unknown"],
  Pong: [ref("Ping"), "unknown"],
  Lost: [ref("Missing"), "unknown"],
  Far: [{ $ref: "other.yaml#/Thing" }, "unknown"],
  Odd: [{ type: "file" }, "unknown"],
  Negative: [{ not: text }, "unknown"],
};

/** A description with all of `SCHEMAS`. */
export const typesDescription = {
  components: {
    schemas: Object.fromEntries(Object.entries(SCHEMAS).map(([name, [schema]]) => [name, schema])),
  },
};

/** Names that are reserved, taken, illegal, or equal once they are recased or made into files. */
export const HOSTILE_NAMES = [
  ..."Record Response Promise Blob BodyInit Array Object Error ApiError Transport CallOptions TestClient".split(
    " ",
  ),
  ..."class default string constructor __proto__ prototype toString transport request options globalThis".split(
    " ",
  ),
  ..."index README CON pet Pet PET pet_ 3d 1 a.b a/b ../up a~b 100% #x $ref 名前 😀 - <b> [x](y) a|b `".split(
    " ",
  ),
  ...["", " ", 'say "hi"', "back\\slash", "line\nbreak", "*/", "${x}", "x".repeat(300)],
];

/** Text that tries to end a comment, string, table or code block. */
const HOSTILE_TEXT =
  '*/ throw 1; /* `${x}` "\\ \u2028 \r\n| a |\n# Heading\n[gone](nowhere.md) <!--\n```\n@deprecated';

/** Each hostile name as a schema, property, enum value, tag, operation id and query parameter. */
export const hostileDescription = {
  info: { title: "Test", version: HOSTILE_TEXT, description: HOSTILE_TEXT },
  tags: HOSTILE_NAMES.map((name) => ({ name, description: HOSTILE_TEXT })),
  paths: Object.fromEntries(
    HOSTILE_NAMES.map((name, i) => {
      const operation = {
        operationId: name,
        summary: HOSTILE_TEXT,
        parameters: [{ name, in: "query", explode: false, description: HOSTILE_TEXT, schema: ref(name) }],
        responses: { 200: json(ref(name)), 400: { description: HOSTILE_TEXT, ...json(ref("Error")) } },
      };
      const requestBody = { content: { "application/octet-stream": {} } };
      return [
        `/${i}`,
        { get: { ...operation, tags: [name] }, put: { ...operation, requestBody, tags: ["all"] } },
      ];
    }),
  ),
  components: {
    schemas: Object.fromEntries(
      HOSTILE_NAMES.map((name, i) => {
        const own = { description: HOSTILE_TEXT, default: HOSTILE_TEXT, enum: [name, HOSTILE_TEXT] };
        const properties = {
          [name]: own,
          next: ref(HOSTILE_NAMES.at(i - 1)!),
          free: { type: "object" },
          bytes: { type: "string", format: "binary" },
        };
        return [name, { description: HOSTILE_TEXT, properties }];
      }),
    ),
  },
};

const kinds = (...names: string[]) => names.map((name) => ({ $ref: `#/components/schemas/${name}` }));
const withNumber = (name: string) => ({ type: "object", properties: { [name]: { type: "integer" } } });
const told = {
  type: "object",
  required: ["kind"],
  properties: { kind: { type: "string" } },
  discriminator: { propertyName: "kind" },
};

/** Discriminators beside properties: on a base that its kinds extend, and on a choice whose kinds do not. */
export const kindsDescription = {
  openapi: "3.1.0",
  components: {
    schemas: {
      Pet: told,
      Cat: { allOf: [...kinds("Pet"), withNumber("lives")] },
      Dog: { allOf: [...kinds("Pet"), withNumber("bark")] },
      Shape: { ...told, oneOf: kinds("Circle", "Square") },
      Circle: withNumber("radius"),
      Square: withNumber("side"),
    },
  },
};
