import {
  code,
  For,
  gatherDependencies,
  List,
  memberRefkey,
  Output,
  refkey,
  render,
  SourceDirectory,
  TO_SYMBOL,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ModuleKind } from "typescript";
import { describe, expect, it } from "vitest";
import { Actual, compile, errorsOf, File, run } from "./programs.js";

const [a, b, c, e] = [refkey(), refkey(), refkey(), refkey()];
const Export = (props) => (
  <ts.VarDeclaration export name={props.name} refkey={props.refkey}>
    {props.value ?? 1}
  </ts.VarDeclaration>
);
const files = (tree) => filesOf(render(<Output>{tree}</Output>));

describe("imports", () => {
  it("are type-only where they can or must be", () => {
    const { main } = run(
      <>
        <File path="types.ts">
          <ts.InterfaceDeclaration default name="Shape" refkey={a} />
          <ts.ClassDeclaration export name="Circle" refkey={b} />
        </File>
        <File path="mixed.ts">
          <ts.TypeDeclaration export name="Id" refkey={c}>
            1
          </ts.TypeDeclaration>
          <ts.FunctionDeclaration default name="make" refkey={e} />
        </File>
        <File>
          <ts.VarDeclaration let name="x" type={b} />
          {code`${e}() as unknown as [${a}, ${c}]`}
        </File>
      </>,
    );
    expect(main.split("\n\n")[0].split("\n")).toEqual([
      'import make, { type Id } from "./mixed.js";',
      'import type Shape from "./types.js";',
      'import type { Circle } from "./types.js";',
    ]);
  });

  it("name a default export of every kind", () => {
    const { actual } = run(
      <>
        <File path="value.ts">
          <ts.VarDeclaration default name="value" refkey={a}>
            1
          </ts.VarDeclaration>
        </File>
        <File path="used.ts">
          <ts.VarDeclaration default name="used" refkey={e}>
            2
          </ts.VarDeclaration>
          {code`void ${e}`}
        </File>
        <File path="enum.ts">
          <ts.EnumDeclaration default name="Kind" refkey={b} jsValue={{ A: 3 }} />
        </File>
        <File path="type.ts">
          <ts.TypeDeclaration default name="Three" refkey={c}>
            3
          </ts.TypeDeclaration>
        </File>
        <File>
          <Actual>
            [{a}, {e}, {memberRefkey(b, "A")} as {c}]
          </Actual>
        </File>
      </>,
    );
    expect(actual).toEqual([1, 2, 3]);
  });

  it.each([
    [".js", ["./a.js", "./b.mjs", "./c.js", "./d.js", "./e.cjs"]],
    [".ts", ["./a.ts", "./b.mts", "./c.tsx", "./d.js", "./e.cts"]],
    ["none", ["./a", "./b.mjs", "./c", "./d", "./e.cjs"]],
  ])("end as importExtension %s says", (importExtension, expected) => {
    const paths = ["a.ts", "b.mts", "c.tsx", "d.d.ts", "e.cts"];
    const tree = (
      <Output>
        <ts.FormatOptions value={{ importExtension }}>
          <For each={paths}>
            {(path) => (
              <File path={path}>
                <ts.InterfaceDeclaration export name="T" refkey={refkey(path)} />
              </File>
            )}
          </For>
          <File>
            <ts.TypeDeclaration name="All">
              <ts.TupleType types={paths.map((path) => refkey(path))} />
            </ts.TypeDeclaration>
          </File>
        </ts.FormatOptions>
      </Output>
    );
    const options = {
      ".js": {},
      ".ts": { rewriteRelativeImportExtensions: true },
      none: { module: ModuleKind.Preserve },
    }[importExtension];
    const main = compile(tree, { verbatimModuleSyntax: false, ...options }).files["main.ts"];
    expect(main.match(/(?<=")\..*(?=")/g)).toEqual(expected);
  });

  it("are right between any two places", () => {
    const paths = ["main.ts", "a/b/c.ts", "a/bc/d.ts", "ab/e.ts", "a/..b/f.ts", "a/../g.ts", "./.h/i.ts"];
    const { files } = run(
      <For each={paths}>
        {(path) => (
          <File path={path}>
            <ts.FunctionDeclaration export name="f" refkey={refkey(path)} returnType="unknown">
              return <ts.ValueExpression jsValue={paths.map((other) => refkey(other))} />;
            </ts.FunctionDeclaration>
          </File>
        )}
      </For>,
    );
    expect(files["a/b/c.ts"]).toContain('from "../bc/d.js"');
  });

  it("take a whole module, or only its side effects", () => {
    const { main, actual } = run(
      <>
        <ts.SourceFile path="math-tools.ts" refkey={a}>
          <Export name="one" />
        </ts.SourceFile>
        <File path="setup.ts">{"Object.assign(globalThis, { wasSetUp: true })"}</File>
        <File>
          <ts.SideEffectImport from="./setup.js" />
          <ts.SideEffectImport from="./setup.js" />
          <Actual>[{a}.one, "wasSetUp" in globalThis]</Actual>
        </File>
      </>,
    );
    expect(actual).toEqual([1, true]);
    expect(main.split("\n\n")[0]).toBe(
      'import "./setup.js";\nimport * as math_tools from "./math-tools.js";',
    );
  });

  it("accept an export that the user's own text makes", () => {
    const tree = (text) => (
      <>
        <File path="raw.ts">
          <ts.Declaration name="x" nameKind="variable" refkey={a}>
            {text}
          </ts.Declaration>
        </File>
        <File>
          <Actual>{a}</Actual>
        </File>
      </>
    );
    expect(run(tree("export const x = 1")).actual).toBe(1);
    expect(errorsOf(tree("const x = 1"))).toEqual([expect.stringContaining("raw.ts does not export it")]);
  });
});

