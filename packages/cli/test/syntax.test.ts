import { describe, expect, it } from "vitest";
import { CODE_AS_JSX_TEXT, MISSPELT_PROP } from "./first-hour.js";
import { plainGenerator, sandbox } from "./sandbox.js";

/** A TypeScript file for each text in the data. It counts its renders on standard error. */
const SCRIPTS = `import { SourceFile } from "@pewter-js/typescript/stc";
export default ({ data }) => {
  console.error("render");
  return Object.entries(data).map(([path, text]) => SourceFile({ path, checkSyntax: path !== "off.ts" }).children(text));
};`;
const RUN = "run gen.js -o out -d d.json";

describe.concurrent("a file that does not parse", () => {
  it.each(["", " --format --force"])("stops the run%s, which names the generator's line", async (flags) => {
    const project = sandbox({ "gen.tsx": MISSPELT_PROP, "good.js": plainGenerator('{ a: "a" }') });
    const { status, stdout, stderr } = await project.pewter(`run good.js gen.tsx -o out${flags}`);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain(`error: gen.tsx cannot write in out:

out/a.ts:1:7 does not parse: Missing initializer in const declaration
1 | const v
  |       ^
  at <VarDeclaration name="v"> (gen.tsx:5)
  at <Setting name="v"> (gen.tsx:9)
  at <SourceFile path="a.ts"> (gen.tsx:9)

Nothing was written. Mend the generator`);
    expect(project.has("out")).toBe(false);
  });

  it("is not blamed on the formatter, and gets the advice to use `code`", async () => {
    const { status, stderr } = await sandbox({ "gen.tsx": CODE_AS_JSX_TEXT }).pewter(
      "run gen.tsx -o out --format",
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /out\/a.ts:2:\d+ does not parse[^]*at <FunctionDeclaration name="f"> \(gen.tsx:5\)[^]*`code`/,
    );
    expect(stderr).not.toMatch(/Prettier|not formatted/);
  });

  it("counts only if the run would write it, and unless the check is turned off", async () => {
    const data = { "bad.ts": "f(", "off.ts": "f(" };
    const project = sandbox({ "gen.js": SCRIPTS, "d.json": JSON.stringify(data) });
    const checked = await project.pewter(`${RUN} --check --json`);
    expect(JSON.parse(checked.stdout)).toMatchObject({
      ok: false,
      generators: [
        {
          problems: [
            { path: "bad.ts", kind: "syntax", line: 1, column: 3, components: [{ name: "SourceFile" }] },
          ],
        },
      ],
    });
    expect((await project.pewter(`${RUN} --no-syntax-check`)).status).toBe(0);
    project.write("d.json", JSON.stringify({ ...data, "good.ts": "f()" }));
    expect(await project.pewter(RUN)).toEqual({
      status: 0,
      stdout: "  created out/good.ts\ngen.js: 1 created, 2 unchanged\n",
      stderr: "render\n",
    });
  });

  it("never stops a run for what is in a keep, or for what a keep completes", async () => {
    const keep = "// keep: k {\n// keep: }";
    const dataOf = (version: number) =>
      JSON.stringify({
        "broken.ts": `f(${version});\n${keep}`,
        "completed.ts": `f(${version});\nconst a =\n${keep}\n;`,
        "both.ts": `f(${version});\nconst a =\n${keep}\n;`,
      });
    const project = sandbox({ "gen.js": SCRIPTS, "d.json": dataOf(1) });
    await project.pewter(`${RUN} --no-syntax-check`);
    for (const [name, body] of Object.entries({ broken: "((", completed: "1", both: "((" }))
      project.replace(`out/${name}.ts`, "k {\n", `k {\n${body}\n`);
    project.write("d.json", dataOf(2));
    const { status, stdout, stderr } = await project.pewter(RUN);
    expect([status, stdout]).toEqual([0, expect.stringContaining("3 updated")]);
    expect(stderr.match(/^warning: \S+/gm)).toEqual(["warning: out/both.ts:5:1"]);
  });

  it("gets a warning if it is a plain SourceFile", async () => {
    const files = {
      "a.ts": "f(",
      "b.mjs": "let a: 1",
      "c.json": "{a}",
      "d.yml": "a: [",
      "e.yaml": "a: !Ref b\n---\nc: 1",
      "f.txt": "f(",
    };
    const { status, stderr } = await sandbox({ "gen.js": plainGenerator(JSON.stringify(files)) }).pewter(
      "run gen.js -o out",
    );
    expect(status).toBe(0);
    expect(stderr.match(/(?<=^warning: out\/)[\w.]+/gm)).toEqual(["a.ts", "b.mjs", "c.json", "d.yml"]);
    expect(stderr).toContain("checkSyntax={false}");
  });
});
