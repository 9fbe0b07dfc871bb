import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { expect, it } from "vitest";
import { HOSTILE_NAMES, hostileDescription } from "./descriptions.js";
import { compile, generate, ref, startServer } from "./harness.js";

const server = await startServer();

const methodsOf = (calls: object) => Object.getOwnPropertyNames(Object.getPrototypeOf(calls)).slice(1);

it("compiles with hostile names and texts, and sends each name unchanged", async () => {
  const { files, warnings } = generate(hostileDescription);
  expect(warnings).toEqual([]);
  expect(Object.keys(files).filter((path) => path.startsWith("src/models/"))).toHaveLength(
    HOSTILE_NAMES.length + 1,
  );
  const client = new (compile(files).TestClient)({ baseUrl: server.baseUrl });

  const reached = new Set<string>();
  const query = Object.fromEntries(HOSTILE_NAMES.map((name) => [name, ["a", "b"]]));
  for (const calls of Object.values<Record<string, (request: object) => Promise<void>>>(client)) {
    for (const method of methodsOf(calls)) {
      await calls[method]({ query });
      const { pathname, searchParams } = new URL(server.last.url, server.baseUrl);
      // Only the operation's own parameter is described as not exploded.
      expect(searchParams.getAll(HOSTILE_NAMES[Number(pathname.slice(1))])).toEqual(["a,b"]);
      reached.add(server.last.method + pathname);
    }
  }
  expect(reached.size).toBe(HOSTILE_NAMES.length * 2);
});

it("compiles however schemas refer to each other", () => {
  const names = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const { schema } = fc.letrec((tie) => {
    const inner = tie("schema");
    const several = fc.array(inner, { minLength: 1, maxLength: 3 });
    const keywords = {
      allOf: several,
      oneOf: several,
      items: inner,
      prefixItems: several,
      additionalProperties: inner,
      properties: fc.dictionary(fc.constantFrom("a", "b"), inner),
      required: fc.constant(["a"]),
      nullable: fc.boolean(),
    };
    const leaf = fc.constantFrom(...names.map(ref), { type: "string" }, { const: 1 }, { const: 2 }, {});
    const keys = fc.subarray(Object.entries(keywords), { minLength: 1, maxLength: 2 });
    return {
      schema: fc.oneof(
        { maxDepth: 2 },
        leaf,
        keys.chain((some) => fc.record(Object.fromEntries(some))),
      ),
    };
  });
  const schemas = fc.record(Object.fromEntries(names.map((name) => [name, schema])));
  fc.assert(
    fc.property(schemas, (each) => void compile(generate({ components: { schemas: each } }).files)),
    { ...propertyRuns(4), endOnFailure: true },
  );
});
