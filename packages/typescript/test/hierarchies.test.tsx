// Inherited members, and the order in which modules and declarations load.
import { code, For, memberRefkey, Output, refkey, render } from "@pewter-js/core";
import { compileTypeScript, filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Actual, errorsOf, File, policy, run } from "./programs.js";

const {
  ClassDeclaration: Class,
  ClassField: Field,
  ClassMethod: Method,
  NewExpression: New,
  VarDeclaration: Var,
} = ts;
const [a, b, c] = [refkey(), refkey(), refkey()];

describe("an inherited member", () => {
  const names = (base, sub, props?) =>
    run(
      <>
        <File path="base.ts">
          <Class export name="Base" refkey={a} {...props} children={base} />
        </File>
        <File path="middle.ts">
          <Class export name="Middle" refkey={b} {...props} extends={code`${a}`} />
        </File>
        <File>
          <Class name="Sub" refkey={c} extends={b} children={sub} />
          <Actual>
            {"{ ..."}
            <New target={c} />
            {" }"}
          </Actual>
        </File>
      </>,
      policy(),
    ).actual;

  it.each([
    [{ name: "request" }, { name: "Request", safeName: true }, { request: 1, request_2: 2 }],
    [{ name: "Request", safeName: true }, { name: "request" }, { request_2: 1, request: 2 }],
    [
      { name: "a_b", safeName: true },
      { name: "a-b", safeName: true },
      { aB: 1, aB_2: 2 },
    ],
    [
      { name: "own", private: true },
      { name: "own", safeName: true },
      { own: 1, own_2: 2 },
    ],
    [{ name: "user_id" }, { name: "userId" }, { user_id: 1, userId: 2 }],
    [{ name: "user_id" }, { name: "user_id" }, { userId: 2 }],
    [{ name: "user_id" }, { name: "user_id", safeName: true }, { userId: 2 }],
    [{ name: "user_id" }, { name: "userId", override: true }, { userId: 2 }],
  ])("%j and %j give %j", (above, below, expected) =>
    expect(
      names(
        <Field {...above} type="number">
          1
        </Field>,
        <Field {...below} type="number">
          2
        </Field>,
      ),
    ).toEqual(expected),
  );

  it("counts in interfaces, and for the classes that implement them", () => {
    const { actual } = run(
      <File>
        <ts.InterfaceDeclaration name="A" refkey={a} typeParameters={["T"]}>
          <ts.InterfaceMember name="user_id" type="T" />
        </ts.InterfaceDeclaration>
        <ts.InterfaceDeclaration name="B" refkey={b} extends={code`${a}<number>`}>
          <ts.InterfaceMember name="userId" type="string" />
        </ts.InterfaceDeclaration>
        <Class name="C" refkey={c} implements={[code`${a}<1>`]}>
          <Field name="user_id" type="1">
            1
          </Field>
        </Class>
        <Actual>
          Object.keys(
          <New target={c} />)
        </Actual>
      </File>,
      policy(),
    );
    expect(actual).toEqual(["user_id"]);
  });

  it("of a library is avoided by a safe name", () => {
    const descriptor = { ".": { named: [{ name: "Emitter", instanceMembers: ["emit"] }] } };
    const { Emitter } = ts.createPackage({ name: "events", version: "1", descriptor });
    const tree = (
      <File>
        <Class name="A" extends={Emitter}>
          <Method safeName name="Emit" />
        </Class>
      </File>
    );
    expect(filesOf(render(<Output {...policy()} children={tree} />))["main.ts"]).toContain("emit_2() {}");
  });
});

describe("a reference that is needed at load", () => {
  const later = <Class name="Later" refkey={a} />;
  const messages = (tree) =>
    errorsOf(
      <File>
        {tree}
        {later}
      </File>,
    );

  it.each([
    <Class name="X" extends={a} />,
    <Class name="X" typeParameters={["T"]} extends={code`mixin(${a})`} />,
    <Class name="X" decorators={[code`use(${a})`]} />,
    <Class name="X">
      <Field static name="x" type="unknown">
        {a}
      </Field>
    </Class>,
    <Var name="X">
      <New target={a} />
    </Var>,
    <Var name="X">{code`object({ f: () => 1, b: array<string>(${a}) })`}</Var>,
    <Var name="X">
      <ts.ValueExpression jsValue={{ all: [a] }} />
    </Var>,
    <ts.NamespaceDeclaration name="N">
      <Var name="X">{a}</Var>
    </ts.NamespaceDeclaration>,
    <ts.EnumDeclaration name="X">
      <ts.EnumMember name="x" value={code`${a}.length`} />
    </ts.EnumDeclaration>,
  ])("to what is declared later is an error (%#)", (tree) =>
    expect(messages(tree)).toEqual([
      expect.stringMatching(/^main.ts needs "Later" while it loads, for "X", but declares it later/),
    ]),
  );

  it.each([
    <Var name="x">{code`() => ${a}`}</Var>,
    <Var name="x">{code`lazy(function () { return [1, ${a}]; })`}</Var>,
    <Var name="x">{code`{ get m() { return ${a}; }, n(p = ${a}, q: ${a}): ${a} {} }`}</Var>,
    <Var name="x">{code`false && ${a}`}</Var>,
    <Var name="x">{code`${a}Schema`}</Var>,
    <Var name="x">{code`new Map<string, ${a}>() as ${a}`}</Var>,
    <Var name="x">{code`["${a}", \`${a}\`, y.${a}, { ${a}: 1 }] /* ${a} */`}</Var>,
    <Var name="x">{code`class { p = ${a}; }`}</Var>,
    <Var name="x" type={a}>
      <ts.ArrowFunction expression={a} />
    </Var>,
    <Class name="X" implements={[a]}>
      <Field name="x">{a}</Field>
      <Method name="m">{a}</Method>
    </Class>,
    <>
      {"function f() {"}
      <Var name="x">{a}</Var>
      {"}"}
    </>,
    <>
      <Var name="x">{b}()</Var>
      <ts.FunctionDeclaration name="hoisted" refkey={b} />
    </>,
    <Class name="X" refkey={b}>
      <Field static name="x">
        <New target={b} />
      </Field>
    </Class>,
  ])("is not refused unless it is certain (%#)", (tree) => expect(messages(tree)).toEqual([]));

  const cycle = (main) => (
    <Output>
      <File path="shape.ts">
        <Class export name="Shape" refkey={a}>
          <Method static name="parse">
            return <New target={b} />;
          </Method>
        </Class>
      </File>
      <File path="circle.ts">
        <Class export name="Circle" refkey={b} extends={a} />
      </File>
      <File>
        <Actual>{main}.name</Actual>
      </File>
    </Output>
  );

  it("round a cycle is an error that shows the chain", () =>
    expect(() => render(cycle(a))).toThrow(
      "if main.ts is imported first: main.ts → shape.ts → circle.ts → shape.ts.",
    ));

  it("is a warning if the cycle goes through what may be only a type", () => {
    const tree = (
      <Output>
        <File path="shape.ts">
          <Class export name="Shape" refkey={a}>
            <Method name="m">return this as unknown as {b};</Method>
          </Class>
        </File>
        <File path="circle.ts">
          <Class export name="Circle" refkey={b} extends={a} />
        </File>
      </Output>
    );
    expect(render(tree).diagnostics).toMatchObject([{ severity: "warning" }]);
  });

  it("is a warning if only another entry would crash", () => {
    expect(render(cycle(b)).diagnostics).toMatchObject([{ severity: "warning" }]);
    expect(run(cycle(b)).actual).toBe("Circle");
  });
});

