// Components that are right alone, and must be right inside one another.
import {
  code,
  Comment,
  For,
  List,
  namekey,
  Output,
  Prose,
  refkey,
  render,
  renderString,
  SourceFile,
} from "@pewter-js/core";
import { compileTypeScript, filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Actual, compile, errorsOf, File, run } from "./programs.js";

const {
  FunctionCallExpression: Call,
  MemberExpression: Chain,
  NewExpression: New,
  ValueExpression: Value,
} = ts;
const { ArrayExpression: Items, ArrowFunction: Arrow } = ts;
const { Part } = Chain;
const Mine = (props) => <>{props.children}</>;
const [a, b] = [refkey(), refkey()];

const member = (base, id = "x") => (
  <Chain>
    <Part>{base}</Part>
    <Part id={id} />
  </Chain>
);
const awaited = <Call await target="f" />;
const optional = (
  <Chain>
    <Part id="a" nullish />
    <Part id="b" />
  </Chain>
);
const printed = (tree) => renderString(tree).replace(/\s+/g, " ");
const inModule = (tree) => printed(<ts.SourceFile path="a.ts" children={tree} />).trim();

describe("parentheses", () => {
  it.each([
    ["(await f()).x", member(awaited)],
    ["(await f()).x", member(<Mine>{awaited}</Mine>)],
    ["(await f()).x", member(<>({awaited})</>)],
    ["g(await f()).x", member(<>g({awaited})</>)],
    [
      "await f()",
      <Chain>
        <Part>{awaited}</Part>
      </Chain>,
    ],
    [
      "(await a.b)()",
      <Call
        target={
          <Chain>
            <Part id="a" />
            <Part id="b" await />
          </Chain>
        }
      />,
    ],
    [
      "await (a ?? b)",
      <Chain>
        <Part await>a ?? b</Part>
      </Chain>,
    ],
    ["(await f()).x", <>{awaited}.x</>],
    ["await f().catch(g)", <>{awaited}.catch(g)</>],
    ["(-1.5).x", member(<Value jsValue={-1.5} />)],
    ["(1).x", member(<Value jsValue={1} />)],
    ["1.5.x", member(<Value jsValue={1.5} />)],
    [
      "(-1).toFixed()",
      <>
        <Value jsValue={-1} />
        .toFixed()
      </>,
    ],
    ["(a as B).x", member("a as B")],
    ["a.as!.x", member("a.as!")],
    ["(a ? b : c).x", member("a ? b : c")],
    ['"a + b".x', member(<ts.StringLiteral>a + b</ts.StringLiteral>)],
    ["new A().x", member(<New target="A" />)],
    ["new (f())()", <New target={<Call target="f" />} />],
    ["new (f().x)()", <New target={member(<Call target="f" />)} />],
    ["new (a?.b)()", <New target={optional} />],
    ["new new A().x()", <New target={member(<New target="A" />)} />],
    ["new Map<string, () => void>()", <New target="Map<string, () => void>" />],
    ["a?.b()", <Call target={optional} />],
    ["(a || b)()", <Call target="a || b" />],
    ["await client.send()", <Call target="await client.send" />],
    ["return f()", <Call target="return f" />],
    ["(() => {})()", <Call target={<Arrow />} />],
    [
      "(() => {})()",
      <>
        <Arrow />
        ()
      </>,
    ],
    [
      "a ?? (() => {})",
      <>
        a ?? <Arrow />
      </>,
    ],
    ["(a?.b)`t`", <ts.TemplateLiteral tag={optional}>t</ts.TemplateLiteral>],
    ["class A extends (await f()) {}", <ts.ClassDeclaration name="A" extends={awaited} />],
    ["class A extends f(B)<C> {}", <ts.ClassDeclaration name="A" extends="f(B)<C>" />],
    ["(function () {})()", <Call target={<ts.FunctionExpression />} />],
    [
      "x = function () {}()",
      <>
        x = <Call target={<ts.FunctionExpression />} />
      </>,
    ],
    ["({ x: 1, }).x", member(<Value jsValue={{ x: 1 }} />)],
    ["if (a) ({}).x", <>if (a) {member(<ts.ObjectExpression />)}</>],
    ["g({}.x)", <Call target="g" args={[member(<ts.ObjectExpression />)]} />],
    [
      "g() ;(await f()).x",
      <List>
        {"g()"}
        {member(awaited)}
      </List>,
    ],
    [
      "f(); g()",
      <>
        <Call target="f" />
        <Call target="g" />
      </>,
    ],
    ["() => ({ x: 1, })", <Arrow expression={<Value jsValue={{ x: 1 }} />} />],
    ["() => ({}).x", <Arrow expression>{member(<ts.ObjectExpression />)}</Arrow>],
    [
      "() => ({})",
      <>
        () {"=>"} <ts.ObjectExpression />
      </>,
    ],
    ["async (n) => await f()", <Arrow async parameters={["n"]} expression={awaited} />],
    ["(A | B)[]", <ts.ArrayType>A | B</ts.ArrayType>],
    ["Set<A | B>[]", <ts.ArrayType>{"Set<A | B>"}</ts.ArrayType>],
    [
      "(keyof A)[]",
      <ts.ArrayType>
        <Mine>keyof A</Mine>
      </ts.ArrayType>,
    ],
    ["(() => A) | B & C", <ts.UnionType types={["() => A", "B & C"]} />],
    ["(A | B) & C", <ts.IntersectionType types={[code`A | ${"B"}`, "C"]} />],
  ])("%s", (text, tree) => expect(printed(tree)).toBe(text));
});

