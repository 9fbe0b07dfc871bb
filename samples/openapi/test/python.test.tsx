import { render } from "@pewter-js/core";
import { PythonPackage, readDescription, readDocument } from "@pewter-js/sample-openapi";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, pyright, ruff, runPython } from "@pewter-js/tooling/python";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { hostileDescription, kindsDescription, typesDescription } from "./descriptions.js";
import { callFromTypeScript, description } from "./loopback.js";

const python = (document: unknown, name = "test-client") =>
  filesOf(render(<PythonPackage api={readDescription(document, "Python")} name={name} />));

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

const CALLS = `
import sys
from test_client import *
from test_client.models import *
api = ZooClient(ClientOptions(base_url=sys.argv[1], auth={"token": lambda: "t", "key": "a;b"})).default
dog = Dog(kind="Dog", class_=Size.X_LARGE, plus_1=1, owner_id=None, friends=[Cat(kind="Cat", lives=9)],
          list=[[Labels(str="é", additional_properties={"n": 1})]])
pets = api.import_(body=dog, path_id="a/b é'", at=["x", "y"], query_id=True, list=["a b", "c'"], filter=ImportFilter(max_age=2.0),
                   headers_self=["p", "q"], cookies_body="c d")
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
  const { baseUrl, requests, expected } = await callFromTypeScript();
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

it("chooses a kind by a discriminator that stands beside properties", ({ skip }) => {
  skip(!hasPython(), "python3 is not installed");
  const script = `
import sys; sys.path.append("src")
from test_client import *
from test_client.models import *
print(from_json(Pet, {"kind": "Dog", "lives": 2, "bark": 1}), from_json(Shape, {"kind": "Square", "radius": 2, "side": 1}).side)`;
  expect(runPython(temporaryDirectory(python(kindsDescription)), script)).toBe("Dog(kind='Dog', bark=1) 1\n");
});
