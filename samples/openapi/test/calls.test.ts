import { beforeEach, describe, expect, it } from "vitest";
import { compile, generate, json, startServer } from "./harness.js";

const LIST = ["blue", "black"];
const OBJECT = { R: 100, G: 200 };

/** Location, style, explode, and what a string, a list and an object become. */
const STYLES = [
  ["path", "simple", false, "/blue", "/blue,black", "/R,100,G,200"],
  ["path", "simple", true, "/blue", "/blue,black", "/R=100,G=200"],
  ["path", "label", false, "/.blue", "/.blue,black", "/.R,100,G,200"],
  ["path", "label", true, "/.blue", "/.blue.black", "/.R=100.G=200"],
  ["path", "matrix", false, "/;c=blue", "/;c=blue,black", "/;c=R,100,G,200"],
  ["path", "matrix", true, "/;c=blue", "/;c=blue;c=black", "/;R=100;G=200"],
  ["query", "form", false, "?c=blue", "?c=blue,black", "?c=R,100,G,200"],
  ["query", "form", true, "?c=blue", "?c=blue&c=black", "?R=100&G=200"],
  ["query", "spaceDelimited", false, "?c=blue", "?c=blue%20black", "?c=R%20100%20G%20200"],
  ["query", "pipeDelimited", false, "?c=blue", "?c=blue%7Cblack", "?c=R%7C100%7CG%7C200"],
  ["query", "deepObject", true, "?c=blue", "?c%5B0%5D=blue&c%5B1%5D=black", "?c%5BR%5D=100&c%5BG%5D=200"],
] as const;

const stylePaths = STYLES.map(([location, style, explode], i) => [
  location === "path" ? `/s${i}/{c}` : `/s${i}`,
  { get: { operationId: `s${i}`, parameters: [{ name: "c", in: location, style, explode }] } },
]);
const post = (operationId: string, mediaType: string, media = {}) => ({
  post: { operationId, requestBody: { content: { [mediaType]: media } } },
});
const get = (operationId: string, responses: object) => ({ get: { operationId, responses } });
const text = { type: "string" };

const { files, warnings } = generate({
  paths: {
    ...Object.fromEntries(stylePaths),
    "/things/{id}": {
      parameters: [
        { name: "id", in: "query", schema: { type: "boolean" } },
        { $ref: "#/components/parameters/alias" },
      ],
      put: {
        operationId: "put_thing",
        parameters: [
          { name: "id", in: "query", schema: { type: "integer" } },
          { name: "id", in: "header", schema: { type: "array", items: text } },
          { name: "id", in: "cookie", schema: text },
          { name: "next_url", in: "query", allowReserved: true, schema: text },
          { name: "filter", in: "query", ...json({ type: "object" }) },
        ],
        requestBody: { $ref: "#/components/requestBodies/thing" },
      },
      delete: {},
    },
    "/form": post("form", "application/x-www-form-urlencoded", { encoding: { at: { style: "deepObject" } } }),
    "/parts": post("parts", "multipart/form-data", {
      encoding: { meta: { contentType: "application/json" } },
    }),
    "/bytes": post("bytes", "image/*"),
    "/text": post("text", "text/markdown"),
    "/read": get("read", {
      200: json({ properties: { ok: { type: "boolean" } } }),
      204: {},
      404: json({ properties: { missing: text } }),
      409: json({ type: "integer" }),
    }),
    "/download": get("download", { 200: { content: { "application/octet-stream": {} } } }),
    "/csv": get("csv", { "2XX": { content: { "text/csv": {} } } }),
    "/twice": { get: { operationId: "same", tags: ["a b"] }, post: { operationId: "same", tags: ["a b"] } },
  },
  components: {
    parameters: {
      alias: { $ref: "#/components/parameters/id" },
      id: { name: "id", in: "path", schema: text },
    },
    requestBodies: { thing: { required: true, ...json({ properties: { snake_case: text } }) } },
  },
});

const { TestClient, ApiError } = compile(
  files,
  `declare const calls: api.TestClient["default"];
  calls.putThing({ path: { id: "a" }, query: { id: 1 }, body: { snake_case: "b" } });
  // @ts-expect-error The operation's own parameter replaces that of the path.
  calls.putThing({ path: { id: "a" }, query: { id: true }, body: {} });
  // @ts-expect-error The body is required.
  calls.putThing({ path: { id: "a" } });
  // @ts-expect-error A 204 has no body.
  (await calls.read()).ok;
  (await calls.download()) satisfies Blob;
  declare const error: api.ReadError;
  if (error.status === 404) error.body.missing satisfies string | undefined;
  // @ts-expect-error The description names no server.
  new api.TestClient({});`,
);
const server = await startServer();
const client = new TestClient({ baseUrl: `${server.baseUrl}/` });
const calls = client.default;
beforeEach(() => void (server.reply = { status: 204 }));