describe("barrels", () => {
  it("keep every export reachable when names collide, at any depth", () => {
    const { load, files } = compile(
      <Output>
        <ts.BarrelFile path="all.ts" />
        <File path="cats.ts">
          <Export name="list" value="1" />
          <ts.InterfaceDeclaration export name="Pet" />
        </File>
        <File path="dogs.ts">
          <Export name="list" value="2" />
          <Export name="list_2" value="3" />
          <ts.InterfaceDeclaration export name="Pet" />
        </File>
        <SourceDirectory path="fish">
          <File path="a.ts">
            <Export name="list" value="4" />
          </File>
          <File path="b.ts">
            <Export name="list" value="5" />
          </File>
          <ts.BarrelFile />
        </SourceDirectory>
        <File path="shapes.d.ts">
          <ts.TypeDeclaration export name="Shape">
            1
          </ts.TypeDeclaration>
        </File>
      </Output>,
    );
    expect({ ...load("all.ts") }).toEqual({ list: 1, list_3: 2, list_2: 3, list_4: 4, list_2_2: 5 });
    expect(files["all.ts"]).toContain('export type { Pet as Pet_2 } from "./dogs.js";');
    expect(files["all.ts"]).not.toContain("./all.js");
  });
});

describe("packages", () => {
  const zod = ts.createPackage({
    name: "zod",
    version: "^3.20.0",
    descriptor: { ".": { namespace: "z", named: ["object"] } },
  });
  const zodOld = ts.createPackage({
    name: "zod",
    version: "^2.0.0",
    descriptor: { "./v2": { named: ["string"] } },
  });
  const zodNarrow = ts.createPackage({
    name: "zod",
    version: "~3.22.1",
    descriptor: { "./mini": { named: ["number"] } },
  });
  const tool = ts.createPackage({
    name: "tool",
    version: "1.x",
    kind: "devDependencies",
    descriptor: {
      ".": {
        default: "tool",
        named: [
          { name: "Options", type: true },
          { name: "Runner", staticMembers: ["create"], instanceMembers: ["run"] },
        ],
      },
    },
  });
  const manifest = (content, props?) =>
    JSON.parse(
      files(
        <ts.PackageDirectory name="p" version="1.0.0" {...props}>
          <File>{content}</File>
        </ts.PackageDirectory>,
      )["package.json"],
    );

  it("import without being listed, with their members", () => {
    expect(
      <ts.SourceFile path="a.ts">
        <List>
          <ts.VarDeclaration name="runner" refkey={a} type={tool.Runner}>
            {tool.Runner.static.create}({zod.object} as {tool.Options})
          </ts.VarDeclaration>
          {code`${memberRefkey(a, tool.Runner.instance.run)}(${memberRefkey(a, "run")}, ${tool.default}, ${ts.node.fs["./promises"].readFile})`}
        </List>
      </ts.SourceFile>,
    ).toRenderTo(`
      import tool, { type Options, Runner } from "tool";
      import * as z from "zod";
      import { readFile } from "node:fs/promises";

      const runner: Runner = Runner.create(z.object as Options)
      runner.run(runner.run, tool, readFile)
    `);
  });

  it("make one symbol for each binder", () => {
    const symbols = [];
    const Probe = () => void symbols.push(tool.Runner[TO_SYMBOL]());
    render(
      <Output>
        <Probe />
        <Probe />
      </Output>,
    );
    render(
      <Output externals={[tool]}>
        <Probe />
      </Output>,
    );
    expect(symbols.map((symbol) => symbols.indexOf(symbol))).toEqual([0, 0, 2]);
  });

  it("are dependencies only when used, under their kind, with compatible ranges merged", () => {
    expect(manifest(ts.node.path.join).dependencies).toBeUndefined();
    expect(manifest([zod.object, zodNarrow["./mini"].number, tool.default])).toMatchObject({
      dependencies: { zod: "~3.22.1" },
      devDependencies: { tool: "1.x" },
    });
    expect(
      manifest(zod.object, { packages: [[zod, { kind: "peerDependencies", version: "3" }]] })
        .peerDependencies,
    ).toEqual({ zod: "3" });
    expect(
      gatherDependencies(
        render(
          <Output>
            <File>{zod.object}</File>
          </Output>,
        ),
      ),
    ).toEqual({ dependencies: { zod: "^3.20.0" } });
  });

  it("refuse ranges that no version meets, unless told how to merge them", () => {
    const both = [zod.object, zodOld["./v2"].string];
    expect(() => manifest(both)).toThrow("The package zod is needed at both ^3.20.0 and ^2.0.0");
    expect(manifest(both, { mergeDependencies: (first) => first.version }).dependencies).toEqual({
      zod: "^3.20.0",
    });
  });

  it("name only what Node's modules export", async () => {
    const LATER_THAN_NODE_20 = ["glob", "globSync"];
    const missing = [];
    for (const library of Object.values(ts.node)) {
      const keys = Object.values(library).flatMap((entry) =>
        TO_SYMBOL in entry ? [entry] : Object.values(entry),
      );
      const text = files(<File>{keys}</File>)["main.ts"];
      for (const [, names, specifier] of text.matchAll(/\{([^}]*)\} from "(.*)"/g)) {
        const module = createRequire(import.meta.url)(specifier);
        missing.push(
          ...names
            .replace(/ as \w+/g, "")
            .match(/\w+/g)
            .filter((name) => !(name in module) && !LATER_THAN_NODE_20.includes(name)),
        );
      }
    }
    expect(missing).toEqual([]);
  });

  it("build with their own tsconfig, and import each other through their exports", () => {
    const directory = temporaryDirectory(
      files(
        <>
          <ts.PackageDirectory name="models" version="1.0.0" path="models">
            <SourceDirectory path="src">
              <File path="a.ts">
                <Export name="x" value="1" refkey={a} />
              </File>
              <File path="b.ts">
                <Export name="x" value="2" refkey={b} />
              </File>
              <ts.BarrelFile export="." />
            </SourceDirectory>
          </ts.PackageDirectory>
          <ts.PackageDirectory name="app" version="1.0.0" path="app" tsConfig={{ outDir: "out" }}>
            <File>
              <Actual>
                [{a}, {b}]
              </Actual>
            </File>
          </ts.PackageDirectory>
        </>,
      ),
    );
    mkdirSync(join(directory, "node_modules"));
    symlinkSync(join(directory, "models"), join(directory, "node_modules/models"));
    const require = createRequire(import.meta.url);
    for (const name of ["models", "app"])
      execFileSync(process.execPath, [
        require.resolve("typescript/bin/tsc"),
        "--skipLibCheck",
        "-p",
        join(directory, name),
      ]);
    expect(require(join(directory, "app/out/main.js")).actual).toEqual([1, 2]);
    expect(require(join(directory, "app/package.json")).dependencies).toEqual({ models: "1.0.0" });
  });
});

