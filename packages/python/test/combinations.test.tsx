// Components inside one another, and data that leaves a part out.
import { type Children, code, For, refkey, Show } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { hasPython } from "@pewter-js/tooling/python";
import { describe, expect, it } from "vitest";
import { expectClean, generate, run } from "./programs.js";

const lacksPydantic = !hasPython("pydantic_core");
const inModule = (children: Children) => generate(<py.SourceFile path="m.py">{children}</py.SourceFile>);
const Field = py.VariableDeclaration;

describe("an alias that must be a string", () => {
  const [node, group, leaf] = [refkey(), refkey(), refkey()];
  const alias = (
    <py.TypeAliasDeclaration name="Node" refkey={node}>
      <py.UnionTypeExpression children={[group, leaf]} />
    </py.TypeAliasDeclaration>
  );
  const model = (name: string, key: typeof node | undefined, field: string, type: Children) => (
    <py.PydanticClassDeclaration name={name} refkey={key}>
      <Field name={field} type={type} />
    </py.PydanticClassDeclaration>
  );
  const [groups, leaves] = [
    model("Group", group, "items", code`list[${node}]`),
    model("Leaf", leaf, "x", "int"),
  ];
  // Its own `Leaf` is not the one that the alias means.
  const user = [model("Leaf", undefined, "x", "int"), model("Doc", undefined, "root", code`${node} | None`)];

  it.for([
    { node: [alias, groups, leaves], doc: user },
    { node: alias, group: groups, leaf: leaves, doc: user },
  ])("means the same to pydantic in every module %#", (modules, context) => {
    context.skip(lacksPydantic, "pydantic 2 is not installed");
    const files = generate(
      Object.entries(modules).map(([name, children]) => (
        <py.SourceFile path={`${name}.py`} children={children} />
      )),
    );
    expectClean(files);
    for (const first of Object.keys(modules)) {
      const script = `import ${first}, doc\nleaf = doc.Doc(root={"items": [{"x": 1}]}).root.items[0]\nprint(leaf, type(leaf) is doc.Leaf)`;
      expect(run(context, files, script)).toBe("x=1 False");
    }
  });

  it("is refused where a model that uses it would stand in for its namesake", () => {
    expect(() =>
      generate([
        <py.SourceFile path="node.py" children={[alias, groups, leaves]} />,
        <py.SourceFile path="doc.py" children={model("Leaf", undefined, "parent", group)} />,
      ]),
    ).toThrow('uses the alias Node of node.py, where pydantic would take "Leaf" for that model too');
  });

  it("does not make a string of a generic alias that uses it", (context) => {
    context.skip(lacksPydantic, "pydantic 2 is not installed");
    const [item, page] = [refkey(), refkey()];
    const files = inModule([
      [alias, groups, leaves],
      <py.TypeVarDeclaration name="T" refkey={item} />,
      <py.TypeAliasDeclaration name="Page" refkey={page} children={code`dict[${item}, ${node}]`} />,
      model("Doc", undefined, "page", code`${page}[str]`),
    ]);
    expect(run(context, files, "import m; print(m.Doc(page={'a': {'x': 1}}))")).toBe("page={'a': Leaf(x=1)}");
  });

  it("needs no library where there is no model", () => {
    const files = inModule([
      alias,
      <py.ClassDeclaration name="Group" refkey={group} />,
      <py.ClassDeclaration name="Leaf" refkey={leaf} />,
    ]);
    expectClean(files);
    expect(files["m.py"]).toContain('from typing import TypeAlias\n\nNode: TypeAlias = "Group | Leaf"');
  });
});

