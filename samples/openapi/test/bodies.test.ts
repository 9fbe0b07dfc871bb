import { describe, expect, it } from "vitest";
import { compile, generate, json, ref, startServer } from "./harness.js";

const text = { type: "string" };
const bytes = { type: "string", format: "binary" };
const content = (type: string, schema: unknown, more = {}) => ({ content: { [type]: { schema, ...more } } });
const both = (name: string, body: object) => ({
  get: { operationId: `get ${name}`, responses: { 200: body } },
  put: { operationId: `put ${name}`, requestBody: { required: true, ...body } },
});
const CHARSETS = {
  "iso-8859-1": ["é", "e9"],
  "windows-1252": ["é€", "e980"],
  shift_jis: ["aア", "618341"],
  "utf-16": ["é", "feff00e9"],
  "utf-16le": ["é", "e900"],
};
const parts = {
  properties: {
    scan: bytes,
    pages: { items: { contentMediaType: "image/gif" } },
    note: text,
    meta: { type: "object" },
  },
};
const encoding = {
  scan: { contentType: "image/png" },
  note: { contentType: "text/plain; charset=iso-8859-1" },
};

const { files, warnings } = generate({
  paths: {
    "/csv": both("csv", content("text/csv", bytes)),
    "/svg": both("svg", content("image/svg+xml", { allOf: [ref("Bytes")] })),
    "/json": both("json", json(ref("Bytes"))),
    "/mixed": {
      get: {
        operationId: "mixed",
        responses: {
          200: content("text/csv", bytes),
          202: json({}),
          "4XX": content("text/html", bytes),
          404: json({}),
        },
      },
    },
    "/inner": both("inner", json({ required: ["data"], properties: { data: bytes } })),
    "/parts": both("parts", content("multipart/form-data", parts, { encoding })),
    "/form": both("form", content("application/x-www-form-urlencoded; charset=iso-8859-1", {})),
    "/any/{id}": both("any", json({})),
    ...Object.fromEntries(
      Object.keys(CHARSETS).map((charset, i) => [
        `/t${i}`,
        both(`t${i}`, content(`text/plain; charset=${charset}`, text)),
      ]),
    ),
  },
  components: { schemas: { Bytes: bytes }, securitySchemes: { key: { type: "http", scheme: "basic" } } },
});
const usage = `declare const calls: api.TestClient["default"];
  (await calls.getCsv()) satisfies Blob;
  (await calls.getJson()) satisfies Blob;
  (await calls.getInner()).data satisfies string;
  await calls.putCsv({ body: new Uint8Array(1) });`;
const STRICTEST = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
const { TestClient } = compile(files, usage, STRICTEST);
const server = await startServer();
const calls = new TestClient({ baseUrl: server.baseUrl }).default;
const hexOf = async (blob: Blob) => Buffer.from(await blob.arrayBuffer()).toString("hex");
const RAW = Buffer.from("e9ff00", "hex");

it("compiles with no DOM library", () => {
  expect(warnings).toEqual([]);
  compile(files, usage, { ...STRICTEST, lib: ["lib.es2022.d.ts"], types: ["node"], skipLibCheck: true });
});

describe("format: binary", () => {
  it.each([
    ["Csv", "text/csv"],
    ["Svg", "image/svg+xml"],
    ["Json", "application/json"],
  ])("keeps its bytes as %s", async (name, type) => {
    server.reply = { status: 200, type, body: RAW };
    const blob = await calls[`get${name}`]();
    server.reply = { status: 204 };
    await calls[`put${name}`]({ body: blob });
    expect([server.last.headers["content-type"], server.last.body]).toEqual([type, RAW]);
  });

  it("is told by the status where answers differ", async () => {
    server.reply = { status: 200, type: "text/csv", body: RAW };
    expect(await hexOf(await calls.mixed())).toBe("e9ff00");
    server.reply = { status: 400, type: "text/html", body: RAW };
    expect(await calls.mixed().catch(({ body }: { body: Blob }) => hexOf(body))).toBe("e9ff00");
    server.reply = { status: 404, type: "application/json", body: "[1]" };
    await expect(calls.mixed()).rejects.toMatchObject({ body: [1] });
  });

  it("is refused inside JSON", async () => {
    await expect(calls.putInner({ body: { data: new Blob([]) } })).rejects.toThrow('"data" is a Blob');
  });
});

