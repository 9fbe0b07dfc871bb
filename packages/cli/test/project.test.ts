import { LONG } from "@pewter-js/tooling/judges";
import { describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

describe.concurrent("a project", () => {
  it.runIf(LONG)("starts with init and new, which overwrite nothing", async () => {
    const project = sandbox();
    for (const line of [
      "init",
      "new api",
      "new plugin cons",
      "new shell --plugin cons",
      "new template notice",
    ])
      expect(await project.pewter(line)).toMatchObject({ status: 0, stderr: "" });
    project.replace("pewter/templates/notice.tsx", /<>.*<\/>/, "<>Hands off.</>");
    await project.pewter("run", { cwd: "pewter/generators" });
    expect(project.snapshot("generated")).toEqual({
      ".pewter-manifest.json": expect.stringContaining('"shell"'),
      "api.ts": "// Hands off.\n\nexport const data = {};\n",
      "shell.txt": "Started by cons.\n",
    });
    await project.pewter("run cons/hello");
    expect(project.read("generated/cons.txt")).toBe("Hello from cons.\n");

    const before = project.snapshot(".");
    for (const line of ["init", "new api", "new template notice", "new ../escape"])
      expect((await project.pewter(line)).stderr).toMatch(/already|cannot be the name/);
    expect(project.snapshot(".")).toEqual(before);
  });

  it("gives each generator its settings, and the same name whether it is run by name or by file", async () => {
    const project = sandbox({
      "pewter.config.mjs": `export default { out: "out", data: "all.yaml", generators: { own: { source: "tools/x.js", out: "elsewhere", data: "own.yaml" } } };`,
      "pewter/generators/found/index.js": plainGenerator("data"),
      "pewter/generators/_shared.js": 'throw new Error("This is no generator.");',
      "tools/x.js": plainGenerator("data"),
      "all.yaml": "all: all",
      "own.yaml": "own: own",
    });
    const { stdout } = await project.pewter("run");
    expect(stdout).toBe("  created elsewhere/own\nown: 1 created\n  created out/all\nfound: 1 created\n");
    expect((await project.pewter("run x.js", { cwd: "tools" })).stdout).toBe("own: 1 file up to date\n");
  });

  it("chooses how white space in JSX is read", async () => {
    const project = sandbox({
      "pewter.config.mjs": 'export default { whitespace: "preserve" };',
      "gen.tsx":
        'import { SourceFile } from "@pewter-js/core";\nexport default <SourceFile path="a" filetype="text">\n  one\n    two\n</SourceFile>;',
    });
    await project.pewter("run gen.tsx -o out");
    expect(project.read("out/a")).toBe("one\n  two\n");
  });

  it("uses a package's generators and templates, and overrides a template by name", async () => {
    const plugin = "node_modules/@acme/kit";
    const project = sandbox({
      "pewter.config.mjs":
        'export default { out: "out", plugins: ["@acme/kit"], generators: { sdk: { source: "@acme/kit/client" } } };',
      [`${plugin}/package.json`]: '{ "type": "module", "exports": {}, "pewter": { "directory": "dist" } }',
      [`${plugin}/dist/word.js`]: 'export const word = "Hello";',
      [`${plugin}/dist/templates/notice.txt`]: "By Acme.\r\nKeep out.\r\n",
      [`${plugin}/dist/templates/kit/body.js`]:
        'import { word } from "../../word.js";\nexport default (props) => `${word}, ${props.name}`;',
      [`${plugin}/dist/generators/client.js`]: `import { SourceFile, stc } from "@pewter-js/core";
        export default ({ template }) => stc(SourceFile)({ path: "a.py", notice: true }).children(stc(template("kit/body"))({ name: "you" }));`,
    });
    await project.pewter("run");
    expect(project.read("out/a.py")).toBe("# By Acme.\n# Keep out.\n\nHello, you\n");

    await project.pewter("new template kit/body");
    project.replace("pewter/templates/kit/body.js", ", ", " again, ");
    await project.pewter("run");
    expect(project.read("out/a.py")).toContain("Hello again, you\n");
    expect((await project.pewter("list")).stdout.replace(/ {2,}/g, "  ")).toBe(
      [
        "Generators",
        `  sdk  @acme/kit  ${plugin}/dist/generators/client.js  -> out`,
        `  @acme/kit/client  @acme/kit  ${plugin}/dist/generators/client.js  -> out (runs only by name)`,
        "Templates",
        `  notice  @acme/kit  ${plugin}/dist/templates/notice.txt  (overrides built-in)`,
        "  kit/body  project  pewter/templates/kit/body.js  (overrides @acme/kit)",
        "Plugins",
        `  @acme/kit  ${plugin}/dist\n`,
      ].join("\n"),
    );
  });

  it.each([
    ['{ output: "out" }', "there is no setting output.\nThere are: out, data"],
    ["{ generators: { a: { data: 1 } } }", "generators.a.data must be a path or an array of paths, not 1."],
    ["{ generators: { a: {} } }", 'The generator "a" is configured, but'],
    ['{ plugins: ["kit"] }', 'The plugin "kit" was not found.'],
  ])("is refused with the configuration %s", async (config, message) => {
    const result = await sandbox({ "pewter.config.mjs": `export default ${config};` }).pewter("run");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});
