import { render } from "@pewter-js/core";
import { ClientPackage, petstore, type Service } from "@pewter-js/sample-petstore";
import { compileTypeScript, filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { afterAll, expect, it } from "vitest";

const pets: { name: string }[] = [];

/** A pet store that knows each pet by its name. Under /echo it answers with the path. */
const server = createServer(async (request, response) => {
  const [, collection, id] = request.url!.split("/");
  if (request.headers["content-type"] === "application/json") pets.push((await json(request)) as never);
  const found = id ? pets.find(({ name }) => name === decodeURIComponent(id)) : pets;
  const answer =
    collection === "echo" ? { path: request.url } : request.method === "POST" ? pets.at(-1) : found;
  response.writeHead(answer ? 200 : 404).end(JSON.stringify(answer));
}).listen(0, "127.0.0.1");
await once(server, "listening");
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => void server.close());

const generate = (service: Service) => filesOf(render(<ClientPackage service={service} />));

it("writes a client that compiles and calls the service", async () => {
  const { errors, load } = compileTypeScript(generate(petstore));
  expect(errors).toEqual([]);
  const client = new (load("index.ts").PetstoreClient)(baseUrl);
  const pet = { name: "Rex / Jr?", age: 3, favoriteToy: { name: "rope" } };

  expect(await client.listPets()).toEqual([]);
  expect(await client.createPet(pet)).toEqual(pet);
  expect(await client.listPets()).toEqual([pet]);
  expect(await client.getPet(pet.name)).toEqual(pet);
  await expect(client.getPet("nobody")).rejects.toThrow("The request failed with status 404");
});

it("survives names that TypeScript or the method's own code has taken", async () => {
  const inline = { name: "Inline", properties: [{ name: "x-id", type: "number" as const }] };
  const files = generate({
    name: "Odd",
    models: [
      { name: "Promise", properties: [{ name: "created_at", type: inline }] },
      { name: "Error", properties: [] },
    ],
    operations: [
      {
        name: "constructor",
        verb: "get",
        endpoint: "/echo/:response/:fetch/:class",
        responseBody: { ref: "Promise" },
      },
      { name: "delete", verb: "post", endpoint: "/echo/:body", requestBody: { ref: "Error" } },
    ],
  });
  expect(files["models.ts"]).toContain('  created_at: {\n    "x-id": number;\n  };');
  const { errors, load } = compileTypeScript(files);
  expect(errors).toEqual([]);
  const client = new (load("index.ts").OddClient)(baseUrl);
  expect(await client.constructor_("a", "b", "c")).toEqual({ path: "/echo/a/b/c" });
});

it("names a model that is missing", () => {
  expect(() => generate({ ...petstore, models: petstore.models.slice(0, 1) })).toThrow(
    'There is no model called "Toy".',
  );
});

it("runs as a program", () => {
  const directory = temporaryDirectory();
  execFileSync(process.execPath, [join(import.meta.dirname, "../dist/main.js"), directory]);
  expect(readFileSync(join(directory, "client.ts"), "utf8")).toBe(generate(petstore)["client.ts"]);
});