describe("members", () => {
  it("takes instance variables of one given name for one attribute", (context) => {
    const [declared, assigned] = [refkey(), refkey()];
    const files = inModule(
      <py.ClassDeclaration name="Counter">
        <Field name="hitCount" type="int" refkey={declared} />
        <py.MethodDeclaration name="__init__">
          <Field instanceVariable name="hitCount" refkey={assigned} jsValue={1} />
          <Field instanceVariable name="hit_count" jsValue={5} />
        </py.MethodDeclaration>
        <py.MethodDeclaration name="get">{code`return ${declared} + ${assigned}`}</py.MethodDeclaration>
      </py.ClassDeclaration>,
    );
    expect(run(context, files, "import m; print(m.Counter().get())")).toBe("2");
  });

  it("names a method after plain fields by a method's rules", (context) => {
    const files = inModule(
      <py.DataclassDeclaration name="Row">
        <Field name="n" type="int" />
        <py.MethodDeclaration name="__post_init__">self.n += 1</py.MethodDeclaration>
      </py.DataclassDeclaration>,
    );
    expect(run(context, files, "import m; print(m.Row(n=1))")).toBe("Row(n=2)");
  });

  it("gives an override the wire name of a base that comes later in the tree", () => {
    const base = refkey();
    const files = generate([
      <py.SourceFile path="cat.py">
        <py.DataclassDeclaration
          name="Cat"
          bases={[base]}
          children={<Field name="kind" type="str" jsValue="cat" />}
        />
      </py.SourceFile>,
      <py.SourceFile path="base.py">
        <py.DataclassDeclaration
          name="Base"
          refkey={base}
          children={<Field name="kind" type="str" wireName="@type" />}
        />
      </py.SourceFile>,
    ]);
    expect(files["cat.py"]).toContain('field(default="cat", metadata={"wire_name": "@type"})');
  });

  it("refuses a named tuple's required field after a default", () => {
    const fields = [<Field name="a" type="int" jsValue={1} />, <Field name="b" type="int" />];
    expect(() =>
      inModule(<py.ClassDeclaration name="Row" bases={[py.typingModule.NamedTuple]} children={fields} />),
    ).toThrow('the required field "b" follows "a"');
  });

  it("lets no required field take a base's default", (context) => {
    const base = refkey();
    const classes = (fieldOptions?: Record<string, Children>) =>
      inModule([
        <py.DataclassDeclaration
          name="Base"
          refkey={base}
          children={<Field name="id" type="int" jsValue={1} />}
        />,
        <py.DataclassDeclaration name="Sub" bases={[base]}>
          <Field name="id" type="int" fieldOptions={fieldOptions} />
        </py.DataclassDeclaration>,
      ]);
    expect(() => classes()).toThrow(
      'The field "id" of Sub has no default, but would take that of "id" of Base',
    );
    const script = "import m\ntry: m.Sub()\nexcept TypeError: print('required')";
    expect(run(context, classes({}), script)).toBe("required");
  });

  it("knows named tuples and class variables by their refkeys", (context) => {
    const { ClassVar, NamedTuple } = py.typingModule;
    const files = inModule([
      <py.ClassDeclaration name="Row" bases={[NamedTuple]}>
        <For each={["_id", "count"]}>{(name) => <Field name={name} type="int" />}</For>
      </py.ClassDeclaration>,
      <py.DataclassDeclaration name="Table">
        <Field name="columns" type={code`${ClassVar}[list[str]]`} jsValue={["a"]} />
      </py.DataclassDeclaration>,
    ]);
    expect(run(context, files, "import m; print(m.Row(1, 2), m.Table.columns)")).toBe(
      "Row(id=1, count_=2) ['a']",
    );
  });

  it("keeps a nested model from being taken for settings", () => {
    const nested = (
      <py.PydanticClassDeclaration name="Job" children={<py.PydanticClassDeclaration name="config" />} />
    );
    expect(inModule(nested)["m.py"]).toContain("class Config_(BaseModel)");
  });
});

it("refuses a module that a package or a library has the name of", () => {
  const model = <py.SourceFile path="a.py" children={<py.PydanticClassDeclaration name="A" />} />;
  expect(() => generate([<py.SourceFile path="user.py" />, <py.SourceFile path="user/a/b.py" />])).toThrow(
    "user.py and the package user/ would hide each other",
  );
  expect(() => generate(<py.PackageDirectory path="pydantic">{model}</py.PackageDirectory>)).toThrow(
    'would hide the library "pydantic"',
  );
});

it("leaves out the punctuation of what prints nothing", () => {
  const nothing = <Show when={false}>1</Show>;
  const call = (
    <py.FunctionCallExpression
      target="print"
      args={[nothing, "2", nothing]}
      kwargs={{ end: nothing, sep: "None" }}
    />
  );
  const files = inModule([
    <Field name="a" type="int" children={nothing} />,
    <Field name="b" children={nothing} />,
    <Field name="c" children={call} />,
  ]);
  expect(files["m.py"]).toContain("a: int\nb = None\nc = print(2, sep=None)\n");
});

it("lays out long alternatives and slices as ruff does", () => {
  const { Part } = py.MemberExpression;
  const bounds = [undefined, "-1", "x + 1", "x.y"];
  const slices = bounds.flatMap((start) =>
    bounds.flatMap((stop) => bounds.map((step) => ({ start, stop, step }))),
  );
  const states = [
    "waiting for payment",
    "waiting for delivery",
    "waiting for review",
    "waiting for a refund",
  ];
  expectClean(
    inModule(
      <py.FunctionDeclaration name="f" parameters={["x"]}>
        <py.MatchStatement subject="x">
          <py.CaseClause pattern={states.map((state) => JSON.stringify(state)).join(" | ")}>
            <For each={slices}>
              {(slice) => (
                <py.MemberExpression>
                  <Part id="x" />
                  <Part slice={slice} />
                </py.MemberExpression>
              )}
            </For>
          </py.CaseClause>
        </py.MatchStatement>
      </py.FunctionDeclaration>,
    ),
  );
});
