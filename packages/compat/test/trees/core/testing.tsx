import * as ay from "@alloy-js/core";
import * as testing from "@alloy-js/core/testing";
import * as ts from "@alloy-js/typescript";
import { createTSTestWrapper } from "@alloy-js/typescript/testing";
import { expect } from "vitest";
import { each, LONG } from "../../kit/cases.js";

// Outside its runner, Vitest lets no added matcher run without this.
Object.assign(globalThis, { __vitest_worker__: {} });

const { d, renderToString } = testing;
const File = (props) => <ay.SourceFile path="a" filetype="text" {...props} />;
const Warn = (props) => void ay.emitDiagnostic({ message: props.message, severity: "warning" });
function Late() {
  const resource = ay.createResource(async () => "late");
  return (
    <>
      {resource.data}
      {resource.data && <Warn message="late" />}
    </>
  );
}

/** Whether each assertion holds. */
const holds =
  (...assertions) =>
  async () => {
    const verdicts = [];
    for (const assertion of assertions) {
      try {
        await assertion();
        verdicts.push(true);
      } catch {
        verdicts.push(false);
      }
    }
    return verdicts;
  };
const rendersTo = (tree, ...expectations) =>
  holds(...expectations.map((expected) => () => expect(tree()).toRenderTo(expected)));