describe("a part", () => {
  it.each([
    ["a[x + 1]", "x + 1"],
    ["a[0]", 0],
    ["a[f()]", <Call target="f" />],
    ['a["k"]', <Value jsValue="k" />],
    ["a.getName", <Mine>get{"Name"}</Mine>],
    ["a.#own", "#own"],
    ["a.trim()", "trim()"],
    ["a[Math.floor(x)]", "Math.floor(x)"],
    ["a[true]", <Value jsValue={true} />],
  ])("gives %s", (text, children) =>
    expect(
      printed(
        <Chain>
          <Part id="a" />
          <Part>{children}</Part>
        </Chain>,
      ),
    ).toBe(text),
  );

  it.each([
    [<Part id="b" args={["1"]} />, "both `id` and `args`"],
    [<Part id="b" index={1} />, "both `id` and `index`"],
    [<Part index={1} quoteId />, "both `quoteId` and `index`"],
    [<Part />, "is empty"],
    [<For each={["b"]}>{(id) => <Part id={id} />}</For>, "has <For> among its parts"],
  ])("that cannot be written is an error (%#)", (part, message) =>
    expect(() =>
      renderString(
        <Chain>
          <Part id="a" />
          {part}
        </Chain>,
      ),
    ).toThrow(message),
  );
});

