import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const IMPORTS = `import { createContext, RENDERABLE, useContext } from "@pewter-js/core";
import { SourceFile } from "@pewter-js/core/stc";
const file = (path, text) => SourceFile({ path, filetype: "text" }).children(text);
`;

describe.concurrent("a generator", () => {
  it("may be a tree, a component, an async function or a renderable, in a CommonJS package too", async () => {
    const generators = {
      "tree.js": 'file("tree", "a tree")',
      "component.ts": '(props: { data: { x: string } }) => file("component", props.data.x)',
      "async.js": 'async ({ data }) => file("async", await data.x)',
      "promise.js": '({ data }) => Promise.resolve(file("promise", data.x))',
      "renderable.js": '{ [RENDERABLE]: () => file("renderable", "an object") }',
      "open.js": '(setInterval(() => {}, 1000), file("open", "a timer"))',
    };
    const files = Object.entries(generators).map(([name, value]) => [
      name,
      `${IMPORTS}export default ${value};`,
    ]);
    const project = sandbox({
      ...Object.fromEntries(files),
      "d.json": '{ "x": "data" }',
      "package.json": '{ "type": "commonjs" }',
    });
    expect(
      await project.pewter(["run", ...Object.keys(generators), "-o", "out", "-d", "d.json"]),
    ).toMatchObject({ status: 0, stderr: "" });
    expect(project.snapshot("out")).toMatchObject({
      tree: "a tree\n",
      component: "data\n",
      async: "data\n",
      promise: "data\n",
      renderable: "an object\n",
      open: "a timer\n",
    });
  });

  it("may be a writer's files, and use every language package", async () => {
    const project = sandbox({
      "gen.js": `import "@pewter-js/json";
        import "@pewter-js/markdown/stc";
        import "@pewter-js/go/stc";
        import "@pewter-js/python/stc";
        import { createFiles } from "@pewter-js/writer";
        const files = createFiles();
        files.open("a.txt").line("written");
        export default files;`,
    });
    await project.pewter("run gen.js -o out");
    expect(project.read("out/a.txt")).toBe("written\n");
  });

  it("is compiled with its project's habits, and is warned of on every run", async () => {
    const project = sandbox({
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "pewter.config.cts": 'export default { whitespace: "preserve" };',
      "gen.tsx": `import { SourceFile } from "@pewter-js/core";
        import { word } from "@/word.cjs";
        export default <SourceFile path="a" filetype="text">
          {word} {}
          b
        </SourceFile>;`,
      "src/word.cts":
        'import { renderString } from "@pewter-js/core"; export const word = renderString("a");',
    });
    for (const stdout of ["1 created", "up to date"]) {
      expect(await project.pewter("run gen.tsx -o out --config pewter.config.cts")).toEqual({
        status: 0,
        stdout: expect.stringContaining(stdout),
        stderr: expect.stringMatching(/^warning: gen\.tsx:4 has \{\} in JSX text.*\n.*`code`.*\n$/),
      });
    }
    expect(project.read("out/a")).toBe("a\nb\n");
  });

  it("is told how to mend what an ES module lacks", async () => {
    const project = sandbox({ "gen.ts": "\nexport default __dirname;" });
    expect((await project.pewter("run gen.ts -o out")).stderr).toMatch(
      /__dirname is not defined, since Pewter.*\nWrite import\.meta\.dirname.*\n {2}at gen\.ts:2\n$/,
    );
  });

  it("may use a language package of Alloy's, which gets Pewter's core", async () => {
    const project = sandbox({
      "gen.js": 'export { file as default } from "@alloy-js/java";',
      "node_modules/@alloy-js/java/package.json":
        '{ "name": "@alloy-js/java", "type": "module", "exports": "./index.js" }',
      "node_modules/@alloy-js/java/index.js": `import { SourceFile } from "@alloy-js/core/stc";
        export const file = SourceFile({ path: "A.java", filetype: "java" }).children("class A {}");`,
    });
    expect(await project.pewter("run gen.js -o out")).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("out/A.java")).toBe("class A {}\n");
  });

  /** Installs a second copy of core, whose notice tells it from the command's. */
  function installCore(project: ReturnType<typeof sandbox>, folder: string) {
    const core = join(import.meta.dirname, "../../core");
    const copy = `${folder}/@pewter-js/core`;
    project.write(`${copy}/dist/marker`, "");
    cpSync(join(core, "package.json"), project.path(`${copy}/package.json`));
    cpSync(join(core, "dist"), project.path(`${copy}/dist`), {
      recursive: true,
      filter: (path) => !/types|\.map$/.test(path.slice(core.length)),
    });
    symlinkSync(join(core, "node_modules"), project.path(`${copy}/node_modules`));
    for (const [name, text] of Object.entries(project.snapshot(`${copy}/dist`)))
      project.write(`${copy}/dist/${name}`, text.replace("Code generated by Pewter.", "The project's core."));
  }

  it("renders with the project's core, which the lent packages then use too", async () => {
    const project = sandbox({
      "gen.tsx":
        'import * as ts from "@pewter-js/typescript";\nexport default <ts.SourceFile path="a.ts" notice>x</ts.SourceFile>;',
    });
    installCore(project, "node_modules");
    expect(await project.pewter("run gen.tsx -o out")).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("out/a.ts")).toBe("// The project's core. DO NOT EDIT.\n\nx\n");
  });

  it("renders with the core of the library that it comes from", async () => {
    const project = sandbox({
      "gen.js": 'export { default } from "emitter";',
      "node_modules/emitter/package.json": '{ "type": "module", "exports": "./index.js" }',
      "node_modules/emitter/index.js":
        'import { SourceFile } from "@pewter-js/core/stc";\nexport default SourceFile({ path: "a.c", notice: true });',
    });
    installCore(project, "node_modules/emitter/node_modules");
    await project.pewter("run gen.js -o out");
    expect(project.read("out/a.c")).toContain("The project's core.");
  });
});

