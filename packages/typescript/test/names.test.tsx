import { code, For, List, memberRefkey, namekey, refkey, StatementList } from "@pewter-js/core";
import { d } from "@pewter-js/core/testing";
import * as ts from "@pewter-js/typescript";
import { propertyRuns } from "@pewter-js/tooling/judges";
import { camelCase, pascalCase } from "change-case";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Actual, errorsOf, File, policy, run } from "./programs.js";

const [a, b, c, e] = [refkey(), refkey(), refkey(), refkey()];

const HOSTILE = (
  "abstract accessor any arguments as assert asserts async await bigint boolean break case catch class const constructor continue debugger declare " +
  "default delete do else enum eval export exports extends false finally for from function get global globalThis if implements import in infer " +
  "instanceof interface intrinsic is keyof let module namespace never new null number object of out override package private protected prototype public " +
  "readonly require return satisfies set static string super switch symbol this throw true try type typeof undefined unique unknown using var void while with " +
  "yield NaN Infinity Object Array Promise __proto__ name length 3d 0 -1 1.5 1e21 a-b a.b é 名前 💥 $ _ * \\ \" ' `"
)
  .split(" ")
  .concat("", " ", "a\nb", "a\u2028b", "a\u200db", "\ud800");

describe.each([
  ["no policy", () => ({})],
  ["the policy", policy],
])("every hostile name, with %s", (_, props) => {
  /** One file for each name. `program` must give the value 1 by way of the name. */
  function everyName(program) {
    const keys = HOSTILE.map(() => refkey());
    const files = HOSTILE.map((name, i) => {
      const { library, statements, value } = program(name, refkey(), refkey());
      return (
        <>
          <File path={`library${i}.ts`}>{library}</File>
          <File path={`use${i}.ts`}>
            {statements}
            <ts.VarDeclaration export name="result" refkey={keys[i]}>
              {value}
            </ts.VarDeclaration>
          </File>
        </>
      );
    });
    const { actual } = run(
      <>
        {files}
        <File>
          <Actual>
            <ts.ValueExpression jsValue={keys} />
          </Actual>
        </File>
      </>,
      props(),
    );
    expect(HOSTILE.filter((_, i) => actual[i] !== 1)).toEqual([]);
  }

  it("is an imported variable", () =>
    everyName((name, key) => ({
      library: (
        <ts.VarDeclaration export name={name} refkey={key}>
          1
        </ts.VarDeclaration>
      ),
      value: key,
    })));

  it("is a default function and its parameter", () =>
    everyName((name, key, inner) => ({
      library: (
        <ts.FunctionDeclaration
          default
          name={name}
          refkey={key}
          parameters={[{ name, type: "number", refkey: inner }]}
        >
          return {inner};
        </ts.FunctionDeclaration>
      ),
      value: code`${key}(1)`,
    })));

  it("is a class and its type parameter", () =>
    everyName((name, key, inner) => ({
      library: (
        <ts.ClassDeclaration export name={name} refkey={key} typeParameters={[{ name, refkey: inner }]}>
          one = 1; other?: {inner};
        </ts.ClassDeclaration>
      ),
      statements: (
        <ts.VarDeclaration name="made" type={code`${key}<string>`}>
          new {key}()
        </ts.VarDeclaration>
      ),
      value: "made.one",
    })));

  it("is an interface, an alias and a namespace", () =>
    everyName((name, key, inner) => ({
      library: (
        <List>
          <ts.InterfaceDeclaration export name={name} refkey={inner}>
            one: 1
          </ts.InterfaceDeclaration>
          <ts.NamespaceDeclaration export name={name}>
            <ts.TypeDeclaration export name={name} refkey={key}>
              {inner}
            </ts.TypeDeclaration>
          </ts.NamespaceDeclaration>
        </List>
      ),
      value: code`({ one: 1 } satisfies ${key} & ${inner}).one`,
    })));

  it("is an enum and its member", () =>
    everyName((name, key) => ({
      library: (
        <ts.EnumDeclaration export name={name}>
          <ts.EnumMember name={name} refkey={key} jsValue={1} />
        </ts.EnumDeclaration>
      ),
      value: key,
    })));

  it("is a catch parameter and a loop variable", () =>
    everyName((name, key, inner) => ({
      statements: (
        <>
          let found: unknown;
          <ts.ForOfStatement variable={{ name, refkey: key }} expression="[1]">
            <ts.TryStatement>throw 0;</ts.TryStatement>
            <ts.CatchClause parameter={{ name, refkey: inner }}>
              found = {key} + ({inner} as number);
            </ts.CatchClause>
          </ts.ForOfStatement>
        </>
      ),
      value: "found",
    })));

  it("is a field, a private field and a property", () =>
    everyName((name, key, inner) => {
      const [holder, property] = [refkey(), refkey()];
      return {
        statements: (
          <StatementList>
            <ts.VarDeclaration name="literal">
              <ts.ObjectExpression>
                <ts.ObjectProperty name={name} refkey={property} jsValue={1} />
              </ts.ObjectExpression>
            </ts.VarDeclaration>
            <ts.ClassDeclaration name="Holder">
              <List>
                <ts.ClassField name={name} jsPrivate refkey={inner}>
                  {property}
                </ts.ClassField>
                <ts.ClassField name={name} refkey={key} type="number">
                  {inner}
                </ts.ClassField>
              </List>
            </ts.ClassDeclaration>
            <ts.VarDeclaration name="holder" refkey={holder}>
              new Holder()
            </ts.VarDeclaration>
          </StatementList>
        ),
        value: memberRefkey(holder, key),
      };
    }));

  it("is a method of an interface and of a class", () =>
    everyName((name, key, inner) => ({
      statements: (
        <StatementList>
          <ts.InterfaceDeclaration name="Shape">
            <ts.InterfaceMethod name={name} refkey={key} returnType="number" />
          </ts.InterfaceDeclaration>
          <ts.ClassDeclaration name="Thing" implements={["Shape"]}>
            <ts.ClassMethod name={name} returnType="number">
              return 1;
            </ts.ClassMethod>
          </ts.ClassDeclaration>
          <ts.VarDeclaration name="thing" type="Shape" refkey={inner}>
            new Thing()
          </ts.VarDeclaration>
        </StatementList>
      ),
      value: code`${memberRefkey(inner, key)}()`,
    })));
});

