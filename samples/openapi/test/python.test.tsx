import { render } from "@pewter-js/core";
import { PythonPackage, readDescription, readDocument } from "@pewter-js/sample-openapi";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, pyright, ruff, runPython } from "@pewter-js/tooling/python";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { hostileDescription, typesDescription } from "./descriptions.js";
import { generateFrom, json, ref } from "./harness.js";

const python = (document: unknown, name = "test-client") =>
  filesOf(render(<PythonPackage api={readDescription(document, "Python")} name={name} />));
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

const description = {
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

/** Imports each client, evaluates every annotation, and makes the client's class. */
const IMPORTS = `
import dataclasses, importlib, os, sys
sys.path.append("src")
for name in sorted(os.listdir("src")):
    package = importlib.import_module(name)
    for model in vars(importlib.import_module(name + ".models")).values():
        if dataclasses.is_dataclass(model):
            package.to_json(package.from_json(model, {}))
    print(len(vars(next(getattr(package, each) for each in package.__all__ if each.endswith("Client"))())) - 1)
`;

it("writes Python that imports, and that ruff leaves alone", ({ skip }) => {
  const example = readDocument(fileURLToPath(new URL("../example.yaml", import.meta.url)));
  const more = process.env.PEWTER_PYRIGHT ? [hostileDescription, typesDescription] : [];
  const documents = [description, example, ...more.map((each) => ({ openapi: "3.1.0", ...each }))];
  const files: Record<string, string> = Object.assign(
    {},
    ...documents.map((each, i) => python(each, `client${i}`)),
  );
  expect({ formatted: files, reports: [] }).toEqual(ruff(files));
  skip(!hasPython(), "python3 is not installed");
  const directory = temporaryDirectory(files);
  const tags = documents.map((each) => `${readDescription(each, "Python").tags.length}\n`);
  expect(runPython(directory, IMPORTS)).toBe(tags.join(""));
  if (process.env.PEWTER_PYRIGHT) expect(pyright(directory)).toEqual([]);
});

const dog = {
  kind: "Dog",
  class: "x-large",
  "+1": 1,
  ownerId: null,
  friends: [{ kind: "Cat", lives: 9 }],
  list: [[{ str: "é", n: 1 }]],
};

const CALLS = `
import sys
from test_client import *
from test_client.models import *
api = ZooClient(ClientOptions(base_url=sys.argv[1], auth={"token": lambda: "t", "key": "a;b"})).default
dog = Dog(kind="Dog", class_=Size.X_LARGE, plus_1=1, owner_id=None, friends=[Cat(kind="Cat", lives=9)],
          list=[[Labels(str="é", additional_properties={"n": 1})]])
pets = api.import_(body=dog, id="a/b é'", at=["x", "y"], id_2=True, list=["a b", "c'"], filter=ImportFilter(max_age=2.0),
                   self_2=["p", "q"], body_2="c d")
assert pets == [dog] and pets[0].class_ is Size.X_LARGE, pets
api.form(body=FormBody(a=["1 &", "2"]))
api.parts(body=PartsBody(file=b"abc", meta=Labels(str="s")))
try:
    api.missing(body="text")
except ApiError as error:
    print(error.status, error.body[0]["kind"])
try:
    api.parts(body="text")
except TypeError as error:
    print(error)
api.encoded(body="a=1&b=2")
api.raw(file=bytes([97, 32, 255]))
`;

it("sends the same requests from Python as from TypeScript", async ({ skip }) => {
  skip(!hasPython(), "python3 is not installed");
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
  const expected = requests.splice(0);

  const options = {
    cwd: join(temporaryDirectory(python(description)), "src"),
    env: { ...process.env, no_proxy: "127.0.0.1" },
  };
  const { stdout } = await promisify(execFile)(
    "python3",
    ["-B", "-W", "error", "-c", CALLS, baseUrl],
    options,
  );
  expect(stdout).toBe("404 Dog\nA multipart body needs named parts. Give a dictionary.\n");
  expect(requests.pop()).toContain("/raw?file=a%20%FF");
  expect(requests.pop()).toContain('"application/x-www-form-urlencoded","a=1&b=2"');
  expect(requests).toEqual(expected);
});
