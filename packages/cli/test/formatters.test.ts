import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { needs, plainGenerator, sandbox } from "./sandbox.js";

const RUN = "run gen.js -o out -d d.json";
const SCRIPT = 'export function f( a ){\n// keep: body {\nconst  x="start"\n// keep: }\nreturn "a";}';

function projectWith(data: object, files: Record<string, string>) {
  const project = sandbox({ "gen.js": plainGenerator("data"), "d.json": JSON.stringify(data), ...files });
  const program = (line: string) => {
    const [name, ...args] = line.split(" ");
    return spawnSync(project.path(`node_modules/.bin/${name}`), args, {
      cwd: project.root,
      encoding: "utf8",
    });
  };
  return { ...project, program };
}

const TOOLS: { name: string; write: string; check: string; files: Record<string, string> }[] = [
  {
    name: "prettier",
    write: "prettier --write out",
    check: "prettier --check out",
    files: { ".prettierrc": '{ "singleQuote": true }', ".prettierignore": "out/ignored.ts" },
  },
  {
    name: "oxfmt",
    write: "oxfmt out",
    check: "oxfmt --check out",
    files: {
      ".oxfmtrc.json":
        '{ "overrides": [{ "files": ["out/*.ts"], "options": { "singleQuote": true } }], "ignorePatterns": ["out/ignored.ts"] }',
    },
  },
  {
    name: "@biomejs/biome",
    write: "biome format --write out",
    check: "biome format out",
    files: {
      "biome.json":
        '{ "extends": ["./tools/base.json"], "files": { "includes": ["**", "!out/ignored.ts"] } }',
      "tools/base.json": '{ "javascript": { "formatter": { "quoteStyle": "single" } } }',
    },
  },
];

describe.concurrent.each(TOOLS)("a project with $name", ({ name, write, check, files }) => {
  const data = { "a.ts": SCRIPT, "b.ts": "g( 1 )", "ignored.ts": "f( )", "c.unknown": "f( )" };

  it("passes its own check after --format", async () => {
    const project = projectWith(data, files);
    project.install(name);
    expect(await project.pewter(`${RUN} --format`)).toMatchObject({ status: 0, stderr: "" });
    expect(project.snapshot("out")).toMatchObject({
      "a.ts": expect.stringContaining("return 'a';"),
      "ignored.ts": "f( )\n",
      "c.unknown": "f( )\n",
    });
    expect(project.program(check)).toMatchObject({ status: 0 });
  });

  it("may format the output itself, which is no edit", async () => {
    const project = projectWith(data, files);
    project.install(name);
    await project.pewter(RUN);
    project.replace("out/a.ts", '"start"', '"mine"');
    project.program(write);
    const formatted = project.read("out/a.ts");
    expect(formatted).toContain("const x = 'mine';");
    expect(await project.pewter(`${RUN} --check`)).toEqual({
      status: 0,
      stdout: "gen.js: 4 files up to date\n",
      stderr: "",
    });

    // Once a run has recorded the formatter's text, the generator may change it.
    await project.pewter(RUN);
    project.write("d.json", JSON.stringify({ ...data, "b.ts": "g( 2 )" }));
    expect((await project.pewter(RUN)).stdout).toBe("  updated out/b.ts\ngen.js: 1 updated, 3 unchanged\n");
    expect(project.read("out/a.ts")).toBe(formatted);
  });
});

describe.concurrent("a formatter's command", () => {
  /** Squeezes spaces, and logs each path that it is asked about. */
  const SQUEEZE = `const fs = require("fs");
fs.appendFileSync("asked", require("path").basename(process.argv[2]) + " ");
process.stdout.write(fs.readFileSync(0, "utf8").replace(/ +/g, " "));`;
  const configOf = (formatters: object) => ({
    "pewter.config.mjs": `export default ${JSON.stringify({ formatters })};`,
  });
  const SQUEEZED = {
    "squeeze.cjs": SQUEEZE,
    ...configOf({ ".x": [process.execPath, "squeeze.cjs", "{path}"] }),
  };

  it("is asked again only when the text or its settings have changed", async () => {
    const project = projectWith({ "$(a).x": "a  a", "b.x": "b  b" }, SQUEEZED);
    const asked = async () => {
      project.write("asked", "");
      await project.pewter(`${RUN} --format`);
      return project.read("asked").trim().split(" ").sort();
    };
    expect(await asked()).toEqual(["$(a).x", "b.x"]);
    project.replace("d.json", "b  b", "c  c");
    expect(await asked()).toEqual(["b.x"]);
    expect(project.snapshot("out")).toMatchObject({ "$(a).x": "a a\n", "b.x": "c c\n" });
    project.write(".editorconfig", "[*]");
    expect(await asked()).toEqual(["$(a).x", "b.x"]);
  });

  it("is asked without --format only about what seems edited, and a real edit is shown", async () => {
    const project = projectWith({ "a.x": "one\ntwo  2", "b.x": "b  1", "c.x": "c  c" }, SQUEEZED);
    await project.pewter(RUN);
    project.replace("d.json", "b  1", "b  2");
    project.replace("out/a.x", "two  2", "three");
    const { status, stderr } = await project.pewter(RUN);
    expect(status).toBe(1);
    expect(stderr).toContain("  --- generated\n  +++ on disk\n  @@ -2,1 +2,1 @@\n  -two  2\n  +three\n");
    expect(stderr).toContain("If a formatter made the edit, run with --format");
    expect(project.read("asked")).toBe("a.x ");
  });

  it("is refused if it does not print the file", async () => {
    const inPlace = [process.execPath, "-p", '"1 file reformatted"'];
    const project = projectWith({ "a.py": "import os" }, configOf({ py: inPlace }));
    expect((await project.pewter(`${RUN} --format`)).stderr).toContain(
      "cannot format out/a.py: It did not print the file.",
    );
    expect(project.has("out")).toBe(false);
  });

  it("may be rustfmt", async (context) => {
    needs("rustfmt", context);
    const files = { ...configOf({ ".rs": ["rustfmt"] }), "rustfmt.toml": "tab_spaces = 3" };
    const project = projectWith({ "a.rs": "fn main(){\n// keep: k {\nf( );\n// keep: }\n}" }, files);
    await project.pewter(`${RUN} --format`);
    expect(project.read("out/a.rs")).toBe("fn main() {\n   // keep: k {\n   f();\n   // keep: }\n}\n");
  });
});
