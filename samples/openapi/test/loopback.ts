// The calls that each language's client makes to a loopback server, which must see the same requests from all.
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { generateFrom, json, ref } from "./harness.js";

const [string, integer] = [{ type: "string" }, { type: "integer" }];
const strings = { type: "array", items: string };
const object = (properties: object, ...required: string[]) => ({ type: "object", properties, required });
const parameter = (name: string, place: string, schema: object, more = {}) => ({
  name,
  in: place,
  schema,
  ...more,
});
const post = (operationId: string, type: string, schema: object) => ({
  post: { operationId, requestBody: { content: { [type]: { schema } } }, responses: {} },
});

/** The API that is called. */
export const description = {
  openapi: "3.1.0",
  info: { title: "Zoo", version: "1.0.0" },
  security: [{ token: [], key: [] }],
  components: {
    securitySchemes: {
      token: { type: "http", scheme: "bearer" },
      key: { type: "apiKey", in: "cookie", name: "k" },
    },
    schemas: {
      Pet: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
      Base: object(
        { kind: string, class: ref("Size"), "+1": integer, ownerId: { type: ["string", "null"] } },
        "kind",
      ),
      Cat: { allOf: [ref("Base"), object({ lives: integer })] },
      Dog: {
        allOf: [ref("Base"), object({ friends: { type: "array", items: ref("Pet") }, list: ref("Tree") })],
      },
      Size: { enum: ["x-large", "None"], description: 'C:\\users says "' },
      Tree: { oneOf: [{ type: "array", items: ref("Tree") }, ref("Labels")] },
      Labels: { ...object({ str: string }), additionalProperties: integer },
    },
  },
  paths: {
    "/pets/{id}/{at}": {
      put: {
        operationId: "import",
        parameters: [
          parameter("id", "path", string, { required: true }),
          parameter("at", "path", strings, { required: true, style: "matrix", explode: true }),
          parameter("id", "query", { type: "boolean" }),
          parameter("list", "query", strings, { style: "pipeDelimited" }),
          parameter("filter", "query", object({ maxAge: { type: "number" } }), { style: "deepObject" }),
          parameter("self", "header", strings),
          parameter("body", "cookie", string),
        ],
        requestBody: { required: true, ...json(ref("Pet")) },
        responses: { 200: json({ type: "array", items: ref("Pet") }) },
      },
    },
    "/form": post("form", "application/x-www-form-urlencoded", object({ a: strings })),
    "/parts": post(
      "parts",
      "multipart/form-data",
      object({ file: { type: "string", format: "binary" }, meta: ref("Labels") }),
    ),
    "/raw": {
      get: {
        operationId: "raw",
        parameters: [parameter("file", "query", { type: "string", format: "binary" })],
        responses: {},
      },
    },
    "/encoded": post("encoded", "application/x-www-form-urlencoded", string),
    "/missing": post("missing", "text/plain", string),
  },
};

/** What is sent, and what the server answers with. */
export const dog = {
  kind: "Dog",
  class: "x-large",
  "+1": 1,
  ownerId: null,
  friends: [{ kind: "Cat", lives: 9 }],
  list: [[{ str: "é", n: 1 }]],
};

/** Starts the server, and makes the calls from TypeScript. Those are `expected`, and later ones go into `requests`. */
export async function callFromTypeScript() {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const { accept, authorization, cookie, self, "content-type": type } = headers;
    const whole = JSON.stringify([
      method,
      url,
      accept,
      authorization,
      cookie,
      self,
      type,
      await text(request),
    ]);
    requests.push(whole.replaceAll(type?.split("boundary=")[1] ?? "boundary", "boundary"));
    response
      .writeHead(url === "/missing" ? 404 : 200, { "Content-Type": "application/json" })
      .end(JSON.stringify([dog]));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  // Other tests check the types of this client, which takes a while.
  const { ZooClient } = await import(
    join(temporaryDirectory(generateFrom(description).files), "src/index.ts")
  );
  const api = new ZooClient({ baseUrl, auth: { token: () => "t", key: "a;b" } }).default;
  await api.import({
    body: dog,
    path: { id: "a/b é'", at: ["x", "y"] },
    query: { id: true, list: ["a b", "c'"], filter: { maxAge: 2 } },
    headers: { self: ["p", "q"] },
    cookies: { body: "c d" },
  });
  await api.form({ body: { a: ["1 &", "2"] } });
  await api.parts({ body: { file: new Blob(["abc"]), meta: { str: "s" } } });
  await expect(api.missing({ body: "text" })).rejects.toMatchObject({ status: 404 });
  return { baseUrl, requests, expected: requests.splice(0) };
}
