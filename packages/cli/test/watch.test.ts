import { relative } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { readInputs, stateOf } from "../src/watch/input-log.js";
import { plainGenerator, sandbox } from "./sandbox.js";

it("reruns on a change to anything that the run read, and survives errors", async () => {
  const imports = 'import { readFileSync } from "node:fs";\nimport { word } from "../../lib/word.js";';
  const project = sandbox({
    "pewter.config.mjs": 'export default { out: ".", data: "data" };',
    "pewter/generators/a.js": plainGenerator(
      '{ "a.txt": [word, data.n, readFileSync("read.txt")].join(" ") }',
      imports,
    ),
    "lib/word.js": 'export const word = "one";',
    "data/1.yaml": "n: 1",
    "read.txt": "x",
  });
  const { child, result, ended } = project.start("run --watch");
  onTestFinished(() => void child.kill());
  const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });
  const runs = () => result.stdout.split("Watching for changes").length - 1;
  /** Makes a change, and waits for the one run that it must cause. */
  async function after(change: () => void) {
    const before = runs();
    change();
    await until(() => expect(runs()).toBe(before + 1));
    return project.read("a.txt");
  }

  expect(await after(() => {})).toBe("one 1 x\n");
  expect(await after(() => project.write("data/2.yaml", "n: 2"))).toBe("one 2 x\n");
  expect(await after(() => project.write("read.txt", "y"))).toBe("one 2 y\n");

  await after(() => project.write("lib/word.js", 'export { word } from "./new/word.js";'));
  expect(result.stderr).toContain("Cannot find module 'lib/new/word.js'");
  expect(await after(() => project.write("lib/new/word.js", 'export const word = "two";'))).toBe("two 2 y\n");

  project.write(
    "lib/new/word.js",
    'import { writeSync } from "node:fs";\nwriteSync(2, "Looping."); for (;;);\nexport const word = "";',
  );
  await until(() => expect(result.stderr).toContain("Looping."));
  project.write("lib/new/word.js", 'export const word = "three";');
  await until(() => expect(result.stdout).toMatch(/(Watching[^]*){7}/));
  expect(project.read("a.txt")).toBe("three 2 y\n");

  await after(() => project.write("pewter/generators/b.js", plainGenerator('{ "b.txt": "b" }')));
  expect(project.read("b.txt")).toBe("b\n");
  // No run was caused by the files that an earlier one wrote.
  expect(result.stdout.match(/^.* changed\.$/gm)).toEqual(
    [
      "data",
      "read.txt",
      "lib/word.js",
      "lib/new",
      "lib/new/word.js",
      "lib/new/word.js",
      "pewter/generators",
    ].map((path) => `${path} changed.`),
  );

  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});

it("follows every way in which node:fs reads, and nothing that a generator only writes", async () => {
  const reads = {
    stream: 'await text(fs.createReadStream("stream"))',
    handle: 'await fs.promises.open("handle").then((file) => text(file.createReadStream()))',
    descriptor: 'fs.readFileSync(fs.openSync(Buffer.from("descriptor"), "r"), "utf8")',
    blob: 'await (await fs.openAsBlob(pathToFileURL("blob"))).text()',
    optional: 'fs.existsSync("optional") ? "new" : "old"',
    "listed/new": '(fs.opendirSync("listed").readSync(), "")',
    "tree/deep/new": 'fs.readdirSync("tree", { recursive: true }).length',
  };
  const before = `import fs from "node:fs";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
fs.writeSync(fs.openSync("log", "a"), "ran");
const all = [${Object.values(reads)}];`;
  const given = ["stream", "handle", "descriptor", "blob", "listed/old", "tree/deep/old"];
  const project = sandbox({
    "gen.js": plainGenerator('{ "a.txt": all.join() }', before),
    ...Object.fromEntries(given.map((path) => [path, "old"])),
  });
  // One run that is told of a watch shows what the watch would poll, and saves a run for each way.
  const log = project.path("inputs");
  const { status } = await project.start("run gen.js -o out", { env: { PEWTER_INPUT_LOG: log } }).ended;
  expect([status, project.read("out/a.txt")]).toEqual([0, "old,old,old,old,old,,2\n"]);
  const changed = () =>
    readInputs(log).flatMap(({ path, state }) =>
      stateOf(path) === state ? [] : relative(project.root, path),
    );
  expect(changed()).toEqual([]);
  for (const path of Object.keys(reads)) project.write(path, "changed");
  expect(changed()).toEqual(Object.keys(reads).map((path) => path.replace("/new", "")));
});
