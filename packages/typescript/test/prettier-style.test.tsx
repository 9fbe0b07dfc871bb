// In Prettier's style, the real Prettier changes nothing.
import {
  code,
  Comment,
  For,
  Keep,
  List,
  Output,
  refkey,
  render,
  renderString,
  StatementList,
} from "@pewter-js/core";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { errorsOf, run } from "./programs.js";
import { statements } from "./random-trees.js";

const { FunctionCallExpression: Call, MemberExpression: Chain, ValueExpression: Value } = ts;
const { Part } = Chain;
const COMBINATIONS = [false, true].flatMap((singleQuote) =>
  [true, false].map((semi) => ({ singleQuote, semi })),
);

function Styled(props) {
  return (
    <ts.FormatOptions value={{ style: "prettier", ...props.options }}>{props.children}</ts.FormatOptions>
  );
}

async function expectUnchanged(tree, options) {
  // A random tree may be wrong in ways that do not bear on its layout, such as a key that it has twice.
  const output = render(
    <Output>
      <Styled options={options}>{tree}</Styled>
    </Output>,
    { errors: "report" },
  );
  const files = filesOf(output);
  for (const [filepath, text] of Object.entries(files))
    if (text.trim() !== "") expect(text).toBe(await format(text, { filepath, ...options }));
  return files;
}

