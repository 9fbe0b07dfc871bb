import { describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const generatorOf = (files: Record<string, string>) => plainGenerator(JSON.stringify(files));
const RUN = "run gen.js -o out --format";

describe.concurrent("--format", () => {
  it("follows the project's configuration, markers included, and leaves what the user wrote alone", async () => {
    const keep = '  // keep: body {\n  const  x="start"\n  // keep: }';
    const project = sandbox({
      ".prettierrc": '{ "singleQuote": true, "semi": false }',
      ".editorconfig": "[*]\nindent_size = 4\nindent_style = space\n",
      ".prettierignore": "ignored.ts",
      "gen.js": generatorOf({
        "a.ts": `function f( ){\n${keep}\nreturn "a";}`,
        "b.md": "Title\n===\n\n<!-- keep: notes { -->\n*  mine\n<!-- keep: } -->",
        "ignored.ts": "f( )",
        "c.unknown": "f( )",
      }),
    });
    expect(await project.pewter(RUN)).toMatchObject({ status: 0, stderr: "" });
    expect(project.snapshot("out")).toMatchObject({
      "a.ts":
        "function f() {\n    // keep: body {\n    const x = 'start'\n    // keep: }\n    return 'a'\n}\n",
      "b.md": expect.stringContaining("\n<!-- keep: notes { -->\n\n- mine\n"),
      "ignored.ts": "f( )\n",
      "c.unknown": "f( )\n",
    });
    project.replace("out/a.ts", "'start'", '  "mine" ;; not even code');
    expect(await project.pewter(`${RUN} --check`)).toMatchObject({
      status: 0,
      stdout: "gen.js: 4 files up to date\n",
    });
  });

  it("takes a filled keep to its new depth, and leaves a file alone whose markers would move", async () => {
    const yaml = "a:\n      b:   1\n      # keep: k {\n      c: 2\n      # keep: }\n      d: 3";
    const script = "f(a\n// keep: k {\n, b\n// keep: }\n, c)";
    const project = sandbox({ "gen.js": generatorOf({ "a.yaml": yaml, "b.ts": script }) });
    await project.pewter("run gen.js -o out");
    project.replace("out/a.yaml", "c: 2", "mine: 2");
    expect((await project.pewter(RUN)).stderr).toBe(
      "warning: out/b.ts is not formatted, since that would disturb a keep.\n",
    );
    expect(project.snapshot("out")).toMatchObject({
      "a.yaml": "a:\n  b: 1\n  # keep: k {\n  mine: 2\n  # keep: }\n  d: 3\n",
      "b.ts": `${script}\n`,
    });
  });

  it("formats an embed in its place, and no other line of that file", async () => {
    const project = sandbox({
      "gen.js": `import { Embed } from "@pewter-js/core/stc";\nexport default Embed({ path: "a.ts", hook: "h" }).children("g( 1 )");`,
      "out/a.ts": "function f( ) {\n  // pewter: h\n}\n",
    });
    await project.pewter(RUN);
    expect(project.read("out/a.ts")).toBe("function f( ) {\n  // pewter: h {\n  g(1);\n  // pewter: }\n}\n");
    expect((await project.pewter(`${RUN} --check`)).status).toBe(0);
  });

  it("writes nothing if a file does not parse", async () => {
    const project = sandbox({ "gen.js": generatorOf({ "a.ts": "f()", "b.ts": "f(" }) });
    expect(await project.pewter(RUN)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/out\/b.ts:1:3 does not parse[^]*Prettier cannot format out\/b.ts/),
    });
    expect(project.has("out")).toBe(false);
  });
});
