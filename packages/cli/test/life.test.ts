import { LONG } from "@pewter-js/tooling/judges";
import { readdirSync, rmSync, statSync, watch } from "node:fs";
import { describe, expect, it } from "vitest";
import { HANDLERS, plainGenerator, sandbox } from "./sandbox.js";

const RUN = "run gen.tsx --out out --data names.yaml";

describe("a project's life", () => {
  const project = sandbox({ "gen.tsx": HANDLERS, "names.yaml": "names: [pay, ship]" });
  const filled = "export function pay() {\n  // keep: pay {\n\treturn  1 ;\n  // keep: }\n}\n";

  it("lists what a dry run would write, and writes nothing", async () => {
    expect((await project.pewter(`${RUN} --dry-run`)).stdout).toContain(
      "  would create out/ship.ts\ngen.tsx: would create 2\n",
    );
    expect(project.has("out")).toBe(false);
  });

  it("generates, with no package.json and no node_modules", async () => {
    const stdout = "  created out/pay.ts\n  created out/ship.ts\ngen.tsx: 2 created\n";
    expect(await project.pewter(RUN)).toEqual({ status: 0, stdout, stderr: "" });
  });

  it("leaves a filled keep alone, from any working directory", async () => {
    project.write("out/pay.ts", filled);
    const { mtimeMs } = statSync(project.path("out/pay.ts"));
    const { stdout } = await project.pewter("run ../gen.tsx -o . -d ../names.yaml", { cwd: "out" });
    expect(stdout).toBe("../gen.tsx: 2 files up to date\n");
    expect(statSync(project.path("out/pay.ts")).mtimeMs).toBe(mtimeMs);
  });

  it("passes a check, and fails it with a diff once the data changes", async () => {
    expect((await project.pewter(`${RUN} --check`)).status).toBe(0);
    project.write("names.yaml", "names: [pay]");
    const before = project.snapshot("out");
    const { status, stdout } = await project.pewter(`${RUN} --check`);
    expect(status).toBe(1);
    expect(stdout).toContain("--- out/ship.ts\n+++ /dev/null\n@@ -1,5 +0,0 @@\n-export function ship() {\n");
    expect(project.snapshot("out")).toEqual(before);
  });

  it("carries the keep to a renamed file, and removes the stale one but not the user's", async () => {
    project.write("out/mine.ts", "mine");
    project.write("names.yaml", "folder: api/\nnames: [pay]");
    const { stdout } = await project.pewter(RUN);
    expect(stdout).toContain("  renamed out/pay.ts -> out/api/pay.ts\n  removed out/ship.ts\n");
    expect(stdout).toContain('  moved   the keep "pay": out/pay.ts -> out/api/pay.ts\n');
    expect(project.snapshot("out")).toEqual({
      "api/pay.ts": filled,
      "mine.ts": "mine",
      ".pewter-manifest.json": expect.any(String),
    });
  });

  it("shows an edit outside a keep in the check's diff", async () => {
    project.write("out/api/pay.ts", `${filled}// mine\n`);
    const { status, stdout, stderr } = await project.pewter(`${RUN} --check`);
    expect([status, stdout, stderr]).toEqual([
      1,
      expect.stringContaining("\n-// mine\n"),
      expect.stringContaining("edited outside its keeps"),
    ]);
    project.write("out/api/pay.ts", filled);
  });

  it("refuses to drop the keep, and under --force saves it", async () => {
    project.write("names.yaml", "names: [refund]");
    const before = project.snapshot("out");
    const refused = await project.pewter(RUN);
    expect(refused.status).toBe(1);
    expect(refused.stderr).toMatch(
      /api\/pay.ts has hand-written code in the keep "pay"[^]*Nothing was written. With --force/,
    );
    expect(project.snapshot("out")).toEqual(before);

    const [result] = JSON.parse((await project.pewter(`${RUN} --force --json`)).stdout).generators;
    expect(result).toMatchObject({ name: "../gen", created: ["refund.ts"], removed: ["api/pay.ts"] });
    expect(project.read(`out/${result.saved[0]}`)).toBe(filled);
  });

  it("cleans up after a generator that is gone", async () => {
    rmSync(project.path("gen.tsx"));
    expect((await project.pewter("clean other -o out")).stderr).toContain('has no generator "other"');
    expect((await project.pewter("clean gen.tsx -o out")).stdout).toBe(
      "  removed out/refund.ts\ngen.tsx: 1 removed\n",
    );
    expect(project.read("out/mine.ts")).toBe("mine");
  });
});

it.runIf(LONG)("moves a keep whose id is not unique only when it is told of the rename", async () => {
  const generator = plainGenerator(
    'Object.fromEntries(data.names.map((name) => [name + ".py", "# keep: body {\\n# keep: }"]))',
  );
  const project = sandbox({ "gen.js": generator, "d.yaml": "names: [cat, dog]" });
  const run = "run gen.js -o out -d d.yaml";
  await project.pewter(run);
  project.replace("out/cat.py", "{\n", "{\nmeow()\n");
  project.write("d.yaml", "names: [fox, dog]");
  expect((await project.pewter(run)).stderr).toContain("--rename cat.py=fox.py");
  expect(await project.pewter(`${run} --rename fox.py=cat.py`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("does not lead to a generated file"),
  });
  expect((await project.pewter(`${run} --rename cat.py=fox.py --dry-run`)).stdout).toContain(
    '  would move   the keep "body": out/cat.py -> out/fox.py\n',
  );
  await project.pewter(`${run} --rename out/cat.py=out/fox.py`);
  expect(project.read("out/fox.py")).toContain("meow()");
});