describe("parameters", () => {
  it("needs no warning", () => expect(warnings).toEqual([]));

  it.each(STYLES)("in the %s, style %s, explode %s", async (location, style, explode, ...expected) => {
    const i = STYLES.findIndex((row) => row[1] === style && row[2] === explode);
    for (const [n, c] of ["blue", LIST, OBJECT].entries()) {
      await calls[`s${i}`]({ [location]: { c } });
      expect(server.last.url).toBe(`/s${i}${expected[n]}`);
    }
  });

  it("sends one name in every location", async () => {
    await calls.putThing({
      path: { id: "a/b ü" },
      query: { id: 0, next_url: "/a?b=c&d%20😀", filter: { a: 1 }, left: undefined },
      headers: { id: LIST },
      cookies: { id: "x;y" },
      body: { snake_case: "" },
    });
    expect(server.last).toMatchObject({
      method: "PUT",
      url: "/things/a%2Fb%20%C3%BC?id=0&next_url=/a?b%3Dc%26d%20%F0%9F%98%80&filter=%7B%22a%22%3A1%7D",
      headers: { id: "blue,black", cookie: "id=x%3By", "content-type": "application/json" },
    });
    expect(String(server.last.body)).toBe('{"snake_case":""}');
  });

  it.each(["", ".", "..", undefined])(
    "refuses %j in a path, where it would reach another resource",
    async (id) => {
      await expect(calls.deleteThingsById({ path: { id } })).rejects.toThrow('The path parameter "id"');
    },
  );

  it("adds the client's and the call's own settings", async () => {
    const options = { baseUrl: server.baseUrl, headers: { authorization: "a", x: "1" }, query: { key: "k" } };
    await new TestClient(options).default.read({ headers: { X: "2" } });
    expect(server.last).toMatchObject({
      url: "/read?key=k",
      headers: { authorization: "a", x: "2", accept: "application/json" },
    });
    await expect(calls.read({ signal: AbortSignal.abort() })).rejects.toThrow("aborted");
  });

  it("keeps both operations of one id", async () => {
    await client.aB.sameGet();
    expect(server.last.method).toBe("GET");
    await client.aB.samePost();
    expect(server.last.method).toBe("POST");
  });
});

describe("bodies", () => {
  it("sends a form", async () => {
    await calls.form({ body: { a: "1 + 1", tags: LIST, at: { x: 1 } } });
    expect(server.last.headers["content-type"]).toBe("application/x-www-form-urlencoded");
    expect([...new URLSearchParams(String(server.last.body))].join(" ")).toBe(
      "a,1 + 1 tags,blue tags,black at[x],1",
    );
  });

  it("sends parts", async () => {
    await calls.parts({ body: { file: new File(["hi"], "a.txt"), tags: LIST, meta: OBJECT } });
    const headers = { "content-type": server.last.headers["content-type"]! };
    const form = await new Response(server.last.body, { headers }).formData();
    const file = form.get("file") as File;
    expect([file.name, await file.text(), form.getAll("tags")]).toEqual(["a.txt", "hi", LIST]);
    expect(JSON.parse(String(form.get("meta")))).toEqual(OBJECT);
  });

  it("sends bytes, streams and text", async () => {
    const blob = new Blob([Uint8Array.of(0, 255)], { type: "image/png" });
    await calls.bytes({ body: blob });
    expect([server.last.headers["content-type"], ...server.last.body]).toEqual(["image/png", 0, 255]);
    await calls.bytes({ body: blob.stream() });
    expect([...server.last.body]).toEqual([0, 255]);
    await calls.text({ body: "# é" });
    expect([server.last.headers["content-type"], String(server.last.body)]).toEqual(["text/markdown", "# é"]);
  });
});

describe("responses", () => {
  it("reads JSON, nothing, text and bytes", async () => {
    expect(await calls.read()).toBeUndefined();
    server.reply = { status: 200, type: "application/json; charset=utf-8", body: '{"ok":true}' };
    expect(await calls.read()).toEqual({ ok: true });
    expect(await (await calls.download()).text()).toBe('{"ok":true}');
    server.reply = { status: 200, type: "text/csv", body: "" };
    expect(await calls.csv()).toBe("");
  });

  it("throws the status and body of an error", async () => {
    server.reply = { status: 404, type: "application/problem+json", body: '{"missing":"it"}' };
    const error = await calls.read().catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({
      status: 404,
      body: { missing: "it" },
      message: "GET /read failed with status 404.",
    });
    server.reply = { status: 502, type: "application/json", body: "<html>" };
    await expect(calls.read()).rejects.toMatchObject({ status: 502, body: "<html>" });
  });

  it.each(["application/json", "text/html"])(
    "throws when a success in %s is not the promised JSON",
    async (type) => {
      server.reply = { status: 200, type, body: "<html>" };
      await expect(calls.read()).rejects.toThrow(SyntaxError);
    },
  );
});