describe.concurrent("data", () => {
  const SHOW = plainGenerator('{ "data.json": JSON.stringify(data) }');

  it("is merged in order, however it was saved", async () => {
    const project = sandbox({
      "gen.js": SHOW,
      "a.json":
        '\ufeff{\r\n  // A comment.\r\n  "shop": { "name": "Café", "tags": [1, 2], },\r\n  "__proto__": { "own": true }\r\n}',
      "b.yaml": Buffer.from("\ufeffshop:\r\n  tags: [3]\r\n  note: |\r\n    größer\r\n    二\r\n", "utf16le"),
      "more/1.yml": Buffer.from(
        "\ufeff---\nbase: &base { x: 1 }\nnext: { <<: *base }\n---\n",
        "utf16le",
      ).swap16(),
      "more/2.yaml": "# Nothing yet.",
      "more/README.md": "Not data.",
    });
    await project.pewter("run gen.js -o out --data a.json b.yaml --data more");
    expect(project.read("out/data.json")).toBe(
      '{"shop":{"name":"Café","tags":[3],"note":"größer\\n二\\n"},"__proto__":{"own":true},"base":{"x":1},"next":{"x":1}}\n',
    );
  });

  it.each([
    ["d.json", '{\n  "a": NaN\n}', 'd.json:2:8 is not JSON: invalid symbol at "NaN".'],
    ["d.yaml", "a: 1\na: 2", "d.yaml:2:1 is not YAML: Map keys must be unique."],
    ["d.yaml", "a: 1\n---\nb: 2", "d.yaml:2:1 starts a second YAML document."],
    ["d.yaml", Buffer.from("a: 1\nb: Café", "latin1"), "d.yaml:2 is not UTF-8 or UTF-16."],
    ["d.yaml", "", "d.yaml is empty."],
    ["d.json", "[1]", "d.json does not hold an object"],
  ])("%s is refused when it is %j", async (name, contents, message) => {
    const project = sandbox({ "gen.js": SHOW, "first.json": "{}", [name]: contents });
    expect(await project.pewter(`run gen.js -o out -d first.json ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`error: ${message}`),
    });
    expect(project.has("out")).toBe(false);
  });
});