export default {
  ...each(
    "dedent",
    [
      "",
      "a",
      "  a",
      "\n  a\n    b\n  ",
      "\n\n  a\n\n  b\n\n",
      "\n    a\n  b\n",
      "a\n  b",
      "\n  a\n\n  ",
      "\n\ta\n\t\tb\n",
      "\n  a  \n   \n  b\n",
      "a\n",
    ],
    (text) => () => [testing.dedent(text)],
  ),
  "d with substitutions": () => d`
    a ${1} \n ${"b\n    c"}
      ${undefined}
  `,
  renderToString: () => [
    renderToString(
      <>
        a<hbr />
      </>,
    ),
    renderToString(
      <ay.Output>
        <File>a</File>
      </ay.Output>,
    ),
    renderToString(
      <group>
        {LONG}
        <br />
        {LONG}
      </group>,
    ),
  ],
  "renderTree and printTree": () =>
    testing.printTree(testing.renderTree(<ay.Block>a</ay.Block>), { tabWidth: 4 }),
  "toRenderTo of text": rendersTo(
    () => (
      <>
        a<hbr />b
      </>
    ),
    "a\nb",
    "\n  a\n  b\n",
    "a\nb\n",
    "a b",
    {},
  ),
  "toRenderTo of text that ends its line": rendersTo(
    () => (
      <>
        a<hbr />
      </>
    ),
    "a",
    "a\n",
    "a\n\n",
    "\n  a\n\n  ",
  ),
  "toRenderTo of nothing": rendersTo(() => <ay.Output />, "", {}, "a"),
  "toRenderTo of an Output with no file": rendersTo(() => <ay.Output>a</ay.Output>, "a", "", {}),
  "toRenderTo of one file": rendersTo(
    () => (
      <ay.Output>
        x<File header="h">a</File>
      </ay.Output>
    ),
    "h\na",
    "h\na\n\n",
    "xh\na",
    "a",
    { a: "h\na" },
    { a: "h\na\n\n" },
    { b: "h\na" },
  ),
  "toRenderTo of a file that ends its line": rendersTo(
    () => (
      <ay.Output>
        <File>
          a<hbr />
        </File>
      </ay.Output>
    ),
    "a",
    "a\n\n",
    { a: "a" },
    { a: "a\n\n" },
  ),
  "toRenderTo of two files": rendersTo(
    () => (
      <ay.Output>
        <File>1</File>
        <ay.SourceDirectory path="d">
          <File>2</File>
        </ay.SourceDirectory>
      </ay.Output>
    ),
    { a: "1", "d/a": "2" },
    { a: "1" },
    { a: "1", "d/a": "2", z: "" },
    { a: "1\n\n", "d/a": "2\n\n" },
    "1",
    "12",
  ),
  "toRenderTo with a file left unchecked": rendersTo(
    () => (
      <ay.Output>
        <File>1</File>
        <File path="b">2</File>
      </ay.Output>
    ),
    { a: "1", b: expect.anything() },
    { a: "1", b: expect.stringContaining("2") },
    { a: "1", b: expect.stringContaining("3") },
  ),
  "toRenderTo with options": holds(
    () =>
      expect(
        <group>
          aa
          <br />
          bb
        </group>,
      ).toRenderTo("aa\nbb", { printWidth: 3 }),
    () =>
      expect(
        <ay.Output printWidth={80}>
          <File printWidth={80}>
            <group>
              aa
              <br />
              bb
            </group>
          </File>
        </ay.Output>,
      ).toRenderTo("aa\nbb", { printWidth: 3 }),
    () =>
      expect(
        <ay.Output tabWidth={4}>
          <File>
            <ay.Block>a</ay.Block>
          </File>
        </ay.Output>,
      ).toRenderTo("{\n    a\n}"),
    () => expect(<ay.Block>a</ay.Block>).toRenderTo("{\n\ta\n}", { useTabs: true }),
    () =>
      expect(
        <ay.Output>
          <File insertFinalNewLine>a</File>
        </ay.Output>,
      ).toRenderTo("a"),
    () => expect("a").not.toRenderTo("b"),
  ),
  toRenderToAsync: holds(
    () => expect(<Late />).toRenderToAsync("late"),
    () =>
      expect(
        <ay.Output>
          <File>
            <Late />
          </File>
        </ay.Output>,
      ).toRenderToAsync({ a: "late" }),
    () => expect(<Late />).toRenderToAsync(""),
  ),
  toHaveDiagnostics: holds(
    ...[
      [],
      [{ message: "one" }],
      [{ message: "one" }, { message: /tw/, severity: "warning" }],
      [{ message: "two" }, { message: "one" }],
      [{ message: "on" }, { message: "two" }],
      [{ message: "one", severity: "error" }, { message: "two" }],
    ].map(
      (expected) => () =>
        expect(
          <>
            <Warn message="one" />
            <Warn message="two" />
          </>,
        ).toHaveDiagnostics(expected),
    ),
  ),
  toHaveDiagnosticsAsync: holds(
    () => expect(<Late />).toHaveDiagnosticsAsync([{ message: "late" }]),
    () => expect(<Late />).toHaveDiagnosticsAsync([]),
  ),
  ...each(
    "the diagnostic of an unresolved refkey has",
    {
      "a message": { message: /Unresolved refkey/ },
      "the severity warning": { message: /./, severity: "warning" },
    },
    (expected) =>
      holds(() =>
        expect(
          <ay.Output>
            <ts.SourceFile path="a.ts">{ay.refkey()}</ts.SourceFile>
          </ay.Output>,
        ).toHaveDiagnostics([expected]),
      ),
  ),
  createTestWrapper: () => {
    const Reference = (props) => {
      const result = ay.resolve(props.refkey);
      return () => result.value?.symbol.name;
    };
    const { Wrapper, defkey } = testing.createTestWrapper({
      filePath: "a",
      useScope: ay.useScope,
      makeSymbol: (key, scope) => new ay.BasicSymbol(key, scope.symbols, { binder: ay.useBinder() }),
      SourceFile: (props) => (
        <File path={props.path} reference={Reference}>
          <ay.Scope name="s">{props.children}</ay.Scope>
        </File>
      ),
    });
    const key = defkey("early");
    return [key === defkey("early"), renderToString(<Wrapper>{key}</Wrapper>)];
  },
  "defkey inside its Wrapper": () => {
    const { Wrapper, defkey } = createTSTestWrapper();
    return renderToString(
      <Wrapper>
        {defkey("a_b")}{" "}
        <ts.VarDeclaration name="c_d" type={defkey("T")}>
          1
        </ts.VarDeclaration>
      </Wrapper>,
    );
  },
};