it.each([
  [
    "a local of another function",
    <File>
      <ts.FunctionDeclaration name="f">
        <ts.VarDeclaration name="x" refkey={a}>
          1
        </ts.VarDeclaration>
      </ts.FunctionDeclaration>
      {a}
    </File>,
    'refers to "x" where it is out of scope',
  ],
  [
    "a namespace's private name",
    <File>
      <ts.NamespaceDeclaration name="N">
        <ts.VarDeclaration name="x" refkey={a}>
          1
        </ts.VarDeclaration>
      </ts.NamespaceDeclaration>
      {a}
    </File>,
    "Add `export`",
  ],
  [
    "an instance member with no instance",
    <File>
      <ts.ClassDeclaration name="C">
        <ts.ClassField name="x" refkey={a} />
      </ts.ClassDeclaration>
      {a}
    </File>,
    "no instance of C",
  ],
  [
    "a private member",
    <File>
      <ts.ClassDeclaration name="C">
        <ts.ClassField name="x" static jsPrivate refkey={a} />
      </ts.ClassDeclaration>
      {a}
    </File>,
    'private member "#x"',
  ],
  [
    "a member that does not exist",
    <File>
      <ts.EnumDeclaration name="E" refkey={a} />
      {memberRefkey(a, "x")}
    </File>,
    '"E" has no such member',
  ],
  [
    "a refkey that is declared twice",
    <File>
      <Export name="x" refkey={a} />
      <Export name="y" refkey={a} />
      {a}
    </File>,
    "declared more than once",
  ],
  [
    "what a package does not export",
    <>
      <ts.PackageDirectory name="p" version="1" path="p">
        <File>
          <Export name="x" refkey={a} />
        </File>
      </ts.PackageDirectory>
      <File>{a}</File>
    </>,
    "not exported from the package p",
  ],
  [
    "a file that no specifier can name",
    <>
      <File path="c#.ts">
        <Export name="x" refkey={a} />
      </File>
      <File>{a}</File>
    </>,
    'its path has "#"',
  ],
  [
    "two default exports",
    <File>
      <ts.ClassDeclaration default name="A" />
      <ts.ClassDeclaration default name="B" />
    </File>,
    "more than one default export",
  ],
  [
    "an export from a function",
    <File>
      <ts.FunctionDeclaration name="f">
        <Export name="x" />
      </ts.FunctionDeclaration>
    </File>,
    "exported from inside a function",
  ],
  [
    "a field outside a class",
    <File>
      <ts.ClassField name="x" />
    </File>,
    "<ClassField> is outside its parent",
  ],
  [
    "a declaration with no name",
    <File>
      <ts.ClassDeclaration name={undefined} />
    </File>,
    "A name must be a string",
  ],
])("refuses %s", (_, tree, message) => expect(errorsOf(tree)).toEqual([expect.stringContaining(message)]));

it.each([
  [{ useTabs: true }, "\t", "Pet"],
  [{ tabWidth: 4 }, "    ", "Pet"],
  [{ tabWidth: 4 }, "    ", "動物"],
])("breaks a long import with the indentation of %o", (options, indent, name) => {
  const tree = (own) => (
    <Output>
      <ts.SourceFile path="a.ts">
        <ts.VarDeclaration export name={name} refkey={a} initializer="1" />
      </ts.SourceFile>
      <ts.SourceFile path="b.ts" printWidth={28} {...own} children={a} />
    </Output>
  );
  const expected = `import {\n${indent}${name},\n} from "./a.js";\n\n${name}\n`;
  expect(filesOf(render(tree(options)))["b.ts"]).toBe(expected);
  expect(filesOf(render(tree({}), options))["b.ts"]).toBe(expected);
});