describe.each(COMBINATIONS)("with singleQuote: $singleQuote and semi: $semi", (options) => {
  it("writes random trees as Prettier does", async () => {
    const { seed, numRuns } = propertyRuns(80);
    const property = fc.asyncProperty(statements, async (tree) => {
      await expectUnchanged(<ts.SourceFile path="main.ts">{tree}</ts.SourceFile>, options);
    });
    await fc.assert(property, { seed, numRuns, endOnFailure: true });
  });

  it("writes a package, with its imports, barrel and JSON files, as Prettier does", async () => {
    const long = "aNameThatIsSoLongThatItsImportCannotFitOnOneLineOfTheFile";
    const [single, key, first, second] = [refkey(), refkey(), refkey(), refkey()];
    const files = await expectUnchanged(
      <ts.PackageDirectory name="pets" version="1.0.0" keywords={["a", "b"]}>
        <ts.SourceFile path="single.ts">
          <ts.VarDeclaration export name={long} refkey={single}>
            <ts.ObjectExpression>
              <ts.ObjectProperty name="a-b" refkey={key} jsValue={/"/g} />
            </ts.ObjectExpression>
          </ts.VarDeclaration>
        </ts.SourceFile>
        <ts.SourceFile path="several.ts">
          <List>
            <ts.TypeDeclaration export name={`${long}Type`} refkey={first}>
              string
            </ts.TypeDeclaration>
            <ts.VarDeclaration export default name="second" refkey={second} type="number">
              1
            </ts.VarDeclaration>
          </List>
        </ts.SourceFile>
        <ts.SourceFile path="main.ts">
          <ts.SideEffectImport from="it's" />
          <StatementList>
            <ts.VarDeclaration name="all" type={first}>
              <Value jsValue={[single, key, second]} />
            </ts.VarDeclaration>
            <ts.ForStatement
              initializer={
                <ts.VarDeclaration let name="i">
                  0
                </ts.VarDeclaration>
              }
              condition="i < 3"
              update="i++"
            />
            <ts.ClassDeclaration name="Store">
              <ts.ClassConstructor parameters={[{ name: "a", private: true }, { name: "b" }]} />
            </ts.ClassDeclaration>
            <Call
              target="setTimeout"
              args={[
                <ts.ArrowFunction>
                  <Call target="f" />
                  {options.semi && ";"}
                </ts.ArrowFunction>,
                "5",
              ]}
            />
            <Call
              target="useEffect"
              args={[
                <ts.ArrowFunction>
                  <Call target="f" />
                  {options.semi && ";"}
                </ts.ArrowFunction>,
                "[a]",
              ]}
            />
          </StatementList>
        </ts.SourceFile>
        <ts.BarrelFile export="." />
      </ts.PackageDirectory>,
      options,
    );
    expect(Object.keys(files)).toHaveLength(6);
  });
});

it("keeps statements apart where it leaves semicolons out", () => {
  const empty = (name) => (
    <ts.VarDeclaration name={name}>
      <Value jsValue={{}} />
    </ts.VarDeclaration>
  );
  const { actual } = run(
    <Styled options={{ semi: false }}>
      <ts.SourceFile path="main.ts">
        <StatementList>
          <ts.VarDeclaration export name="actual" type="unknown[]">
            []
          </ts.VarDeclaration>
          {code`[1].forEach((n) => actual.push(n))`}
          {empty("a")}
          <Chain>
            <Part>actual ?? []</Part>
            <Part id="push" />
            <Part args={[2]} />
          </Chain>
          {empty("b")}
          <>
            <Comment>Next.</Comment>
            {"(() => actual.push(3))()"}
          </>
          <>{empty("c")}; actual.push(4)</>
          <>
            for (
            {
              <ts.VarDeclaration let name="i">
                5
              </ts.VarDeclaration>
            }
            ;;) {"{ actual.push(i); break }"}
          </>
          <ts.ClassDeclaration name="Six">
            <StatementList>
              <ts.ClassField name="value">6</ts.ClassField>
              <ts.ClassMethod generator name="all" doc="Each value.">
                yield this.value
              </ts.ClassMethod>
            </StatementList>
          </ts.ClassDeclaration>
          actual.push(...new Six().all())
        </StatementList>
      </ts.SourceFile>
    </Styled>,
  );
  expect(actual).toEqual([1, 2, 3, 4, 5, 6]);
});

it("keeps the semicolon before a keep, whose code may start with anything", async () => {
  const tree = (
    <StatementList>
      <ts.VarDeclaration name="a">1</ts.VarDeclaration>
      <Keep id="more" />
    </StatementList>
  );
  const files = filesOf(
    render(
      <Output>
        <Styled options={{ semi: false }}>
          <ts.SourceFile path="a.ts">{tree}</ts.SourceFile>
        </Styled>
      </Output>,
    ),
  );
  expect(files["a.ts"]).toMatch(/^const a = 1;\n\/\/ keep/);
});

it("still reports what is needed before it is declared", () => {
  const late = refkey();
  const errors = errorsOf(
    <Styled>
      <ts.SourceFile path="main.ts">
        <For each={["early", "late"]}>
          {(name) =>
            name === "early" ? (
              <ts.VarDeclaration name={name}>
                <Call target="f" args={[<Value jsValue={[late]} />]} />
              </ts.VarDeclaration>
            ) : (
              <ts.VarDeclaration name={name} refkey={late}>
                1
              </ts.VarDeclaration>
            )
          }
        </For>
      </ts.SourceFile>
    </Styled>,
  );
  expect(errors).toEqual([expect.stringContaining('needs "late" while it loads')]);
});

it("writes data that is nested deep", () => {
  let data = 1;
  for (let i = 0; i < 300; i++) data = { a: [data] };
  const text = renderString(
    <Styled>
      <Value jsValue={data} />
    </Styled>,
  );
  expect(new Function(`return ${text}`)()).toEqual(data);
});

it("refuses an option that would do nothing", () => {
  expect(errorsOf(<ts.FormatOptions value={{ semi: false }} />)).toEqual([
    expect.stringContaining('Add `style: "prettier"`'),
  ]);
  expect(errorsOf(<ts.FormatOptions value={{ style: "biome" }} />)).toEqual([
    expect.stringContaining('no style "biome"'),
  ]);
});

it("lays out a chain in the first part of another as one chain", async () => {
  const Literal = () => (
    <Chain>
      <Part id="z" />
      <Part id="literal" />
      <Part args={[`"${"x".repeat(60)}"`]} />
    </Chain>
  );
  const then = (head, id) => (
    <Chain>
      <Part>{head}</Part>
      <Part id={id} />
      <Part args />
    </Chain>
  );
  await expectUnchanged(
    <ts.SourceFile path="a.ts">
      <StatementList>
        <ts.VarDeclaration name="once">{then(<Literal />, "optional")}</ts.VarDeclaration>
        <ts.VarDeclaration name="twice">{then(then(<Literal />, "array"), "optional")}</ts.VarDeclaration>
        {then(<Literal />, "check")}
      </StatementList>
    </ts.SourceFile>,
    {},
  );
});

it("refuses a generic type that has no target", () => {
  expect(() => renderString(<ts.GenericType typeArguments={["string"]} />)).toThrow("has no `target`");
});
