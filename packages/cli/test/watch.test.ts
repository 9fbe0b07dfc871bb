import { expect, it, onTestFinished, vi } from "vitest";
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
