import {
  checkSyntax,
  createResource,
  formatSyntaxProblem,
  Output,
  refkey,
  render,
  SourceFile,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as ts from "@pewter-js/typescript";
import { checkSyntax as parse } from "@pewter-js/typescript/syntax";
import { expect, it } from "vitest";

const Setting = (props) => <ts.VarDeclaration name={props.name} />;
const broken = (props?) => (
  <ts.SourceFile path="a.ts" {...props}>
    {'let é = "😀";\n'}
    <Setting name="v" />
  </ts.SourceFile>
);

it("shows where a file does not parse", () => {
  const problems = checkSyntax(render(broken()));
  expect(problems).toMatchObject([{ path: "a.ts", line: 2, column: 7, severity: "error" }]);
  expect(formatSyntaxProblem(problems[0])).toBe(
    "a.ts:2:7 does not parse: Missing initializer in const declaration\n2 | const v\n  |       ^",
  );
});

it("leaves out a file that says so, and warns of a plain one", () => {
  const output = render(
    <Output>
      {broken({ checkSyntax: false })}
      <SourceFile path="b.ts" filetype="ts" children="let {{name}};" />
      <SourceFile path="c.ts" filetype="ts" checkSyntax={false} children="let {{name}};" />
    </Output>,
  );
  expect(checkSyntax(output)).toEqual([]);
  expect(checkSyntax(output, { fallback: () => parse })).toMatchObject([
    { path: "b.ts", severity: "warning" },
  ]);
});

it.each([
  ["a.ts", "const a = <b>1; @x class A { constructor(@y b) {} accessor c; }", 0],
  ["A.TS", "let a: 1; await a;", 0],
  ["a.tsx", "const a = <b>1;", 1],
  ["a.d.ts", "export const a: 1; export function f(): void;", 0],
  ["a.d.css.ts", "export const a: 1;", 0],
  ["a.js", "export const a = <b />;", 0],
  ["a.js", "let a: 1;", 1],
  ["a.cjs", "return;", 0],
  ["a.cts", "export class A {}", 0],
  ["a.mjs", "with (a) {}", 1],
  ["a.ts", "let a; let a;", 1],
  ["a.ts", "function f() { await 1; }", 1],
  ["a.vue", "<template></template>", 0],
])("reads %s as its extension says: %s", (path, text, faults) => {
  expect(parse(text, path)).toHaveLength(faults);
});

it("the strict matcher fails where toRenderTo passes, and names the component", async () => {
  expect(broken()).toRenderTo('let é = "😀";\nconst v');
  expect(() => expect(broken()).toRenderStrictly('let é = "😀";\nconst v')).toThrow(
    /a\.ts:2:7 does not parse[^]*<VarDeclaration name="v"> \(.*syntax\.test\.tsx:\d+\)\n {2}at <Setting name="v">/,
  );
  const file = (children) => <ts.SourceFile path="a.ts" children={children} />;
  expect(() => expect(file(refkey())).toRenderStrictly()).toThrow("nothing declares it");
  expect(() => expect(file("f();")).toRenderStrictly("g();")).toThrow("this text");
  expect(file("f();")).toRenderStrictly("f();");
  expect(() => expect(file("// keep: a {")).toRenderStrictly()).toThrow("never closed");

  function Late() {
    const text = createResource(async () => "f();");
    return <>{text.data}</>;
  }
  expect(() => expect(file(<Late />)).toRenderStrictly()).toThrow("still loading");
  await expect(file(<Late />)).toRenderStrictlyAsync("f();");
});
