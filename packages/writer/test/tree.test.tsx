import { Indent, namekey, Output, reactive, refkey, render, renderString, SourceFile } from "@pewter-js/core";
import { compileTypeScript, filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { createFiles, createWriter, declare, type Writer } from "@pewter-js/writer";
import { expect, it } from "vitest";

function userClass(modelKey: ReturnType<typeof refkey>): Writer {
  const summary = (): string => "// one class";
  const w = createWriter({ indent: "    " });
  w.tag("imports");
  w.block("class $Class extends $Base {", { Class: "User", Base: modelKey }, () => {
    const fields = w.fork();
    w.line("get $name() { return $value; }", ["id", 1]);
    fields.line("id: number");
  });
  w.tag("imports").line("// written later, printed earlier");
  w.defer(() => w.line(summary()));
  return w;
}

const USER = `// written later, printed earlier
class User extends Model {
    id: number
    get id() { return 1; }
}
// one class
`;

it("imports its refkeys in a TypeScript file, in every render", () => {
  const modelKey = refkey();
  const w = userClass(modelKey);
  const tree = (
    <Output>
      <ts.SourceFile path="user.ts">{w}</ts.SourceFile>
      <ts.SourceFile path="model.ts">
        <ts.ClassDeclaration export name="Model" refkey={modelKey} />
      </ts.SourceFile>
    </Output>
  );
  for (let i = 0; i < 2; i++)
    expect(filesOf(render(tree))["user.ts"]).toBe(`import { Model } from "./model.js";\n\n${USER}`);
});

it("prints by itself the names that it can know", () => {
  expect(userClass(namekey("Model")).toString()).toBe(USER);
  const key = refkey();
  expect(String(createWriter().line("$use; class $Name", [key, declare("A", key)]))).toBe("A; class A\n");
  expect(
    String(
      createWriter()
        .line(<ts.VarDeclaration name="v" refkey={key} initializer="1" />)
        .line(key),
    ),
  ).toBe("const v = 1\nv\n");
  expect(() => userClass(refkey()).toString()).toThrow("holds a refkey that it does not declare");
});

it("takes the indentation of its place and file, and leaves the last line break to them", () => {
  const w = createWriter().block("if (a) {", (b) => b.line("b();"));
  const tree = (
    <ts.SourceFile path="a.ts" useTabs>
      <ts.FunctionDeclaration name="f">{w}</ts.FunctionDeclaration>
    </ts.SourceFile>
  );
  expect(filesOf(render(tree))["a.ts"]).toBe("function f() {\n\tif (a) {\n\t\tb();\n\t}\n}\n");
});

it("is not glued to what follows", () => {
  const [a, note] = [createWriter().line("a"), createWriter().comment("note")];
  expect(renderString([a, a, ";", <Indent>{[note, "(b)"]}</Indent>])).toBe("a\na;\n  // note\n  (b)");
});

it("shows what later components write, and defers until they have run", () => {
  const { w } = reactive({ w: createWriter() }) as unknown as { w: Writer };
  const names: string[] = [];
  w.defer(() => w.line(names.join("+")));
  const plain = createWriter();
  const Register = (props: { name: string }) => {
    names.push(props.name);
    plain.write(props.name);
  };
  expect(w.toString()).toBe("\n");
  expect(renderString([w, " ", plain, <Register name="a" />, <Register name="b" />])).toBe("a+b ab");
});

it("refuses a component that writes to the writer around it", () => {
  const w = createWriter();
  const Meddler = () => void w.line("x");
  expect(() => w.line(<Meddler />).toString()).toThrow("writes to the writer that it is printed by");
});

it("comments as the file does, if its syntax does not say", () => {
  const w = createWriter().docs("a */ b");
  const paths = ["a.ts", "a.sql", "a.py"];
  expect(
    filesOf(render(paths.map((path) => <SourceFile path={path} filetype="text" children={w} />))),
  ).toEqual({
    "a.ts": "/** a *\\/ b */\n",
    "a.sql": "-- a */ b\n",
    "a.py": '"""a */ b"""\n',
  });
});

it("makes TypeScript that runs, by itself or with the package's files", () => {
  const [one, other, two, shape] = [refkey(), refkey(), refkey(), namekey("Shape")];
  const files = createFiles();
  files.open("lib/one.ts").line("export const $name = 1;", [declare("default", one)]);
  files.open("other.ts").line("export const $name = 10;", [declare("default", other)]);
  files.open("app/sum.ts").line("export const sum = $a + $b;", [one, other]);
  const full = { component: ts.SourceFile };
  files
    .open("two.ts", full)
    .line("export interface $Shape { n: number }", [ts.declType(shape, { export: true })]);
  files.open("two.ts").line(<ts.VarDeclaration export name="two" refkey={two} initializer="2" />);
  files.open("main.ts", full).line("export const s: $Shape = { n: $two };", [shape, two]);
  const output = filesOf(render(files));
  expect(output["app/sum.ts"]).toBe(`import { default_ as default__2 } from "../other.js";
import { default_ } from "../lib/one.js";

export const sum = default_ + default__2;
`);
  const { errors, load } = compileTypeScript(output);
  expect([errors, load("app/sum.ts").sum, load("main.ts").s]).toEqual([[], 11, { n: 2 }]);

  files.open("other.ts").line(two);
  expect(() => render(files)).toThrow("open this file with the `component`");
});