const members = fc.uniqueArray(
  fc.record({
    name: fc.constantFrom("user_id", "userId", "UserId", "user-id", "userId_2", "then"),
    safeName: fc.boolean(),
  }),
  { selector: ({ name }) => name, maxLength: 3 },
);
const classes = fc.array(
  fc.record({
    file: fc.nat(2),
    rank: fc.nat(9),
    base: fc.nat(),
    uses: fc.option(fc.nat(), { freq: 2 }),
    members,
  }),
  { minLength: 2, maxLength: 5 },
);

/** Each field holds a number of its own. A class has, for each given name, that of its nearest ancestor with one. */
function hierarchy(given, directory) {
  const all = given.map((each, i) => ({ ...each, i, base: i > 0 ? each.base % i : undefined }));
  const key = (...seeds) => refkey(all, ...seeds);
  const fieldsOf = ({ i, base, members }) =>
    new Map([
      ...(base === undefined ? [] : fieldsOf(all[base])),
      ...members.map(({ name }, m) => [name, [i, m]]),
    ]);
  const tree = (
    <Output {...policy()} basePath={directory}>
      <For each={[0, 1, 2]}>
        {(file) => (
          <File path={`f${file}.ts`}>
            <For
              each={all
                .filter((each) => each.file === file)
                .sort((x, y) => x.i + (x.rank ? 0 : -9) - y.i - (y.rank ? 0 : -9))}
            >
              {({ i, base, uses, members }) => (
                <Class export name={`C${i}`} refkey={key(i)} extends={base !== undefined && key(base)}>
                  {members.map((member, m) => (
                    <Field {...member} refkey={key(i, m)} type="number" children={i * 10 + m} />
                  ))}
                  {uses !== null && (
                    <Method name={`use${i}`} returnType="unknown">
                      return {key(uses % all.length)};
                    </Method>
                  )}
                </Class>
              )}
            </For>
          </File>
        )}
      </For>
      <File>
        <For each={all} semicolon>
          {({ i }) => (
            <Var name={`o${i}`} refkey={key("o", i)}>
              <New target={key(i)} />
            </Var>
          )}
        </For>
        <Actual>
          <ts.ValueExpression
            jsValue={all.map((each) =>
              [...fieldsOf(each).values()].map(([i, m]) => memberRefkey(key("o", each.i), key(i, m))),
            )}
          />
        </Actual>
      </File>
    </Output>
  );
  return { tree, expected: all.map((each) => [...fieldsOf(each).values()].map(([i, m]) => i * 10 + m)) };
}

it("random hierarchies over several files compile and run, or are refused because they would crash", () => {
  const cases = fc.sample(classes, propertyRuns(80)).map((given, n) => {
    const { tree, expected } = hierarchy(given, `case${n}`);
    const output = render(tree, { errors: "report" });
    const errors = output.diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ message }) => message);
    return { files: filesOf(output), main: `case${n}/main.ts`, expected, errors };
  });
  const program = compileTypeScript(Object.assign({}, ...cases.map(({ files }) => files)));
  for (const { files, main, expected, errors } of cases) {
    const shown = Object.values(files).join("\n");
    if (errors.length > 0) {
      expect(
        errors.filter((message) => !message.includes("while it loads")),
        shown,
      ).toEqual([]);
      expect(() => program.load(main), shown).toThrow("before initialization");
    } else {
      expect(
        program.errors.filter((error) => error.startsWith(main.slice(0, -7))),
        shown,
      ).toEqual([]);
      expect(program.load(main).actual, shown).toEqual(expected);
    }
  }
  const refused = cases.filter(({ errors }) => errors.length > 0).length;
  expect(Math.min(refused, cases.length - refused)).toBeGreaterThan(10);
});
