import { LONG } from "@pewter-js/tooling/judges";
import { describe, expect, it } from "vitest";
import { MISSPELT_PROP, TYPE_ERROR } from "./first-hour.js";
import { HANDLERS, needs, plainGenerator, sandbox } from "./sandbox.js";

/** A generator of one file, in which `<Wrong>` prints the part of `text` that is between « and ». */
function generatorOf(path: string, text: string) {
  const [before, wrong, after] = text.split(/[«»]/).map((part) => JSON.stringify(part));
  return `import { SourceFile } from "@pewter-js/core";
const Wrong = () => ${wrong};
export default <SourceFile path="${path}" filetype="text">{${before}}
<Wrong />{${after}}</SourceFile>;
`;
}
const BLAME = (path: string) => `  at <Wrong> (gen.tsx:4)\n  at <SourceFile path="${path}"> (gen.tsx:3)\n`;

describe.concurrent("verify, with no command", () => {
  it("puts the generator's line beside tsc's message", async () => {
    const project = sandbox({ "gen.tsx": TYPE_ERROR });
    project.install("typescript");
    expect((await project.pewter("run gen.tsx -o out")).status).toBe(0);
    expect(await project.pewter("verify gen.tsx -o out")).toEqual({
      status: 2,
      stdout: `tsc on the generator: passed
out/a.ts(2,14): error TS2322: Type 'string' is not assignable to type 'number'.
  at <VarDeclaration name="high"> (gen.tsx:4)
  at <Limit name="high"> (gen.tsx:7)
  at <SourceFile path="a.ts"> (gen.tsx:7)
tsc on the output: exited with 2, 1 message in generated code
`,
      stderr: "",
    });
    expect(Object.keys(project.snapshot("out")).sort()).toEqual([".pewter-manifest.json", "a.ts"]);
  });

  it.runIf(LONG)(
    "names a misspelt prop though nothing is written, in a project whose JSX is React's",
    async () => {
      const tsconfig = {
        compilerOptions: { jsx: "react-jsx", composite: true, lib: ["es2023"] },
        include: ["src"],
      };
      const project = sandbox({
        "gen.tsx": MISSPELT_PROP,
        "tsconfig.json": JSON.stringify(tsconfig),
        "src/a.ts": "wrong",
      });
      const { status, stdout, stderr } = await project.pewter("verify gen.tsx -o out");
      expect(stdout).toMatch(
        /^gen.tsx\(5,42\): error TS2322: .*\n.*Property 'value' does not exist.*\ntsc on the generator: exited with 2\n$/,
      );
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(
          /^warning: gen.tsx:5 .*`value`[^]*\nerror: out has no file of gen.tsx.\nWrite them with `pewter run`.\n$/,
        ),
      ]);
    },
  );

  it("runs the configuration's commands from its folder, and exits as the first that fails", async () => {
    const node = (script: string) => [process.execPath, "-e", script, "$HOME *"];
    const verify = [
      node("console.log(process.argv[1])"),
      node('console.log("out/a:1: odd"); process.exit(7)'),
      node("process.exit(3)"),
    ];
    const project = sandbox({
      "pewter.config.mjs": `export default ${JSON.stringify({ out: "out", verify })};`,
      "pewter/generators/gen.js": plainGenerator('{ a: "a" }'),
    });
    await project.pewter("run");
    project.write("pewter/generators/gen.js", plainGenerator('{ a: "a\\nb" }'));
    const { status, stdout } = await project.pewter("verify --json", { cwd: "out" });
    expect(status).toBe(7);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      checks: [
        { status: 0, messages: [{ text: "$HOME *" }] },
        {
          status: 7,
          messages: [{ path: project.path("out/a"), line: 1, generator: "gen", isGenerated: true }],
        },
        { status: 3 },
      ],
      warnings: [expect.stringContaining("not what gen would write now")],
    });
    expect(await project.pewter(["verify", "--", "tsc --noEmit"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('There is no program "tsc --noEmit".\nNo shell splits'),
    });
  });
});

describe.runIf(LONG).concurrent("verify, with a command", () => {
  // Tabs and wide characters come before each fault, since every compiler counts them in its own way.
  it.for([
    [
      "gcc -fsyntax-only out/a.c",
      "a.c",
      'int f(void) {\n\treturn sizeof("日本é") + «x» + 1;\n}',
      "undeclared",
    ],
    [
      "javac -d classes out/A.java -encoding UTF-8",
      "A.java",
      'class A {\n\tint a = "日本😀".length() + «x» + 1;\n}',
      "cannot find symbol",
    ],
    [
      "rustc --emit=metadata out/a.rs",
      "a.rs",
      'fn main() {\n\tlet _ = "日本😀😀".len() + «x» + 1;\n}',
      "cannot find value",
    ],
  ])("traces the messages of %s", async ([command, path, text, message], context) => {
    needs(command.split(" ")[0], context);
    const project = sandbox({ "gen.tsx": generatorOf(path, text) });
    await project.pewter("run gen.tsx -o out");
    const { status, stdout } = await project.pewter(`verify gen.tsx -o out -- ${command}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`${message}[^]*\\^[^]*  at <Wrong>`));
    expect(stdout).toContain(BLAME(path));
  });

  it("traces the messages of go vet", async (context) => {
    needs("go", context);
    const text = 'package a\n\nvar _ = len("日本😀") + «x» + 1';
    const project = sandbox({ "gen.tsx": generatorOf("a.go", text) });
    await project.pewter("run gen.tsx -o out");
    const { status, stdout } = await project.pewter("verify gen.tsx -o out -- go vet out/a.go");
    expect(status).not.toBe(0);
    expect(stdout).toContain(BLAME("a.go"));
  });

  it("traces the messages of the project's ESLint", async () => {
    const project = sandbox({
      "gen.tsx": generatorOf("a.js", "export const a = 1 + «x» + 1;"),
      "eslint.config.mjs": 'export default [{ rules: { "no-undef": "error" } }];',
      "out/mine.js": "y;",
    });
    project.install("eslint");
    await project.pewter("run gen.tsx -o out");
    const { status, stdout } = await project.pewter("verify gen.tsx -o out -- eslint out");
    expect(status).toBe(1);
    expect(stdout).toContain(`'x' is not defined  no-undef\n${BLAME("a.js")}`);
    expect(stdout).toContain("'y' is not defined  no-undef\n  This line is hand-written");
  });

  it("tells a keep's lines from the generated ones that they have moved", async () => {
    const project = sandbox({ "gen.tsx": HANDLERS, "d.yaml": "names: [pay]" });
    project.install("typescript");
    await project.pewter("run gen.tsx -o out -d d.yaml");
    project.replace("out/pay.ts", "// To do.", "\n\n  mine();\n  return [pay()];");
    const tsc = "tsc --noEmit --pretty --strict --lib es5 out/pay.ts";
    const { stdout } = await project.pewter(`verify gen.tsx -o out -d d.yaml -- ${tsc}`);
    expect(stdout).toContain('This line is hand-written, in the keep "pay".');
    expect(stdout).toContain('at <FunctionDeclaration name="pay"> (gen.tsx:9)');
  });
});
