import { describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const generatorOf = (files: Record<string, string>) => plainGenerator(JSON.stringify(files));
const RUN = "run gen.js -o out --format";

describe.concurrent("--format", () => {
  it("follows the project's configuration, and leaves keeps and their markers alone", async () => {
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
      "a.ts": `function f() {\n${keep}\n    return 'a'\n}\n`,
      "b.md": expect.stringContaining("\n<!-- keep: notes { -->\n*  mine\n<!-- keep: } -->\n"),
      "ignored.ts": "f( )\n",
      "c.unknown": "f( )\n",
    });
    project.replace("out/a.ts", '"start"', '  "mine" ;; not even code');
    expect(await project.pewter(`${RUN} --check`)).toMatchObject({
      status: 0,
      stdout: "gen.js: 4 files up to date\n",
    });
  });

  it("leaves a file unformatted where a keep would not fit any more", async () => {
    const yaml = "a:\n      b:   1\n      # keep: k {\n      c: 2\n      # keep: }\n      d: 3";
    const project = sandbox({ "gen.js": generatorOf({ "a.yaml": yaml }) });
    expect((await project.pewter(RUN)).stderr).toBe(
      "warning: out/a.yaml is not formatted, since that would disturb a keep.\n",
    );
    expect(project.read("out/a.yaml")).toBe(`${yaml}\n`);
  });

  it("writes nothing if a file does not parse", async () => {
    const project = sandbox({ "gen.js": generatorOf({ "a.ts": "f()", "b.ts": "f(" }) });
    expect(await project.pewter(RUN)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Prettier cannot format out/b.ts"),
    });
    expect(project.has("out")).toBe(false);
  });
});
