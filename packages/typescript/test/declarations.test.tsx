import { code, List, memberRefkey, refkey, renderString, StatementList } from "@pewter-js/core";
import { d } from "@pewter-js/core/testing";
import * as ts from "@pewter-js/typescript";
import * as stc from "@pewter-js/typescript/stc";
import { createTSTestWrapper } from "@pewter-js/typescript/testing";
import { format } from "prettier";
import { describe, expect, it } from "vitest";
import { Actual, compile, errorsOf, File, policy, run } from "./programs.js";

const [a, b, c, e] = [refkey(), refkey(), refkey(), refkey()];
const Lines = (props) => (
  <ts.SourceFile path={props.path ?? "main.ts"}>
    <List>{props.children}</List>
  </ts.SourceFile>
);

it("writes a class with every kind of member", () => {
  const { main, actual } = run(
    <Lines>
      {"const mark = (..._: unknown[]) => {};"}
      <ts.ClassDeclaration
        abstract
        name="base_shape"
        refkey={a}
        typeParameters={[{ name: "T", extends: "number", default: "number" }]}
      >
        <StatementList>
          <ts.ClassMethod abstract name="area" returnType="T" />
        </StatementList>
      </ts.ClassDeclaration>
      <ts.ClassDeclaration name="square" extends={a} decorators={["mark"]}>
        <List>
          <ts.ClassConstructor
            parameters={[
              { name: "side_length", type: "number", private: true, readonly: true, propertyRefkey: b },
            ]}
          >
            super();
          </ts.ClassConstructor>
          <ts.ClassField name="scale" jsPrivate refkey={c}>
            1
          </ts.ClassField>
          <ts.ClassGetter name="zoom" jsPrivate refkey={e} type="number">
            return {c};
          </ts.ClassGetter>
          <ts.ClassSetter name="zoom" jsPrivate type="number">
            {c} = value;
          </ts.ClassSetter>
          <ts.ClassMethod override name="area" decorators={["mark"]}>
            {e} = 2; return {b} ** 2 * {e};
          </ts.ClassMethod>
          <ts.ClassMethod generator name="sides" overloads={[{ returnType: "Iterable<number>" }]}>
            yield {b};
          </ts.ClassMethod>
        </List>
      </ts.ClassDeclaration>
      <Actual>[new Square(3).area(), ...new Square(3).sides()]</Actual>
    </Lines>,
    policy(),
  );
  expect(actual).toEqual([18, 3]);
  expect(main).toBe(d`
    const mark = (..._: unknown[]) => {};
    abstract class BaseShape<T extends number = number> {
      abstract area(): T;
    }
    @mark
    class Square extends BaseShape {
      constructor(private readonly sideLength: number) {
        super();
      }
      #scale = 1
      get #zoom(): number {
        return this.#scale;
      }
      set #zoom(value: number) {
        this.#scale = value;
      }
      @mark
      override area() {
        this.#zoom = 2; return this.sideLength ** 2 * this.#zoom;
      }
      sides(): Iterable<number>;
      *sides() {
        yield this.sideLength;
      }
    }
    export const actual = [new Square(3).area(), ...new Square(3).sides()]

  `);
});

it("writes overloads, generators and parameters that TypeScript accepts", () => {
  const { main } = run(
    <Lines>
      <ts.FunctionDeclaration
        export
        async
        name="load"
        parameters={[{ name: "id", type: "unknown" }]}
        returnType="unknown"
        overloads={[
          {
            parameters: [{ name: "id", type: "string", default: '""' }],
            returnType: "string",
            doc: "By name.",
          },
        ]}
      >
        return id;
      </ts.FunctionDeclaration>
      <ts.FunctionDeclaration
        async
        generator
        name="pages"
        returnType="AsyncIterable<1>"
        parameters={[
          { name: "f", type: "() => 1", optional: true },
          { name: "n", type: "1" },
          { name: "rest", type: "1[]", rest: true },
        ]}
      >
        yield <ts.FunctionCallExpression await target="Promise.resolve" typeArguments={["1"]} args={["n"]} />;
      </ts.FunctionDeclaration>
    </Lines>,
  );
  expect(main).toBe(d`
    /**
     * By name.
     *
     * @param {string} id
     */
    export function load(id?: string): Promise<string>;
    export async function load(id: unknown): Promise<unknown> {
      return id;
    }
    async function* pages(
      f: (() => 1) | undefined,
      n: 1,
      ...rest: 1[]
    ): AsyncIterable<1> {
      yield await Promise.resolve<1>(n);
    }

  `);
});

