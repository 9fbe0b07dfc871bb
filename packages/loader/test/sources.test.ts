// What a project that already exists may have in it.
import { compileTypeScript, LONG } from "@pewter-js/tooling/judges";
import { expect, it } from "vitest";
import { load, project } from "./project.js";

const tsconfig = (compilerOptions: object) => JSON.stringify({ compilerOptions });
const printed = (...lines: string[]) => ({ status: 0, stdout: `${lines.join("\n")}\n`, stderr: "" });

it("follows paths and baseUrl from the nearest tsconfig.json, and what that extends", () => {
  const directory = project({
    "package.json": '{ "type": "module", "imports": { "#own": "./src/own.js" } }',
    "config/base.json": `// A comment.\n${tsconfig({
      baseUrl: "../src",
      paths: { "@/*": ["missing/*", "lib/*"], hidden: ["lib/b"], typed: ["typed.d.ts"] },
    })}`,
    "tsconfig.json": '{ "extends": "./config/base.json", }',
    "gen.ts": `import "@/a.js"; import "hidden"; import "base"; import "typed"; import "#own";
      import "./inner/c.js"; import "./plain.js"; import "path";`,
    "src/lib/a.tsx": 'console.log("paths");',
    "src/lib/b/index.ts": 'console.log("before packages");',
    "src/base.ts": 'console.log("baseUrl");',
    "src/typed.d.ts": "",
    "src/typed.json": "{}",
    "src/path.ts": 'console.log("not Node\'s");',
    "src/own.ts": 'console.log("imports");',
    "src/lib/d.ts": 'console.log("from JavaScript");',
    "plain.js": 'import "@/d";',
    "inner/tsconfig.json": tsconfig({ paths: { "@/*": ["./near/*"] } }),
    "inner/c.ts": 'import "@/a.js";',
    "inner/near/a.ts": 'console.log("nearest");',
    "node_modules/hidden/index.js": 'console.log("a package");',
    "node_modules/typed/index.js": 'console.log("not types");',
  });
  expect(load(directory, "gen.ts")).toEqual(
    printed("paths", "before packages", "baseUrl", "not types", "imports", "nearest", "from JavaScript"),
  );
});

it("runs without a tsconfig.json that cannot be read, and says so", () => {
  expect(
    load(project({ "tsconfig.json": '{ "extends": "gone" }', "gen.ts": "console.log(1);" }), "gen.ts"),
  ).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: expect.stringMatching(/^warning: tsconfig\.json is passed over.*gone.*\n$/),
  });
});

it("takes JSON, CommonJS, `using`, and extensions in any letter case", () => {
  const directory = project({
    "gen.ts": `import data, { name } from "./data.json";
      import same from "./other.json" with { type: "json" };
      import old from "./other.json" assert { type: "json" };
      import list from "./LIST.JSON";
      import { named } from "./a.cjs";
      import assigned from "./b.cts";
      import { Loud } from "./Loud.js";
      import { mixed } from "./mixed.Ts";
      import { script } from "./script.MJS";
      console.log(name, Object.keys(data), same === old, list);
      console.log(named, assigned, Loud().length, mixed, script);
      { using held = { [Symbol.dispose]: () => console.log("disposed") }; }`,
    "data.json": '\ufeff{ "name": "n", "default": 1, "a-b": 2, "__proto__": 3 }',
    "other.json": "{}",
    "LIST.JSON": "[1]",
    "a.cts": `import { renderString } from "@pewter-js/core";
      import b = require("./b.cjs");
      import { c } from "./c";
      export const named: string = renderString([b.file, c, require("./data.json").name]);`,
    "b.cts": 'import { basename } from "node:path";\nexport = { file: basename(__filename) as string };',
    "c.ts": "export const c: number = 1;",
    "Loud.TSX": "export const Loud = (): unknown[] => <>a{1}</>;",
    "mixed.Ts": "export const mixed = <number>3;",
    "script.MJS": "export const script = 4;",
  });
  expect(load(directory, "gen.ts")).toEqual(
    printed(
      "n [ 'name', 'default', 'a-b', '__proto__' ] true [ 1 ]",
      "b.cts1n { file: 'b.cts' } 2 3 4",
      "disposed",
    ),
  );
});

const STANDARD = `export const log: unknown[] = [];
  const note = (label: string): any => (_: unknown, { kind, name, addInitializer }: any) => {
    log.push([label, kind, name]);
    addInitializer(() => log.push(["init", name]));
    return kind === "field" ? (value: number) => value * 2 : undefined;
  };
  @note("class") export class A {
    declare absent: number;
    @note("a") field = 1;
    @note("b") accessor held = 2;
    @note("c") static method(): void {}
    @note("d") get #own() { return 3; }
    constructor(public given: number) {}
  }
  const a = new A(4);
  log.push(Object.keys(a).sort(), a.field, a.held, a.given);`;

