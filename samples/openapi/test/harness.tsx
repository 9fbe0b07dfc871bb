import { outputFiles, render } from "@pewter-js/core";
import { ClientPackage, readApi } from "@pewter-js/sample-openapi";
import { compileTypeScript, filesOf } from "@pewter-js/tooling/judges";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { afterAll, expect } from "vitest";

/** A reference to one of `components.schemas`. */
export const ref = (name: string) => ({
  $ref: `#/components/schemas/${encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`,
});

/** A body or response in JSON. */
export const json = (schema: unknown) => ({ content: { "application/json": { schema } } });

/** The files and warnings for a description, which is OpenAPI 3.1 unless it says otherwise. */
export function generate(description: object) {
  return generateFrom({ openapi: "3.1.0", info: { title: "Test", version: "1.0.0" }, ...description });
}

/** The same for a whole document. */
export function generateFrom(document: unknown) {
  const api = readApi(document);
  const output = render(<ClientPackage api={api} name="test" />);
  const files = filesOf(output);
  for (const file of outputFiles(output))
    if ("sourcePath" in file) files[file.path] = readFileSync(file.sourcePath, "utf8");
  return { files, warnings: api.warnings };
}

/** The exports of a client, which must compile along with `usage`. */
export function compile(files: Record<string, string>, usage = "", options = {}) {
  const sources = Object.entries(files).filter(([path]) => path.startsWith("src/"));
  const { errors, load } = compileTypeScript(
    { ...Object.fromEntries(sources), "usage.ts": `import * as api from "./src/index.js";\n${usage}` },
    { noImplicitOverride: true, ...options },
  );
  expect(errors).toEqual([]);
  return load("src/index.ts");
}

/** A loopback server that keeps the last request, and gives the `reply` that is set. */
export async function startServer() {
  const state = {
    baseUrl: "",
    last: { method: "", url: "", headers: {} as IncomingHttpHeaders, body: Buffer.alloc(0) as Buffer },
    reply: { status: 204 } as { status: number; type?: string; body?: string | Uint8Array },
  };
  const server = createServer(async (request, response) => {
    const { method = "", url = "", headers } = request;
    state.last = { method, url, headers, body: await buffer(request) };
    const { status, type, body } = state.reply;
    response.writeHead(status, type ? { "Content-Type": type } : {}).end(body);
  }).listen(0, "127.0.0.1");
  afterAll(() => void server.close());
  await once(server, "listening");
  state.baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return state;
}