it("loses nothing when it is killed in mid-write, and the next run mends it", async () => {
  const text = "`version ${data.version}\\n# keep: k${i} {\\n# keep: }`";
  const project = sandbox({
    "gen.js": plainGenerator(
      `Object.fromEntries(Array.from({ length: 1500 }, (_, i) => [i + ".py", ${text}]))`,
    ),
    "data.json": '{ "version": 1 }',
  });
  const run = "run gen.js -o out -d data.json";
  await project.pewter(run);
  for (const file of ["out/0.py", "out/1499.py"]) project.replace(file, "{\n", "{\nmine\n");
  const versions = () =>
    new Set(
      readdirSync(project.path("out")).flatMap((name) =>
        name.endsWith(".py") ? project.read(`out/${name}`).split("\n", 1) : [],
      ),
    );

  // The kill follows the first file that takes its place. On a busy machine it may come too late.
  for (let version = 2; version < 12 && versions().size === 1; version++) {
    project.write("data.json", JSON.stringify({ version }));
    const { child, ended } = project.start(run);
    const watcher = watch(project.path("out"), (_, name) => name?.endsWith(".py") && child.kill("SIGKILL"));
    await ended;
    watcher.close();
  }
  expect(versions().size).toBe(2);

  project.write("data.json", '{ "version": 99 }');
  expect(await project.pewter(run)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("and 1480 more\ngen.js: 1500 updated"),
  });
  expect([...versions()]).toEqual(["version 99"]);
  for (const i of [0, 1499])
    expect(project.read(`out/${i}.py`)).toBe(`version 99\n# keep: k${i} {\nmine\n# keep: }\n`);
  expect(project.has("out/.pewter-pending")).toBe(false);
});

describe.runIf(LONG).concurrent("several generators", () => {
  it("share a directory, though their files have one name", async () => {
    const project = sandbox({
      "a/gen.js": plainGenerator('{ a: "a" }'),
      "b/gen.js": plainGenerator('{ b: "b" }'),
    });
    await project.pewter("run a/gen.js -o out");
    await project.pewter("run b/gen.js -o out");
    expect(Object.keys(JSON.parse(project.read("out/.pewter-manifest.json")).generators)).toEqual([
      "../a/gen",
      "../b/gen",
    ]);
    expect(project.snapshot("out")).toMatchObject({ a: "a\n", b: "b\n" });
  });

  it("are told apart by --name", async () => {
    const project = sandbox({ "gen.js": plainGenerator("data"), "a.yaml": "a: a", "b.yaml": "b: b" });
    await project.pewter("run gen.js -o out -d a.yaml --name first");
    await project.pewter("run gen.js -o out -d b.yaml --name second");
    expect(project.snapshot("out")).toMatchObject({ a: "a\n", b: "b\n" });
  });

  it.each([
    ["one refuses", plainGenerator('{ mine: "theirs" }'), "mine exists, and this generator did not write it"],
    ["one throws", 'export default () => { throw new Error("No luck."); };', "No luck."],
    ["both write one file", plainGenerator('{ a: "b" }'), "out/a is written by both a.js and b.js"],
    [
      "one's file is the other's directory",
      plainGenerator('{ "a/b": "b" }'),
      "out/a is a file of a.js, and a directory of b.js",
    ],
  ])("write nothing at all when %s", async (_, second, message) => {
    const project = sandbox({ "a.js": plainGenerator('{ a: "a" }'), "b.js": second, "out/mine": "mine" });
    expect(await project.pewter("run a.js b.js -o out")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(project.snapshot("out")).toEqual({ mine: "mine" });
  });

  it("hand a file over within one run", async () => {
    const project = sandbox({ "a.js": plainGenerator("{}"), "b.js": plainGenerator('{ x: "from b" }') });
    await project.pewter("run a.js b.js -o out");
    project.write("a.js", plainGenerator('{ x: "from a" }'));
    project.write("b.js", plainGenerator('{ y: "y" }'));
    expect((await project.pewter("run a.js b.js -o out")).status).toBe(0);
    expect(project.snapshot("out")).toMatchObject({ x: "from a\n", y: "y\n" });
  });

  it("fill different hooks of one file", async () => {
    const embed = (hook: string) =>
      `import { Embed } from "@pewter-js/core/stc";\nexport default Embed({ path: "x.sh", hook: "${hook}" }).children("${hook}");`;
    const project = sandbox({ "a.js": embed("a"), "b.js": embed("b"), "x.sh": "# pewter: a\n# pewter: b\n" });
    await project.pewter("run a.js b.js -o .");
    expect(project.read("x.sh")).toBe("# pewter: a {\na\n# pewter: }\n# pewter: b {\nb\n# pewter: }\n");
  });
});
