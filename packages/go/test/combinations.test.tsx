// Components inside one another, and data that leaves a part out.
import { type Children, code, Keep, refkey, Show } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it } from "vitest";
import { body, Probe, run } from "./programs.js";

const [a, b, c] = [refkey(), refkey(), refkey()];
const nothing = <Show when={false}>1</Show>;
const inFunction = (children: Children) =>
  body(<go.FunctionDeclaration name="f">{children}</go.FunctionDeclaration>);

describe("what prints nothing", () => {
  it("takes its punctuation with it", (context) => {
    const { Sprint } = go.std.fmt;
    const { results, files } = run(
      context,
      <go.SourceFile path="a.go" package="main">
        <go.FunctionDeclaration name="next" refkey={b} returns={[nothing, "int"]}>
          return 7
        </go.FunctionDeclaration>
        <go.FunctionDeclaration name="rest" returns={nothing} />
        <go.StructTypeDeclaration name="Row">
          <go.StructMember name="Note" type="string" tag={{ db: undefined, xml: "n" }} />
        </go.StructTypeDeclaration>
        <Probe
          id="all"
          setUp={[
            <go.VariableDeclaration name="count" type="int" refkey={a}>
              {nothing}
            </go.VariableDeclaration>,
            <go.FunctionCallExpression target={b} args={[nothing, nothing]} multiline />,
            <go.IfStatement init={nothing} condition="false" />,
          ]}
        >
          <go.CompositeLiteral
            type="[]any"
            elements={[
              nothing,
              a,
              <go.FunctionCallExpression target={Sprint} args={["1", nothing, "3", nothing]} />,
            ]}
          />
        </Probe>
      </go.SourceFile>,
      ["all"],
    );
    expect(results.all).toEqual([0, "1 3"]);
    expect(files["a.go"]).toContain('Note string `xml:"n"`');
  });

  it("takes a spread's dots, and a constant's type, with it", () => {
    const call = (last: Children) =>
      inFunction(<go.FunctionCallExpression target="log" args={["row", last]} spread />);
    for (const last of [nothing, false]) expect(call(last)).toContain("log(row)");
    expect(call("more")).toContain("log(row, more...)");
    expect(
      body(
        <go.VariableDeclarationGroup const>
          <go.VariableDeclaration name="x" type="int" children="iota" />
          <go.VariableDeclaration name="y" type={nothing} children={nothing} />
        </go.VariableDeclarationGroup>,
      ),
    ).toContain("\tX int = iota\n\tY\n");
  });

  it("is an error where a type or a value is needed", () => {
    expect(() =>
      body(<go.StructTypeDeclaration name="s" children={<go.StructMember name="x" type={nothing} />} />),
    ).toThrow('The field "x" has no type');
    expect(() =>
      body(<go.FunctionDeclaration name="f" parameters={[{ name: "x", type: nothing }]} />),
    ).toThrow('The parameter "x" has no type');
    expect(() => inFunction(<go.VariableDeclaration name="x">{nothing}</go.VariableDeclaration>)).toThrow(
      '"x" has no value',
    );
    expect(() =>
      body(
        <go.VariableDeclarationGroup const>
          <go.VariableDeclaration name="timeout" jsValue={30} />
          <go.VariableDeclaration name="retries" jsValue={undefined} />
        </go.VariableDeclarationGroup>,
      ),
    ).toThrow('"retries" has no value');
  });
});

describe("a local variable", () => {
  it("may be the init of a statement, and lasts to the last else", (context) => {
    const n = (key: typeof a, value: Children) => (
      <go.VariableDeclaration name="n" refkey={key}>
        {value}
      </go.VariableDeclaration>
    );
    const [i, s] = [refkey(), refkey()];
    const { results } = run(
      context,
      <go.SourceFile path="a.go" package="main">
        <Probe
          id="sum"
          setUp={[
            "sum := 0",
            <go.IfStatement init={n(a, "1")} condition={code`${a} > 1`} />,
            <go.ElseIfClause init={n(b, code`${a} + 1`)} condition={code`${b} > 2`} />,
            <go.ElseClause>{code`sum += ${a}*10 + ${b}`}</go.ElseClause>,
            <go.IfStatement init={<go.VariableDeclaration name="n" jsValue={100} />} condition="n > 0">
              sum += n
            </go.IfStatement>,
            <go.ForStatement
              init={<go.VariableDeclaration name="i" refkey={i} type="uint8" jsValue={255} />}
              condition={code`${i} != 1`}
              post={code`${i}++`}
            >
              sum += 1000
            </go.ForStatement>,
            <go.SwitchStatement
              init={<go.VariableDeclaration name="n" refkey={s} type="float64" children="1" />}
              expression={code`${s} / 2`}
            >
              <go.CaseClause expressions={[nothing, "0.5"]}>sum += 10000</go.CaseClause>
            </go.SwitchStatement>,
          ]}
        >
          sum
        </Probe>
      </go.SourceFile>,
      ["sum"],
    );
    expect(results.sum).toBe(12112);
  });

  it("cannot be used before its declaration has ended", () => {
    const declared = (value: Children) => <go.VariableDeclaration name="x" refkey={a} children={value} />;
    for (const children of [
      [code`println(${a})`, declared("1")],
      declared(<go.FunctionLiteral>{a}()</go.FunctionLiteral>),
    ])
      expect(() => inFunction(children)).toThrow('refers to "x" before its declaration has ended');
  });

  it("is read outside a keep, whose content the user may replace", () => {
    const kept = [
      <go.VariableDeclaration name="x" refkey={a} jsValue={1} />,
      <Keep id="k">println({a})</Keep>,
    ];
    expect(inFunction(kept)).toContain("\t_ = x\n");
    expect(inFunction([kept, code`println(${a})`])).not.toContain("_ = x");
  });
});

