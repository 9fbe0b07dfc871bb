import { InputError, readDocument } from "@pewter-js/sample-openapi";
import { LONG, temporaryDirectory } from "@pewter-js/tooling/judges";
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, it } from "vitest";

const sample = join(import.meta.dirname, "..");
const node = (cwd: string, ...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
const cli = (cwd: string, ...args: string[]) => node(cwd, join(sample, "dist/cli.js"), ...args);
const withSchemas = (schemas: string) => `openapi: 3.0.3\ncomponents:\n  schemas: ${schemas}\n`;

it.runIf(LONG)("writes a package that builds with its own tsconfig.json", () => {
  const cwd = temporaryDirectory();
  const out = join(cwd, "out");
  const run = cli(cwd, join(sample, "example.yaml"), "--out", "out", "--name", "tools");
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(run.stdout).toContain("Tool Library: 5 operations in 2 tags, 7 schemas.");
  expect(run.stdout).toContain(out);
  expect(JSON.parse(readFileSync(join(out, "package.json"), "utf8"))).not.toHaveProperty("dependencies");

  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  expect(node(out, tsc, "--skipLibCheck")).toMatchObject({ status: 0, stdout: "" });
  const script = 'console.log(Object.keys(new (await import("tools")).ToolLibraryClient()).join())';
  expect(node(out, "--input-type=module", "--eval", script).stdout).toBe("tools,loans\n");
});

it.each([
  ["typescript", "src/models/Condition.ts"],
  ["python", "src/api_client/models/condition.py"],
  ["go", "condition.go"],
])("writes the %s that the README shows", (language, path) => {
  const cwd = temporaryDirectory();
  cli(cwd, join(sample, "example.yaml"), "--out", "out", "--language", language);
  const readme = readFileSync(join(sample, "../../README.md"), "utf8");
  const shown = readme.split(`client=${language}\n`)[1].split("```")[0];
  expect(readFileSync(join(cwd, "out", path), "utf8")).toContain(shown);
});

it.each(["typescript", "python", "go"])("keeps the %s client's names with --lock", (language) => {
  const schema = (name) => `${name}: { properties: { ${name}: { type: string } } }`;
  const cwd = temporaryDirectory({
    "1.yaml": withSchemas(`{ ${schema("pet_owner")}, ${schema("gone")} }`),
    "2.yaml": withSchemas(`{ ${schema("PetOwner")}, ${schema("pet_owner")} }`),
  });
  const run = (file) => cli(cwd, file, "--out", "out", "--lock", "names.lock", "--language", language);
  run("1.yaml");
  expect(run("2.yaml").stdout).toMatch(/Public API: \d+ added, \d+ removed\.\n[^]*removed Gone in /);
  expect(readFileSync(join(cwd, "names.lock"), "utf8")).toMatch(/ PetOwner given=pet_owner /);
});

it("removes stale files, and replaces an edit only with --force", () => {
  const cwd = temporaryDirectory({
    "1.yaml": withSchemas("{ A: {}, B: {} }"),
    "2.yaml": withSchemas("{ A: { type: date } }"),
  });
  const [a, b] = ["A", "B"].map((name) => join(cwd, `out/src/models/${name}.ts`));
  cli(cwd, "1.yaml", "--out", "out");
  appendFileSync(a, "// mine\n");

  const refused = cli(cwd, "2.yaml", "--out", "out");
  expect(refused.status).toBe(1);
  expect(refused.stderr).toMatch(/^warning: .*"date" is not a type[^]*error: .*A\.ts[^]*--force/);
  expect(readFileSync(a, "utf8")).toContain("// mine");

  const forced = cli(cwd, "2.yaml", "--out", "out", "--force");
  expect([forced.status, existsSync(a), existsSync(b)]).toEqual([0, true, false]);
  const [, saved] = /Saved your version as (.*)\./.exec(forced.stdout)!;
  expect(readFileSync(join(cwd, "out", saved), "utf8")).toContain("// mine");
});

it("answers a file that is no description with one line, and writes nothing", () => {
  const cwd = temporaryDirectory();
  expect(cli(cwd, "gone.yaml", "--out", "out")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "error: gone.yaml does not exist.\n",
  });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

describe("the reader", () => {
  const read = (contents: string | Uint8Array) =>
    readDocument(join(temporaryDirectory({ api: contents }), "api"));

  it.each([
    ["", "it is empty"],
    ["# a comment", "it is empty"],
    ["[1]", 'it has no "openapi" field'],
    ['{"swagger": "2.0"}', "it is Swagger 2"],
    ["openapi: 4.0.0", 'its "openapi" field is "4.0.0"'],
    ["openapi: 3.0.0", 'it has no "paths"'],
    ["openapi: 3.0.0\npaths: []", 'its "paths" is not an object'],
    ['{\n"openapi": "3.0.0"\n"paths": {}}', "api:3:1 is not JSON: comma expected"],
    ["a: 1\n---\nb: 2", "api:2:1 starts a second YAML document"],
    [withSchemas("&all { A: { properties: *all } }"), "aliases that never end"],
    [Uint8Array.of(0x61, 0x0a, 0xe9), "api:2 is not UTF-8 or UTF-16"],
  ])("refuses %j", (contents, reason) => {
    expect(() => read(contents)).toThrow(InputError);
    expect(() => read(contents)).toThrow(reason);
    expect(() => read(contents)).not.toThrow("\n");
  });

  it("reads JSON with comments, and does not read broken JSON as YAML", () => {
    const readJson = (text: string) =>
      readDocument(join(temporaryDirectory({ "api.json": text }), "api.json"));
    const description = { openapi: "3.1.0", paths: {}, a: true };
    expect(readJson('{"openapi": "3.1.0", "paths": {}, "a": true // yes\n,}')).toEqual(description);
    expect(readJson("openapi: 3.1.0\npaths: {}\na: true")).toEqual(description);
    expect(() => readJson('{\n"a": yes\n}')).toThrow('api.json:2:6 is not JSON: invalid symbol at "yes".');
  });

  it.each(["utf8", "utf16le"] as const)("reads %s with a byte-order mark", (encoding) => {
    const description = { openapi: "3.1.0", info: { title: "Café" }, paths: {} };
    expect(read(Buffer.from(`\ufeff${JSON.stringify(description)}`, encoding))).toEqual(description);
  });

  it("merges YAML's << and leaves dates and `no` as text", () => {
    expect(read(withSchemas("{ A: &a { enum: [2024-01-02, no] }, B: { <<: *a } }"))).toHaveProperty(
      "components.schemas.B",
      { enum: ["2024-01-02", "no"] },
    );
  });
});