describe("items", () => {
  const values = (...all) => all.map((jsValue) => <Value jsValue={jsValue} />);
  it.each([
    ["[1, -2, [3], [4]]", values(1, -2, [3], [4])],
    ["[1, -2]", [1, -2]],
    ["[a, b]", ["a", false, "b"]],
    ["[1, -2]", ["1", "-2"]],
    ["[[1], [2]]", [1, 2].map((n) => code`[${n}]`)],
    ["[ 1, -2 ]", <For each={[1, -2]}>{(n) => n}</For>],
    ["[1, 2]", <Mine>{values(1, 2)}</Mine>],
    ["[() => {}, () => {}, {}, []]", [<Arrow />, <Arrow />, <ts.ObjectExpression />, <Items />]],
    ["[...a, ...b]", ["...a", "...b"]],
    ["[1, 2]", <List comma line children={values(1, 2)} />],
    ["[1, 2]", [values(1), ", ", values(2)]],
    ["[1 + 2]", [values(1), " + ", values(2)]],
    ["[1 + 2]", <List joiner=" + " children={values(1, 2)} />],
    ["[f(1), a[0], b as C]", ["f", "(", values(1), "), ", "a", "[0], ", "b", " as C"]],
    ['["a b"]', ['"', "a", " ", "b", '"']],
    ["[petSchema]", code`${"pet"}Schema`],
    ["[1, -1, -2]", [values(1)[0], ["-1", "-2"]]],
    ["[f<A>, b!, c]", ["f<A>", "b!", "c"]],
    ["[a>b]", ["a", ">", "b"]],
    [
      "[ [1] // c ,[2] // c ]",
      <For each={[1, 2]} ender={<hbr />}>
        {(n) => `[${n}] // c`}
      </For>,
    ],
    ["[a ? petSchema : b1]", ["a ? ", "pet", "Schema", " : ", "b", 1]],
    ["[get pet() {}]", ["get ", "pet", "() ", "{}"]],
    ["[await f()]", ["await ", <Call target="f" />]],
  ])("%s", (text, children) => expect(printed(<Items children={children} />)).toBe(text));

  it("are not made of one word", () =>
    expect(
      printed(
        <Items>
          {"pet"}Schema, all{"Pets"}
        </Items>,
      ),
    ).toBe("[petSchema, allPets]"));

  it("are parted in every other container", () => {
    const { actual } = run(
      <File>
        <ts.InterfaceDeclaration name="A" refkey={a} />
        <ts.InterfaceDeclaration name="B" refkey={b} />
        <ts.InterfaceDeclaration name="C" extends={[a, b]} />
        <ts.EnumDeclaration name="E" children={["X", "Y"]} />
        <ts.EnumDeclaration name="F">
          <For each={["X", "Y"]}>{(name) => <ts.EnumMember name={name} />}</For>
        </ts.EnumDeclaration>
        <ts.FunctionDeclaration
          name="f"
          parametersChildren={["x: T", "y: U"]}
          typeParametersChildren={["T", "U"]}
        >
          return <ts.ObjectExpression children={["x", "y"]} />;
        </ts.FunctionDeclaration>
        <Actual>
          <ts.ObjectExpression>
            <For each={["E.Y", "F.Y", "f(1, 2)"]}>
              {(value, i) => <ts.ObjectProperty name={`p${i}`} value={value} />}
            </For>
          </ts.ObjectExpression>
        </Actual>
      </File>,
    );
    expect(actual).toEqual({ p0: 1, p1: 1, p2: { x: 1, y: 2 } });
  });
});

