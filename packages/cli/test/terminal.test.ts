import { spawn, spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { COMMAND, ENV, follow, plainGenerator, sandbox } from "./sandbox.js";

const THROWS = `function Model(props: { name: string }) {
  throw new TypeError("No such field.");
}
export default <Model name="Pet" />;
`;

describe.concurrent("an error", () => {
  it("is short, and --debug adds the stack", async () => {
    const project = sandbox({ "gen.tsx": THROWS });
    const stderr = 'error: TypeError: No such field.\n  at gen.tsx:2\n  at <Model name="Pet"> (gen.tsx:4)\n';
    expect(await project.pewter("run gen.tsx -o out")).toEqual({ status: 1, stdout: "", stderr });
    expect((await project.pewter("run gen.tsx -o out --debug")).stderr).toMatch(
      /at .*Model \(.*gen\.tsx:2:9\)\n +at /,
    );
  });

  it.each([
    ["export const x = 1;", "gen.js has no default export."],
    ["export default async () => {};", "gen.js returns nothing."],
    ["export default () => new Promise(() => {});", "a promise that never settles"],
    ['import { Nope } from "@pewter-js/core";\nexport default Nope;', "export named 'Nope'\n  at gen.js:1"],
    ['import { render } from "@pewter-js/core";\nexport default render([]);', "gen.js renders its own tree."],
  ])("tells what is wrong with %j", async (source, message) => {
    const result = await sandbox({ "gen.js": source }).pewter("run gen.js -o out");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  it.each([
    ["run gen.js", "gen.js has no output directory."],
    ["run other.js -o out", 'There is no generator "other.js".'],
    ["run", "There is no generator to run."],
    ["run --data d.json gen.js", "Put generators before --data"],
    ["run gen.js --chek", "Did you mean --check?"],
    ["run gen.js --check --commit x", "cannot be used with"],
  ])("in `pewter %s` exits with 2", async (line, message) => {
    const result = await sandbox({ "gen.js": plainGenerator("{}") }).pewter(line);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe.concurrent("the output", () => {
  const files = { "gen.js": plainGenerator('{ a: "a" }', 'console.log("Logged.");') };

  it("has the version and help", async () => {
    expect(await sandbox().pewter("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(await sandbox().pewter("run --help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--dry-run"),
    });
  });

  it("is JSON alone under --json, after a failure too", async () => {
    const project = sandbox(files);
    const { stdout, stderr } = await project.pewter("run gen.js -o out --check --json");
    const diff = "--- /dev/null\n+++ out/a\n@@ -0,0 +1,1 @@\n+a\n";
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      mode: "check",
      generators: [{ created: ["a"], diff }],
    });
    expect(stderr).toBe("Logged.\n");
    const failed = await project.pewter("run gen.js -o out --json -d nope.json");
    expect(JSON.parse(failed.stdout)).toEqual({ ok: false, error: "There is no data file nope.json." });
  });

  // util-linux's `script` gives a command a terminal.
  it.skipIf(spawnSync("script", ["--version"]).status !== 0)(
    "has progress and colour in a terminal, unless NO_COLOR is set",
    async () => {
      const inTerminal = async (NO_COLOR: string) => {
        const line = `"${process.execPath}" "${COMMAND}" run gen.js -o out`;
        const options = { cwd: sandbox(files).root, env: { ...ENV, NO_COLOR, TERM: "xterm" } };
        return (await follow(spawn("script", ["-qec", line, "/dev/null"], options)).ended).stdout;
      };
      const colored = await inTerminal("");
      expect(colored).toContain("Rendering gen.js…");
      expect(colored).toContain("\r\x1b[K  \x1b[32mcreated\x1b[39m out/a");
      expect(await inTerminal("1")).toContain("  created out/a\r\ngen.js: 1 created");
    },
  );
});