describe("charsets", () => {
  it.each(Object.entries(CHARSETS).map(([charset, sample], i) => [charset, ...sample, i] as const))(
    "sends and reads %s",
    async (charset, words, hex, i) => {
      const body = Buffer.from(String(hex), "hex");
      server.reply = { status: 200, type: "text/plain", body };
      expect(await calls[`getT${i}`]()).toBe(words);
      server.reply.type = `text/plain; charset="${charset}"`;
      expect(await calls.getT4()).toBe(words);
      await calls[`putT${i}`]({ body: words });
      expect(server.last.body).toEqual(body);
    },
  );

  it("writes a form in its charset, and refuses what that lacks", async () => {
    server.reply = { status: 204 };
    await calls.putForm({ body: { a: "é&" } });
    expect(String(server.last.body)).toBe("a=%E9%26");
    await expect(calls.putT0({ body: "€" })).rejects.toThrow('"€" cannot be sent in iso-8859-1.');
  });

  it("does not let an unknown charset hide a status", async () => {
    server.reply = { status: 500, type: "text/plain; charset=unheard", body: "no" };
    await expect(calls.getT0()).rejects.toMatchObject({ status: 500, body: "no" });
  });
});

it("gives each part its media type, and a file's name only to files", async () => {
  server.reply = { status: 204 };
  const pages = [new File(["1"], 'a"b.gif'), new Blob(["2"], { type: "image/webp" })];
  await calls.putParts({ body: { scan: new Blob(["s"]), pages, note: "é", meta: { a: 1 }, n: 2 } });
  const [, boundary] = server.last.headers["content-type"]!.split("multipart/form-data; boundary=");
  const sent = server.last.body.toString("latin1").replaceAll("\r\n", "|");
  expect(sent.replaceAll("|Content-Disposition: form-data; ", "").split(`--${boundary}`)).toEqual([
    "",
    'name="scan"; filename="blob"|Content-Type: image/png||s|',
    'name="pages"; filename="a%22b.gif"|Content-Type: image/gif||1|',
    'name="pages"; filename="blob"|Content-Type: image/webp||2|',
    'name="note"|Content-Type: text/plain; charset=iso-8859-1||é|',
    'name="meta"|Content-Type: application/json||{"a":1}|',
    'name="n"||2|',
    "--|",
  ]);
});

it("keeps the digits of a large integer, there and back", async () => {
  const body =
    '{"id":9007199254740993,"all":[-9223372036854775808,100000000000000000000,"\\":9007199254740993"]}';
  server.reply = { status: 200, type: "application/json", body };
  const found = await calls.getAny({ path: { id: 1 } });
  expect(found).toEqual({ id: 9007199254740993n, all: [-(2n ** 63n), 1e20, '":9007199254740993'] });
  await calls.putAny({ path: { id: found.id }, body: found });
  expect([server.last.url, String(server.last.body)]).toEqual(["/any/9007199254740993", body]);
  const rounding = new TestClient({ baseUrl: server.baseUrl, roundIntegers: true });
  expect(await rounding.default.getAny({ path: { id: 1 } })).toEqual(JSON.parse(body));
});

it("sends a form that is a string as it is, and drops no Blob from a query", async () => {
  server.reply = { status: 204 };
  await calls.putForm({ body: "a=1&b=2" });
  expect(String(server.last.body)).toBe("a=1&b=2");
  const client = new TestClient({ baseUrl: server.baseUrl, query: { file: new Blob(["a"]) } });
  await expect(client.default.getCsv()).rejects.toThrow("A Blob can be sent only as a body");
});