describe("names that the language needs", () => {
  it("a safe name or an export is never then", async () => {
    const { actual, files } = run(
      <File>
        <ts.ClassDeclaration name="Steps" refkey={a}>
          <ts.ClassMethod safeName name="then" />
        </ts.ClassDeclaration>
        <ts.FunctionDeclaration export name="then" />
        <Actual>
          Promise.resolve(
          <New target={a} />)
        </Actual>
      </File>,
    );
    expect(files["main.ts"].match(/then_\(/g)).toHaveLength(2);
    expect(await actual).toHaveProperty("then_");
  });

  it.each([
    ts.ClassDeclaration,
    ts.FunctionDeclaration,
    (props) => <ts.VarDeclaration {...props} export={false} initializer="1" />,
  ])("CommonJS keeps its own (%#)", (Declared) => {
    const names = ["Object", "exports", "require", "module", "__dirname", "__esModule"];
    const tree = (
      <File path="main.cts">
        <For each={names} semicolon>
          {(name) => <Declared export name={name} refkey={refkey(name)} />}
        </For>
        <Actual>
          <Items children={names.map((name) => refkey(name))} />
          .length
        </Actual>
      </File>
    );
    expect(compile(tree, { verbatimModuleSyntax: false }).load("main.cts").actual).toBe(6);
  });

  it.each([undefined, ts.createTSNamePolicy()])(
    "the policy gives what each declaration prints (%#)",
    (namePolicy) => {
      const declarations = {
        variable: (name) => <ts.VarDeclaration let name={name} />,
        type: (name) => <ts.TypeDeclaration name={name} children="1" />,
        parameter: (name) => <ts.FunctionDeclaration name="f" parameters={[name]} />,
        "enum-member": (name) => <ts.EnumDeclaration name="E" children={<ts.EnumMember name={name} />} />,
        "interface-member": (name) => (
          <ts.InterfaceExpression children={<ts.InterfaceMember name={name} type="1" />} />
        ),
        "class-member-data": (name) => (
          <ts.ClassDeclaration name="C" children={<ts.ClassField name={name} type="1" />} />
        ),
      };
      for (const [element, declare] of Object.entries(declarations)) {
        for (const given of ["break", "undefined", "string", "2fa", "7", "a-b"]) {
          let name;
          const Ask = () => void (name = ts.useTSNamePolicy().getName(given, element));
          const text = renderString(
            <Output namePolicy={namePolicy}>
              <Ask />
              <File children={declare(given)} />
            </Output>,
          );
          expect(text.split(/[\s"():;]+/), `${element} ${given}`).toContain(name);
        }
      }
    },
  );

  it("a method may be called constructor, and a parameter ...rest", () => {
    const { actual } = run(
      <File>
        <ts.ClassDeclaration name="Client" refkey={a}>
          <ts.ClassMethod name="constructor" />
          <ts.ClassMethod name="constructor" parameters={{ "...ids": "number[]" }} returnType="number">
            return ids.length;
          </ts.ClassMethod>
        </ts.ClassDeclaration>
        <Actual>
          <New target={a} />
          .constructor(1, 2)
        </Actual>
      </File>,
    );
    expect(actual).toBe(2);
  });
});

it.each([
  [<ts.EnumDeclaration name="E" jsValue={{ Infinity: 1, far: Infinity }} />, 'Rename the member "Infinity"'],
  [
    <ts.EnumDeclaration name="E" jsValue={{ x: "x" }}>
      <ts.EnumMember name="blank" />
    </ts.EnumDeclaration>,
    '"blank" of the enum E has no value',
  ],
  [
    <ts.TypeDeclaration name="T" typeParameters={[{ name: "A", default: "1" }, "B"]} children="1" />,
    '"B" has no default',
  ],
  [<ts.FunctionDeclaration name="f" parameters={["...a", "b"]} />, '"a" is not the last'],
  [
    <ts.ClassDeclaration name="C">
      <ts.ClassMethod abstract name="m" />
    </ts.ClassDeclaration>,
    "is abstract, but its class is not",
  ],
  [
    <ts.ClassDeclaration name="C">
      <ts.ClassMethod override name="m" />
    </ts.ClassDeclaration>,
    "extends nothing",
  ],
])("what cannot compile is an error (%#)", (tree, message) =>
  expect(errorsOf(<File>{tree}</File>)).toEqual([expect.stringContaining(message)]),
);

it("an enum member captures no reference", () => {
  const { actual } = run(
    <File>
      <ts.VarDeclaration export name="limit" refkey={a}>
        5
      </ts.VarDeclaration>
      <ts.EnumDeclaration name="E" jsValue={{ limit: 1 }}>
        <ts.EnumMember name="most" value={a} />
      </ts.EnumDeclaration>
      <Actual>E.most</Actual>
    </File>,
  );
  expect(actual).toBe(5);
});

describe("text from data", () => {
  it("becomes no directive", () => {
    const wrapping = Array.from(
      { length: 12 },
      (_, i) => `${"x".repeat(66 + i)} @ts-expect-error above the line`,
    );
    run(
      <ts.FormatOptions value={{ oneLineDocs: true }}>
        <ts.SourceFile path="main.ts">
          <List>
            {wrapping.map((text) => [<ts.SingleLineCommentBlock children={text} />, "\nvoid 0;\n"])}
            {wrapping.map((text) => [
              <Comment>
                <Prose children={text} />
              </Comment>,
              "\nvoid 0;\n",
            ])}
            <Comment>{"Two lines\n  @ts-expect-error"}</Comment>
            <ts.VarDeclaration export name="actual" doc="@ts-expect-error is short">
              1
            </ts.VarDeclaration>
          </List>
        </ts.SourceFile>
      </ts.FormatOptions>,
    );
  });

  it("keeps the pieces of a sentence in one paragraph, and parts the others", () => {
    const pet = refkey();
    const docOf = (doc) => {
      const tree = <File children={<ts.InterfaceDeclaration name="Pet" refkey={pet} doc={doc} />} />;
      return filesOf(render(<Output>{tree}</Output>))["main.ts"].replace(/^\/\*\*\n| \*\/[^]*/g, "");
    };
    expect(
      docOf(
        <>
          Waits {5}ms for `{pet}`, or {pet} {pet}s.
        </>,
      ),
    ).toBe(" * Waits 5ms for `Pet`, or Pet Pets.\n");
    expect(
      docOf(
        <>
          Use <ts.ValueExpression jsValue="x" />, then stop.
        </>,
      ),
    ).toBe(' * Use "x", then stop.\n');
    expect(docOf(code`One. ${pet} Two.`)).toBe(" * One. Pet Two.\n");
    expect(docOf(<>Gets the {pet} by id.</>)).toBe(" * Gets the Pet by id.\n");
    expect(
      docOf(
        <>
          See {"{@link "}
          {pet}
          {"}"}.
        </>,
      ),
    ).toBe(" * See {@link Pet}.\n");
    expect(
      docOf(
        <>
          {"One. "}
          {"Two."}
        </>,
      ),
    ).toBe(" * One.\n *\n * Two.\n");
    expect(
      docOf(
        <>
          For <ts.JSDocExample>f()</ts.JSDocExample>
        </>,
      ),
    ).toBe(" * For\n *\n * @example\n * f()\n");
  });

  it("hides nothing from the declarations, while a tag does", () => {
    const data = [
      "Write to help@internal.example.",
      "Ask @internal for access.",
      "See @internal/tools",
      ["help@", "internal"],
    ];
    const docs = [...data.map((doc) => <>{doc}</>), "@internal", "Old. @internal"];
    const tree = (
      <File>
        <For each={docs}>{(doc, i) => <ts.InterfaceDeclaration export name={`I${i}`} doc={doc} />}</For>
        <For each={docs}>{(doc, i) => <ts.FunctionDeclaration export name={`f${i}`} doc={doc} />}</For>
      </File>
    );
    const use = `import type { ${docs.flatMap((_, i) => [`I${i}`, `f${i}`])} } from "./main.js";`;
    const { directory } = compile(tree, { declaration: true, stripInternal: true });
    const { errors } = compileTypeScript({
      "main.d.ts": readFileSync(`${directory}/main.d.ts`, "utf8"),
      "use.ts": use,
    });
    expect(errors.map((error) => /member (?:named )?'(\w+)'/.exec(error)?.[1])).toEqual([
      "I4",
      "f4",
      "I5",
      "f5",
    ]);
  });

  it("leaves a directive that is meant", () => {
    const tree = (
      <ts.SourceFile path="main.ts">
        <ts.SingleLineCommentBlock>@ts-expect-error It is a string.</ts.SingleLineCommentBlock>
        <ts.VarDeclaration name="n" type="number">
          ""
        </ts.VarDeclaration>
      </ts.SourceFile>
    );
    expect(compileTypeScript(filesOf(render(tree))).errors).toEqual([]);
  });
});

it.each([
  ["a refkey", <ts.VarDeclaration let name="pets" type={`Array<${a}>`} />],
  ["a namekey in a doc", <ts.FunctionDeclaration name="f" doc={"See " + namekey("g")} />],
  ["elements", [<Call target="f" />, <Call target="g" />].join(";")],
  ["a template", `${code`${"a"} + ${"b"}`}`],
  ["an intrinsic", `a${(<hbr />)}b`],
  ["a value", <Value jsValue={{ key: `${a}` }} />],
  ["a name", <ts.VarDeclaration let name={`${a}List`} />],
])("%s that was turned into a string is an error", (_, tree) =>
  expect(errorsOf(<File>{tree}</File>)).toEqual([expect.stringContaining("`code` template")]),
);

describe("a word that touches a call", () => {
  const call = <Call target="f" />;
  it.each([
    ["f(); g(); return", [call, <Call target="g" />, "return"]],
    ["{ f(); return }", ["{ ", call, "return }"]],
    ["f<T>(); g()", [<Call target="f<T>" />, <Call target="g" />]],
    ["x = a.bSchema", ["x = ", <Chain children={[<Part id="a" />, <Part id="b" />]} />, "Schema"]],
    ["x = `f()failed`", ["x = `", call, "failed`"]],
    ['x = "f()failed"', ['x = "', call, 'failed"']],
    ["// f()s", ["// ", call, "s"]],
    ["f()as T", [call, "as T"]],
    ["@f()class A {}", ["@", call, <ts.ClassDeclaration name="A" />]],
    ["x = <p>f()items</p>", ["x = <p>", call, "items</p>"]],
  ])("%s", (text, children) => expect(inModule(children)).toBe(text));

  it("is left alone outside TypeScript", () =>
    expect(printed(<SourceFile path="a.md">Use {call}s</SourceFile>).trim()).toBe("Use f()s"));
});