it("takes parameters as a record of types or descriptors", () => {
  const parameters = {
    plain: "1",
    key: ts.globals.Date,
    template: code`${ts.globals.Set}<1>`,
    full: { type: "2", optional: true, default: "" },
  };
  expect(
    renderString(
      <ts.SourceFile path="a.ts">
        <ts.ArrowFunction parameters={parameters} />
      </ts.SourceFile>,
    ),
  ).toBe("(plain: 1, key: Date, template: Set<1>, full?: 2) => {}");
});

it("merges declarations, and reaches into namespaces from anywhere", () => {
  const { files, actual } = run(
    <>
      <Lines path="shapes.ts">
        <ts.FunctionDeclaration export merge name="Shape" refkey={a}>
          return 1;
        </ts.FunctionDeclaration>
        <ts.NamespaceDeclaration export merge name="Shape">
          <ts.NamespaceDeclaration export name="Inner">
            <ts.VarDeclaration export name="size" refkey={b}>
              2
            </ts.VarDeclaration>
          </ts.NamespaceDeclaration>
        </ts.NamespaceDeclaration>
        <ts.NamespaceDeclaration export merge name="Shape">
          <ts.VarDeclaration export name="Inner" refkey={c}>
            {b} + 1
          </ts.VarDeclaration>
        </ts.NamespaceDeclaration>
        <ts.InterfaceDeclaration export merge name="Box">
          a: 1
        </ts.InterfaceDeclaration>
        <ts.InterfaceDeclaration export merge name="Box" refkey={e}>
          b: 2
        </ts.InterfaceDeclaration>
      </Lines>
      <File>
        <Actual>
          [{a}(), {b}, {c}, {"{ a: 1, b: 2 }"} satisfies {e}]
        </Actual>
      </File>
    </>,
  );
  expect(actual).toEqual([1, 2, 3, { a: 1, b: 2 }]);
  expect(files["main.ts"]).toContain("[Shape(), Shape.Inner.size, Shape.Inner_2,");
  expect(
    errorsOf(
      <File>
        <ts.InterfaceDeclaration merge name="A" />
        <ts.InterfaceDeclaration export merge name="A" />
      </File>,
    ),
  ).toEqual([expect.stringContaining("Only some parts")]);
});

it("writes no bodies in a declaration file, and an arrow's type parameter so that it is no tag", () => {
  const { files } = compile(
    <>
      <Lines path="api.d.ts">
        <ts.FunctionDeclaration async name="f" returnType="1">
          return 1;
        </ts.FunctionDeclaration>
        <ts.ClassDeclaration export name="C">
          <ts.ClassMethod name="m" returnType="1" />
        </ts.ClassDeclaration>
      </Lines>
      <Lines path="view.tsx">
        <ts.ArrowFunction typeParameters={["T"]} />
      </Lines>
    </>,
  );
  expect(files).toEqual({
    "api.d.ts": "declare function f(): Promise<1>;\nexport declare class C {\n  m(): 1\n}\n",
    "view.tsx": "<T,>() => {}\n",
  });
});

it("writes loops whose variables do not hide what they go through", () => {
  const { actual } = run(
    <Lines>
      <ts.VarDeclaration name="item" refkey={a}>
        [1, 2]
      </ts.VarDeclaration>
      <ts.VarDeclaration export name="actual" type="unknown[]">
        []
      </ts.VarDeclaration>
      <ts.ForOfStatement variable={{ name: "item", refkey: b }} expression={a}>
        actual.push({b});
      </ts.ForOfStatement>
      <ts.ForInStatement variable="key" expression={a}>
        actual.push(key);
      </ts.ForInStatement>
      <ts.ForStatement
        initializer={
          <ts.VarDeclaration let name="i" refkey={c}>
            0
          </ts.VarDeclaration>
        }
        condition={code`${c} < 1`}
        update={code`${c}++`}
      >
        actual.push({c});
      </ts.ForStatement>
      <ts.WhileStatement condition="actual.length < 6">actual.push("w");</ts.WhileStatement>
      <ts.DoWhileStatement condition="false">actual.push("d");</ts.DoWhileStatement>
      <ts.ForStatement>break;</ts.ForStatement>
    </Lines>,
  );
  expect(actual).toEqual([1, 2, "0", "1", 0, "w", "d"]);
});

