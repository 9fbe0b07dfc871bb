import { InputError, readDocument } from "@pewter-js/sample-openapi";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { join, sep } from "node:path";
import { expect, it } from "vitest";
import { compile, generateFrom, startServer } from "./harness.js";

const server = await startServer();

function generate(given: Record<string, string>) {
  const folder = temporaryDirectory(given);
  const { files, warnings } = generateFrom(readDocument(join(folder, "api.yaml")));
  return { files, warnings: warnings.map((warning) => warning.replaceAll(folder + sep, "")) };
}

const HEAD = "openapi: 3.1.0\ninfo: { title: Test }\n";

it("follows $refs from file to file, each relative to its own, and through cycles", async () => {
  const { files, warnings } = generate({
    "api.yaml": `${HEAD}paths: { $ref: paths/index.yaml }
components:
  schemas:
    Animal: { $ref: ./models/pet.yaml }
    Id: { type: integer }`,
    "paths/index.yaml": "/pets/{id}: { $ref: pet.yaml }",
    "paths/pet.yaml": `get:
  operationId: getPet
  parameters: [{ $ref: "../shared%20parts.json#/id" }]
  responses: { 200: { content: { application/json: { schema: { $ref: ../models/pet.yaml } } } } }`,
    "shared parts.json": `// Comments are allowed.
{ "id": { "name": "id", "in": "path", "schema": { "$ref": "api.yaml#/components/schemas/Id" } } }`,
    "models/pet.yaml": `$id: https://pets.example/pet.yaml
properties: { owner: { $ref: owner.yaml }, twin: { $ref: "#" }, tag: { $ref: "owner.yaml#label" } }`,
    "models/owner.yaml": `properties: { pets: { items: { $ref: pet.yaml } }, name: { $ref: "#/$defs/Name" } }
$defs: { Name: { $anchor: label, type: string } }`,
  });
  expect(warnings).toEqual([]);
  expect(
    Object.keys(files)
      .filter((path) => path.startsWith("schemas/"))
      .sort(),
  ).toEqual(["Animal", "Id", "Name", "owner"].map((name) => `schemas/${name}.json`));
  const usage = `declare const client: api.TestClient;
    const pet: api.Animal = await client.default.getPet({ path: { id: 1 } });
    pet.twin?.owner?.pets?.[0].tag satisfies string | undefined;`;
  await new (compile(files, usage).TestClient)({ baseUrl: server.baseUrl }).default.getPet({
    path: { id: 7 },
  });
  expect(server.last.url).toBe("/pets/7");
});

it("says which file and place lead nowhere, and fetches nothing", () => {
  const url = `${server.baseUrl}/never.yaml`;
  const { warnings } = generate({
    "api.yaml": `${HEAD}paths: { /a: { $ref: loop.yaml } }
components: { schemas: { A: { $ref: "${url}" }, B: { $ref: sub/b.yaml } } }`,
    "loop.yaml": "$ref: api.yaml#/paths/~1a",
    "sub/b.yaml": "allOf: [{ $ref: gone.yaml }, { $ref: '#/gone' }]\nmaximum: 9223372036854775807",
  });
  expect(warnings).toEqual([
    expect.stringContaining("sub/b.yaml:2:10 has 9223372036854775807, which a number cannot hold exactly."),
    "paths > /a: its $ref goes in a circle. It is not known.",
    expect.stringContaining(`components > schemas > A > $ref: "${url}" is a URL, which is never fetched.`),
    'sub/b.yaml > allOf > 0 > $ref: "gone.yaml" is in sub/gone.yaml, but there is no such file. The type is unknown.',
    'sub/b.yaml > allOf > 1 > $ref: "#/gone" leads nowhere. The type is unknown.',
  ]);
  expect(server.last.url).not.toBe("/never.yaml");
});

it("stops at a file that is broken", () => {
  const given = { "api.yaml": `${HEAD}paths: { /a: { $ref: a.yaml } }`, "a.yaml": "get: {}\nget: {}" };
  expect(() => generate(given)).toThrow(InputError);
  expect(() => generate(given)).toThrow("a.yaml:2:1 is not YAML");
});

it("finds the kinds of a base in its own file, though nothing refers to them", () => {
  const kind = (base: string, name: string) =>
    `{ allOf: [{ $ref: "#/${base}" }, { required: [${name}], properties: { ${name}: { type: number } } }] }`;
  const { files, warnings } = generate({
    "api.yaml": `${HEAD}paths: {}\ncomponents: { schemas: { Shape: { $ref: "shapes.yaml#/Shape" } } }`,
    "shapes.yaml": `Shape:
  { required: [t], properties: { t: { type: string } }, discriminator: { propertyName: t, mapping: { c: "#/Circle" } } }
Tile: ${kind("Square", "glaze")}
Circle: ${kind("Shape", "r")}
Square: ${kind("Shape", "s")}
Unused: { type: string }`,
  });
  expect(warnings).toEqual([]);
  expect(
    Object.keys(files)
      .filter((path) => path.startsWith("schemas/"))
      .sort(),
  ).toEqual(["Circle", "Shape", "Square", "Tile"].map((name) => `schemas/${name}.json`));
  compile(files, `[{ t: "c", r: 1 }, { t: "Square", s: 1 }] satisfies api.Shape[];`);
});