it("the policy's short cut for plain names agrees with change-case", () => {
  const { getName } = ts.createTSNamePolicy();
  const options = { prefixCharacters: "$_", suffixCharacters: "$_" };
  const agrees = fc.property(fc.string({ unit: fc.constantFrom(..."abz09_"), minLength: 1 }), (name) => {
    expect([getName(name, "variable"), getName(name, "class")]).toEqual(
      [camelCase(name, options), pascalCase(name, options)].map((recased) => recased.replace(/^\d/, "_$&")),
    );
  });
  fc.assert(agrees, propertyRuns(500));
});

it("the policy names a rest parameter and `this` as they are declared", () => {
  const { getName } = ts.createTSNamePolicy();
  expect(["...all_items", "...class", "this"].map((name) => getName(name, "parameter"))).toEqual([
    "...allItems",
    "...class_",
    "this",
  ]);
});

describe("clashes", () => {
  it("give an exported name to the export, and the alias to the import", () => {
    const { main, actual } = run(
      <>
        <File path="other.ts">
          <ts.VarDeclaration export name="x" refkey={a}>
            1
          </ts.VarDeclaration>
        </File>
        <File>
          <ts.VarDeclaration name="x" refkey={b}>
            {a} + 1
          </ts.VarDeclaration>
          <ts.VarDeclaration export name="x" refkey={c}>
            3
          </ts.VarDeclaration>
          <Actual>
            [{a}, {b}, {c}]
          </Actual>
        </File>
      </>,
    );
    expect(actual).toEqual([1, 2, 3]);
    expect(main).toBe(d`
      import { x as x_3 } from "./other.js";

      const x_2 = x_3 + 1;
      export const x = 3;
      export const actual = [x_3, x_2, x];

    `);
  });

  it("let a type and a value share a name, but not with a class", () => {
    const { main } = run(
      <File>
        <ts.InterfaceDeclaration name="Pet" />
        <ts.VarDeclaration name="Pet">1</ts.VarDeclaration>
        <ts.ClassDeclaration name="Pet" />
      </File>,
    );
    expect(main).toBe("interface Pet {};\nconst Pet = 1;\nclass Pet_2 {};\n");
  });

  it("hoist a var out of its block", () => {
    const { actual } = run(
      <File>
        <ts.VarDeclaration name="x" refkey={a}>
          1
        </ts.VarDeclaration>
        <ts.BlockScope>
          <ts.VarDeclaration var name="x" refkey={b}>
            2
          </ts.VarDeclaration>
        </ts.BlockScope>
        <Actual>
          [{a}, {b}]
        </Actual>
      </File>,
    );
    expect(actual).toEqual([1, 2]);
  });

  it("keep the given spelling of keys that recasing would make equal", () => {
    const { main } = run(
      <File>
        <ts.InterfaceDeclaration name="row">
          <For each={["user_id", "userId", "user-id", "full_name"]} semicolon>
            {(name) => <ts.InterfaceMember name={name} type="1" />}
          </For>
        </ts.InterfaceDeclaration>
      </File>,
      policy(),
    );
    expect(main).toBe('interface Row {\n  user_id: 1;\n  userId: 1;\n  "user-id": 1;\n  fullName: 1\n};\n');
  });

  it("number a member only if it has safeName", () => {
    const methods = (safeName) => (
      <File>
        <ts.ClassDeclaration name="Api">
          <For each={["get-pet", "get-pet"]}>
            {(name) => <ts.ClassMethod name={name} safeName={safeName} />}
          </For>
        </ts.ClassDeclaration>
      </File>
    );
    expect(run(methods(true)).main).toBe("class Api {\n  get_pet() {}\n  get_pet_2() {}\n};\n");
    expect(errorsOf(methods(false))).toEqual([
      expect.stringContaining('main.ts declares the member "get-pet" twice'),
    ]);
  });

  it("leave a namekey that opts out as it is", () => {
    const fixed = namekey("x", { ignoreNameConflict: true });
    const { main } = run(
      <File>
        <ts.InterfaceDeclaration name="x" />
        <ts.InterfaceDeclaration name={fixed} />
      </File>,
    );
    expect(main).toBe("interface x {};\ninterface x {};\n");
  });
});