const EXPERIMENTAL = `export const log: unknown[] = [];
  const note = (label: string): any => (target: any, key: unknown, third: any) =>
    void log.push([label, typeof target, key, typeof third === "object" ? Object.keys(third) : third]);
  const shout: any = (target: any, key: string) => void Object.defineProperty(target, key, {
    get() { return this.stored; }, set(value) { this.stored = value + "!"; },
  });
  const twice: any = (_: any, __: any, { value }: any) => ({ value: () => value() * 2 });
  const replace = (Class: any): any => class Replaced extends Class {};
  @note("outer") @replace export default class A {
    static first = A.name;
    @note("static") static count = 1;
    @note("bare") bare?: string;
    @note("declared") declare declared: string;
    @shout word = "hi";
    @note("accessor") accessor held = 2;
    @note("get") get ["com" + "puted"]() { return A.name; }
    @note("method") @twice method(this: A, @note("p0") a?: number, @note("p1") b = 1) { return 2; }
    constructor(@note("given") public given: number) {}
  }
  namespace N { @note("inner") export abstract class B {} }
  @note("plain") class C extends N.B {}
  const a: any = new A(4);
  log.push(Object.keys(a).sort(), A.first, A.name, C.name, a.word, a.held, a.computed, a.method());`;

it.runIf(LONG)("runs decorators of both kinds as TypeScript does", () => {
  const cases = [
    [STANDARD, {}],
    [EXPERIMENTAL, { experimentalDecorators: true }],
    [EXPERIMENTAL, { experimentalDecorators: true, useDefineForClassFields: false }],
  ] as const;
  const files = cases.flatMap(([source, options], i) => [
    [`${i}/tsconfig.json`, tsconfig(options)],
    [`${i}/main.ts`, source],
  ]);
  const directory = project({
    ...Object.fromEntries(files),
    "gen.ts": "for (const i of [0, 1, 2]) console.log(JSON.stringify((await import(`./${i}/main.js`)).log));",
  });
  const expected = cases.map(([source, options]) => {
    const { errors, load } = compileTypeScript({ "main.ts": source }, options);
    expect(errors).toEqual([]);
    return JSON.stringify(load("main.ts").log);
  });
  expect(load(directory, "gen.ts")).toEqual(printed(...expected));
});

it("says how to mend what it cannot compile, and never speaks of Babel", () => {
  const cases = {
    "require.ts": ['import a = require("a"); a();', 'Write `import a from "…"`'],
    "assign.ts": ["export = 1;", "Write `export default`"],
    "namespace.ts": ["namespace A { export let a = 1; }", "Make it a `const`"],
    "proposal.ts": ["const a = do { 1 };", "cannot compile the proposed syntax doExpressions"],
    "pipe.ts": ["const a = 1 |> f(%);", "cannot compile the proposed syntax pipelineOperator"],
    "parameter.ts": ["class A { m(@d a) {} }", 'Set "experimentalDecorators": true'],
    "jsx.ts": ['export default <A b="c">d</A>;', "name the file .tsx"],
    "text.tsx": ["export default <A>if (a) { b; }</A>;", "use a `code` template"],
    "data.json": ["{ a }", "data.json is not JSON"],
  };
  const { stdout } = load(
    project({
      ...Object.fromEntries(Object.entries(cases).map(([name, [source]]) => [name, source])),
      "gen.js": `for (const name of ${JSON.stringify(Object.keys(cases))})
        await import("./" + name).catch((error) => console.log(error.message + "\\0"));`,
    }),
    "gen.js",
  );
  expect(stdout.split("\0").slice(0, -1)).toEqual(
    Object.values(cases).map(([, fix]) => expect.stringContaining(fix)),
  );
  expect(stdout).not.toMatch(/babel/i);
});

it.each([
  ['export { Pet } from "./types.js";', "`export type { Pet }`"],
  ["console.log(__dirname);", "Write import.meta.dirname"],
  ['await 1; require("node:fs");', "Write an import"],
])("says how to mend %s", (source, fix) => {
  const { status, stderr } = load(
    project({ "gen.ts": source, "types.ts": "export type Pet = 1;" }),
    "gen.ts",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining(fix)]);
  expect(stderr).toContain("gen.ts:1");
});

it("runs a .cts file as CommonJS in Vitest", async () => {
  const directory = project({
    "help.cts": `import path = require("path"); import { mark } from "./mark.js";
      export const here: string = path.basename(__filename) + mark;`,
    "mark.ts": 'export const mark: string = "!";',
    "gen.ts": 'export { here } from "./help.cjs";',
  });
  expect((await import(`${directory}/gen.ts`)).here).toBe("help.cts!");
});