it("reaches members through a variable's type, with ?. after what may be nullish", () => {
  const { main } = run(
    <Lines>
      <ts.InterfaceDeclaration name="Pet" refkey={a}>
        <ts.InterfaceMember name="home-town" optional refkey={b}>
          <ts.InterfaceExpression>
            <ts.InterfaceMember name="zip" type="1" refkey={c} />
          </ts.InterfaceExpression>
        </ts.InterfaceMember>
      </ts.InterfaceDeclaration>
      <ts.FunctionDeclaration
        name="f"
        parameters={[{ name: "pet", type: a, refkey: e }]}
        returnType={code`${b} | 1`}
      >
        return {memberRefkey(e, c)} ?? {memberRefkey(e, "home-town", "zip")};
      </ts.FunctionDeclaration>
    </Lines>,
  );
  expect(main).toContain(
    'function f(pet: Pet): Pet["home-town"] | 1 {\n  return pet["home-town"]?.zip ?? pet["home-town"]?.zip;',
  );
});

describe("types wrap as Prettier wraps them", () => {
  const names = (count) => Array.from({ length: count }, (_, i) => `SomeRatherLongName${i}`);
  const object = <ts.InterfaceExpression>a: 1;</ts.InterfaceExpression>;
  const types = [2, 6].flatMap((count) => [
    <ts.UnionType types={names(count)} />,
    <ts.UnionType types={[...names(count), <ts.FunctionType />, <ts.UnionType types={names(2)} />]} />,
    <ts.IntersectionType types={names(count)} />,
    <ts.TupleType types={names(count)} />,
    <ts.ArrayType>
      <ts.UnionType types={names(count)} />
    </ts.ArrayType>,
    <ts.ArrayType>
      <ts.IntersectionType types={names(2)} />
    </ts.ArrayType>,
    <ts.InterfaceExpression>
      <ts.InterfaceMember name="a" type={<ts.UnionType types={names(count)} />} />;
    </ts.InterfaceExpression>,
  ]);
  types.push(
    <ts.UnionType types={[object, "null"]} />,
    <ts.UnionType types={[object, object]} />,
    <ts.IntersectionType types={["A", object]} />,
    <ts.UnionType types={[]} />,
  );

  it.each(types.map((type) => [type]))("case %#", async (type) => {
    const text = renderString(
      <ts.TypeDeclaration name="T" typeParameters={["U"]}>
        {type}
      </ts.TypeDeclaration>,
      { insertFinalNewLine: true },
    );
    expect(text).toBe(await format(text, { parser: "typescript" }));
  });
});

it("writes a JSDoc on one line where it is asked to and fits", () => {
  expect(
    <ts.FormatOptions value={{ oneLineDocs: true }}>
      <List>
        <ts.VarDeclaration name="a" doc="Short.">
          1
        </ts.VarDeclaration>
        <ts.VarDeclaration name="b" doc={["One.", "Two."]}>
          1
        </ts.VarDeclaration>
      </List>
    </ts.FormatOptions>,
  ).toRenderTo("/** Short. */\nconst a = 1\n/**\n * One.\n *\n * Two.\n */\nconst b = 1");
});

it("nests 200 declarations", () => {
  const keys = Array.from({ length: 200 }, () => refkey());
  const Level = (props) =>
    props.depth === 200 ? (
      code`return ${keys[0]}.name;`
    ) : (
      <>
        <ts.FunctionDeclaration name="f" refkey={keys[props.depth]} returnType="string">
          <Level depth={props.depth + 1} />
        </ts.FunctionDeclaration>
        {props.depth === 0 ? "export const actual = " : "return "}
        {keys[props.depth]}();
      </>
    );
  expect(
    run(
      <File>
        <Level depth={0} />
      </File>,
    ).actual,
  ).toBe("f");
});

it("has every component in /stc, and a test wrapper", () => {
  const components = Object.keys(ts).filter((name) => /^[A-Z]/.test(name) && !/^TS(?!Config)/.test(name));
  expect(Object.keys(stc).sort()).toEqual(components.sort());
  const { Wrapper, defkey } = createTSTestWrapper();
  expect(
    <Wrapper>{stc.VarDeclaration({ name: "x", type: defkey("Pet") }).code`new ${defkey("Pet")}()`}</Wrapper>,
  ).toRenderTo("const x: Pet = new Pet()");
});