describe("capture", () => {
  const outer = (
    <ts.VarDeclaration export name="limit" refkey={a}>
      100
    </ts.VarDeclaration>
  );

  it("gives each function the same new name", () => {
    const shadowing = (key) => (
      <ts.FunctionDeclaration name="f" parameters={[{ name: "limit", type: "1", refkey: key }]}>
        return {key} + {a};
      </ts.FunctionDeclaration>
    );
    expect(
      run(
        <File>
          {outer}
          {shadowing(b)}
          {shadowing(c)}
        </File>,
      ).main.match(/limit_\d/g),
    ).toEqual(Array(4).fill("limit_2"));
  });

  it("is refused, naming both, if the inner name has no refkey", () => {
    const tree = (
      <File>
        {outer}
        <ts.FunctionDeclaration name="f" parameters={["limit"]}>
          return {a};
        </ts.FunctionDeclaration>
      </File>
    );
    expect(errorsOf(tree)).toEqual([
      'main.ts refers to "limit", but there an inner "limit" of <FunctionDeclaration> hides it.\n' +
        "Give the inner one a refkey and refer to it by that, so that it can be renamed.",
    ]);
  });

  it("renames a private outer name that an enum's member hides", () => {
    const { actual } = run(
      <File>
        <ts.VarDeclaration name="size" refkey={a}>
          7
        </ts.VarDeclaration>
        <ts.EnumDeclaration name="Limits">
          <ts.EnumMember name="size" refkey={b} value={a} />
        </ts.EnumDeclaration>
        <Actual>{b}</Actual>
      </File>,
    );
    expect(actual).toBe(7);
  });

  it("qualifies a global only where it is hidden", () => {
    const { main, actual } = run(
      <File>
        <ts.FunctionDeclaration name="f" refkey={e} parameters={{ Map: "number" }}>
          return <ts.ValueExpression jsValue={new Map([[1, 2]])} />;
        </ts.FunctionDeclaration>
        <Actual>
          [{e}(0), new {ts.globals.Map}()]
        </Actual>
      </File>,
    );
    expect(actual).toEqual([new Map([[1, 2]]), new Map()]);
    expect(main.match(/new \S*Map/g)).toEqual(["new globalThis.Map", "new Map"]);
  });

  it("does not alias an import for a global that only a comment, string or member names", () => {
    const { main } = run(
      <>
        <File path="models.ts">
          <ts.ClassDeclaration export name="Error" refkey={a} />
        </File>
        <File>
          <ts.VarDeclaration name="x" doc="An Error">
            [{a}, "Error", globalThis.Error]
          </ts.VarDeclaration>
        </File>
      </>,
    );
    expect(main).toContain('import { Error } from "./models.js";');
  });
});