describe("cycles", () => {
  const table = <go.VariableDeclaration name="table" refkey={a} children={code`[]func(){${b}}`} />;
  const calling = (name: string, key: typeof a, other: Children) => (
    <go.FunctionDeclaration name={name} refkey={key}>
      println({other})
    </go.FunctionDeclaration>
  );

  it("shows how a variable's value leads back to it", () => {
    expect(() => body([calling("step", b, c), calling("help", c, a), table])).toThrow(
      "- Table refers to Step, in a.go\n- Step refers to Help, in a.go\n- Help refers to Table, in a.go",
    );
  });

  it("lets the functions of a variable call each other", () => {
    expect(body([calling("step", b, c), calling("help", c, b), table])).toContain(
      "var Table = []func(){Step}",
    );
  });

  it("says what suits aliases and interfaces", () => {
    expect(() => body(<go.TypeDeclaration alias name="tree" refkey={a} children={["[]", a]} />)).toThrow(
      "Tree is an alias that names itself",
    );
    expect(() =>
      body(
        <go.InterfaceTypeDeclaration
          name="i"
          refkey={a}
          children={<go.InterfaceEmbed>{a}</go.InterfaceEmbed>}
        />,
      ),
    ).toThrow("I embeds itself");
  });
});

describe("members from another type", () => {
  const admin = (alias: boolean) =>
    body([
      <go.StructTypeDeclaration name="user" refkey={a}>
        <go.StructMember name="string" type="string" />
      </go.StructTypeDeclaration>,
      <go.TypeDeclaration name="admin" alias={alias} refkey={b} children={a} />,
      <go.FunctionDeclaration name="string" receiver={{ type: b }} />,
    ]);

  it("names a field apart from a method of an alias, and refuses one of a new type", () => {
    expect(admin(true)).toContain('String_2 string `json:"string"`');
    expect(() => admin(false)).toThrow("Admin has a method String, and from User a field of that name");
  });

  it("refuses two methods of an interface that only recasing makes one", () => {
    const user = (name: string) =>
      body([
        <go.InterfaceTypeDeclaration
          name="base"
          refkey={a}
          children={<go.InterfaceFunction name="get_id" />}
        />,
        <go.InterfaceTypeDeclaration name="user">
          <go.InterfaceEmbed>{a}</go.InterfaceEmbed>
          <go.InterfaceFunction name={name} />
        </go.InterfaceTypeDeclaration>,
      ]);
    expect(() => user("getId")).toThrow("are both GetID");
    expect(user("get_id")).toContain("\tBase\n\tGetID()\n");
  });
});

describe("values and layout", () => {
  it("refuses data that an array or an interface cannot hold", () => {
    const typed = (type: Children, value: unknown) =>
      body([
        <go.InterfaceTypeDeclaration name="shape" refkey={a} />,
        <go.VariableDeclaration name="x" type={type} jsValue={value} />,
      ]);
    expect(() => typed("[2]int", [1, 2, 3])).toThrow("3 elements for an array of 2");
    expect(() => typed(a, { side: 1 })).toThrow("data for an interface");
    expect(typed("[...]int", [1, 2, 3])).toContain("{1, 2, 3}");
  });

  it("writes the standard maps, block comments and literals in headers as Go wants them", (context) => {
    const data = {
      created_at: { a: "s", description: [1] },
      id: true,
      tags: [null, "a long text", "and more"],
    };
    const { results } = run(
      context,
      <go.SourceFile path="a.go" package="main">
        <go.StructTypeDeclaration
          name="Ref"
          typeParameters={[{ name: "P", constraint: <go.Pointer>int</go.Pointer> }]}
        />
        <go.FunctionDeclaration name="f">
          <go.BlockComment>One.</go.BlockComment>
          <go.BlockComment>Two.</go.BlockComment>
          <go.FunctionCallExpression
            target="println"
            args={[
              [<go.BlockComment>n</go.BlockComment>, "1"],
              ["2", <go.BlockComment>m</go.BlockComment>],
            ]}
          />
          <go.ForStatement index="k" range={<go.ValueExpression jsValue={data} />} />
          <go.IfStatement init={<go.VariableDeclaration name="m" jsValue={data} />} condition="m == nil" />
        </go.FunctionDeclaration>
        <Probe id="header">
          <go.ValueExpression type={go.std.net.http.Header} jsValue={{ "Content-Type": ["text/plain"] }} />
        </Probe>
      </go.SourceFile>,
      ["header"],
    );
    expect(results.header).toEqual({ "Content-Type": ["text/plain"] });
  });
});
