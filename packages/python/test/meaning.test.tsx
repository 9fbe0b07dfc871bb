// Code that Python would accept, or reject late, with another meaning than was declared.
import { type Children, code, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { hasPython } from "@pewter-js/tooling/python";
import { describe, expect, it } from "vitest";
import { expectClean, generate, run } from "./programs.js";

const {
  ClassDeclaration: Class,
  ClassEnumDeclaration: Enum,
  ClassMethodDeclaration: ClassMethod,
  DataclassDeclaration: Data,
  FunctionDeclaration: Def,
  MethodDeclaration: Method,
  PydanticClassDeclaration: Model,
  SourceFile: File,
  VariableDeclaration: Var,
} = py;
const key = (name: string) => refkey(name);
const [a, b] = [key("a"), key("b")];
const int = (name: string) => <Var name={name} type="int" />;
const maybe = (name: string) => <Var name={name} type={code`${key(name)} | None`} jsValue={null} />;
const match = (pattern: Children) => (
  <py.MatchStatement subject="x">
    <py.CaseClause pattern={pattern}>return True</py.CaseClause>
  </py.MatchStatement>
);

it("keeps the meaning of classes, enums, variables and exports", (context) => {
  const files = generate(
    <py.PackageDirectory path="p">
      <File path="m.py" headerComment={"type: ignore\nfmt: off # noqa"}>
        <Class name="repo" refkey={key("repo")} bases={[py.abcModule.ABC]}>
          <Method name="getUser" abstract />
          <Method name="dropUser" />
          <py.PropertyDeclaration name="size" abstract />
          <ClassMethod name="cached" decorators={[code`${py.functoolsModule.lru_cache}(8)`]}>
            return 1
          </ClassMethod>
          <ClassMethod
            name="placed"
            decorators={[py.builtinsModule.classmethod, "(lambda f: lambda c: f(c))"]}
          >
            return 2
          </ClassMethod>
        </Class>
        <Data name="impl" refkey={key("impl")} bases={[key("repo")]}>
          <Method name="get_user">return 3</Method>
          <Method name="drop_user" override>
            return 4
          </Method>
          <Var name="size" type="int" jsValue={5} />
        </Data>
        <Data name="till" bases={[py.abcModule.ABC]}>
          {int("register")}
          <Var name="one" initializer={code`${key("impl")}()`} />
          <Var name="two" initializer={<py.FunctionCallExpression target={key("impl")} />} />
          <Var name="three" initializer={code`${py.dataclassesModule.field}(default=3)`} />
        </Data>
        <Enum name="color" baseType="str" members={[{ name: "darkRed", refkey: key("red") }]} />
        <Enum name="state" members={[{ name: "a" }, { name: "b", jsValue: 5 }, { name: "c" }]} />
        <Def name="matches" parameters={["x"]}>
          {match(code`${key("red")} | ${key("impl")}()`)}
        </Def>
        <Var name="order" refkey={key("order")} jsValue={0} />
        <Def name="bump">{code`
          global ${key("order")}
          ${key("order")} += 1
          return ${key("order")}
        `}</Def>
        <Def name="read">{code`
          def inner():
              order = 2
          return dict(order=${key("order")})
        `}</Def>
      </File>
      <File path="order.py" />
    </py.PackageDirectory>,
  );
  expect(files["p/m.py"]).toMatch(/^# `type:` ignore\n# `fmt:` off # `noqa`\n/);
  const script = `
from p import *
i, s, t = Impl(), Till(register_=1), Till(register_=1)
print(i.cached(), i.placed(), i.get_user(), i.drop_user(), i.size, s.one is t.one, s.two is t.two, s.three)
print(Color.DARK_RED.value, [m.value for m in State], matches(i), matches(0), order_2, bump(), read())`;
  expect(run(context, files, script)).toBe(
    "1 2 3 4 5 False False 3\ndarkRed [1, 5, 6] True None 0 1 {'order': 1}",
  );
});

it("keeps the meaning of pydantic models", (context) => {
  context.skip(!hasPython("pydantic_core", "typing_extensions"), "pydantic 2 is not installed");
  const validator = code`${py.pydanticModule.field_validator}("${key("age")}")`;
  const files = generate(
    <py.PackageDirectory path="p">
      <File path="m.py">
        <py.TypedDictDeclaration name="D" refkey={key("d")} fields={[{ name: "n", type: "int" }]} />
        <Model name="user">
          <Var name="userAge" refkey={key("age")} type="int" />
          {[int("register"), maybe("d"), maybe("x")]}
          <ClassMethod name="double" parameters={["v"]} decorators={[validator]}>
            return v * 2
          </ClassMethod>
        </Model>
        <py.TypeVarDeclaration name="T" refkey={key("T")} />
        <Model name="page" refkey={key("page")} typeParameters={[key("T")]}>
          {int("items")}
        </Model>
        <Model name="pets" bases={[<py.TypeReference refkey={key("page")} typeArgs={["str"]} />]}>
          {int("Items")}
        </Model>
        <Model name="cats" bases={[code`${key("page")}[str]`]}>
          {int("Items")}
        </Model>
        <Model name="left" refkey={a}>
          {int("userId")}
        </Model>
        <Model name="right" refkey={b}>
          {int("user_id")}
        </Model>
        <Model name="both" bases={[a, b]} />
      </File>
      {["xy", "yz", "zy"].map(([name, next]) => (
        <File path={`${name}.py`}>
          <Data name={name} refkey={key(name)}>
            {maybe(next)}
          </Data>
        </File>
      ))}
    </py.PackageDirectory>,
  );
  const script = `
from p import *
print(User(user_age=2, register=1, d={"n": 1}, x={"y": {"z": {}}}).model_dump(by_alias=True))
print(*Pets.model_fields, *Cats.model_fields, Both.model_validate({"userId": 1, "user_id": 2}))`;
  expect(run(context, files, script)).toBe(
    "{'userAge': 4, 'register': 1, 'd': {'n': 1}, 'x': {'y': {'z': {'y': None}}}}\nitems items_ items items_ user_id=2 user_id_2=1",
  );
});

const constant = <Var name="ok" constant refkey={a} jsValue={200} />;
const variable = <Var name="n" refkey={a} jsValue={0} />;

it.each<[string, Children]>([
  ['"OK" would match anything', [constant, <Def name="f">{match(a)}</Def>]],
  ['"OK" would match anything', [constant, <Def name="f">{match(code`[1, ${a}]`)}</Def>]],
  ["Start the function with `global`", [variable, <Def name="f">{a} += 1</Def>]],
  [
    "Start the function with `global`",
    [
      variable,
      <Class name="A">
        <Method name="f">
          <py.IfStatement condition="1">{a} = 1</py.IfStatement>
        </Method>
      </Class>,
    ],
  ],
  [
    "Start the function with `nonlocal`",
    <Def name="f">
      {variable}
      <Def name="g">{a} += 1</Def>
    </Def>,
  ],
  ['would get 1, which "B" has', <Enum name="E" members={[{ name: "a" }, { name: "b", jsValue: 1 }]} />],
  [
    'would get 4, which "C" has',
    <py.FunctionalEnumDeclaration
      name="E"
      baseType="Flag"
      members={[{ name: "a", value: "2" }, { name: "b" }, { name: "c", jsValue: 4 }]}
    />,
  ],
  ["whose value is no number", <Enum name="E" members={[{ name: "a", jsValue: "a" }, { name: "b" }]} />],
  ["only one of them is frozen", [<Data name="A" refkey={a} frozen />, <Data name="B" bases={[a]} />]],
  [
    "cannot order the bases of C: A, B",
    [
      <Class name="A" refkey={a} />,
      <Class name="B" refkey={b} bases={[a]} />,
      <Class name="C" bases={[a, b]} />,
    ],
  ],
  [
    "would hide each other",
    [
      <Data name="A" refkey={a}>
        <Method name="x" />
      </Data>,
      <Data name="B" bases={[a]}>
        {int("x")}
      </Data>,
    ],
  ],
  [
    "would hide each other",
    [
      <Model name="A" refkey={a}>
        <py.PropertyDeclaration name="x" />
      </Model>,
      <Model name="B" bases={[a]}>
        {int("x")}
      </Model>,
    ],
  ],
  [
    'the key "user_id" would fill both',
    [
      <Model name="A" refkey={a}>
        {int("userId")}
      </Model>,
      <Model name="B" bases={[a]}>
        {int("user_id")}
      </Model>,
    ],
  ],
  [
    "Declare it with <PydanticClassDeclaration>",
    [
      <Model name="A" refkey={a} />,
      <Class name="B" bases={[a]}>
        {int("json")}
      </Class>,
    ],
  ],
  [
    "Declare it with <PydanticClassDeclaration>",
    <Class name="B" bases={[py.pydanticModule.BaseModel]}>
      {int("x")}
    </Class>,
  ],
  [
    "extends the enum A",
    [<Enum name="A" refkey={a} members={[{ name: "x" }]} />, <Class name="B" bases={[a]} />],
  ],
  [
    'the value of "X" is no number',
    <Enum name="A" baseType="IntEnum" members={[{ name: "x", jsValue: "s" }]} />,
  ],
  [
    '"TAGS" is a collection',
    [
      <Var name="tags" constant refkey={a} jsValue={["a"]} />,
      <Data name="A" children={<Var name="tags" type="list[str]" initializer={a} />} />,
    ],
  ],
  [
    "extends A, which is none",
    [<Class name="A" refkey={a} />, <py.ProtocolDeclaration name="B" bases={[a]} />],
  ],
  [
    "cannot extend the protocol A",
    [<py.ProtocolDeclaration name="A" refkey={a} />, <Model name="B" bases={[a]} />],
  ],
  ["`parameters` must be an array", <Def name="f" parameters={{ a: "int" }} />],
  ["`bases` must be an array", <Class name="A" bases={a} />],
])("refuses, and says: %s", (message, children) => {
  expect(() => generate(<File path="m.py">{children}</File>)).toThrow(message);
});

it("makes a model of a pydantic class whose bases are only mixins", () => {
  const files = generate(
    <File path="m.py">
      <Class name="Mixin" refkey={a} />
      <Model name="Mixed" refkey={b} bases={[a]} />
      <Model name="Child" bases={[b]} />
    </File>,
  );
  expect(files["m.py"].match(/^class .*/gm)).toEqual([
    "class Mixin:",
    "class Mixed(Mixin, BaseModel):",
    "class Child(Mixed):",
  ]);
});

it("writes a protocol's stubs, and starred parameters", () => {
  const files = generate(
    <File path="m.py">
      <py.ProtocolDeclaration name="Sized">
        <Method name="size" parameters={["*rest", "**options"]} returnType="int" />
        <py.PropertyDeclaration name="unit" type="str" />
      </py.ProtocolDeclaration>
    </File>,
    true,
  );
  expect(files["m.py"]).toContain("def size(self, *rest, **options) -> int: ...\n");
  expect(files["m.py"]).toContain("def unit(self) -> str: ...\n");
  expectClean(files);
});

it("implements a protocol's property by a recased name, and imports nothing for a header's comment", () => {
  const files = generate([
    <File path="m.py">
      <py.ProtocolDeclaration
        name="Sized"
        refkey={a}
        children={<py.PropertyDeclaration name="itemCount" />}
      />
      <Class
        name="Bag"
        bases={[a]}
        children={<py.PropertyDeclaration name="item_count" children="return 1" />}
      />
    </File>,
    <File path="n.py" headerComment={code`See ${a}.`} />,
  ]);
  expect(files["m.py"]).toContain("def item_count(self):\n        return 1");
  expect(files["n.py"]).toBe("# See Sized.\n");
});

it("lets a stub name what comes later, and export its neighbours", () => {
  const files = generate([
    <File path="p/__init__.pyi" reexport />,
    <File
      path="p/a.pyi"
      children={[<Class name="A" bases={[code`list[${b}]`]} />, <Class name="B" refkey={b} />]}
    />,
  ]);
  expect(files["p/__init__.pyi"]).toBe('from p.a import A, B\n\n__all__ = ["A", "B"]\n');
});

describe.skipIf(!hasPython("pydantic_core", "typing_extensions"))("pydantic", () => {
  const { builtinsModule, pydanticModule } = py;

  it("evaluates a field's type as it was meant, whatever is declared around it", (context) => {
    const files = generate(
      <File path="m.py">
        <Def name="list" />
        <Model name="address" refkey={a} children={int("street")} />
        <Model name="order">
          <Model name="address" children={int("zip")} />
          <Var name="str" type="int" jsValue={1} />
          <Model name="line" refkey={b}>
            <Var name="to" type={a} />
            <Var name="tags" type="list[str]" />
            <Var
              name="id"
              type={py.uuidModule.UUID}
              fieldOptions={{ default_factory: py.uuidModule.uuid4 }}
            />
          </Model>
        </Model>
      </File>,
    );
    expectClean(files);
    const script = [
      "import m",
      "one, two = [m.Order.Line(to={'street': 1}, tags=['a']) for _ in range(2)]",
      "print(one.to.street, one.tags, one.id == two.id)",
    ];
    expect(run(context, files, script.join("\n"))).toBe("1 ['a'] False");
  });

  const [user, post] = [
    <Model name="user" refkey={key("user")} children={maybe("post")} />,
    <Model name="post" refkey={key("post")} children={maybe("user")} />,
  ];
  it.for([
    ["later in its module", <File path="user.py" children={[user, post]} />, "user"],
    [
      "in a cycle",
      [<File path="user.py" children={user} />, <File path="post.py" children={post} />],
      "post",
    ],
  ] as const)("extends, from another module, a model that names one %s", ([, base, other], context) => {
    const admin = <File path="admin.py" children={<Model name="admin" bases={[key("user")]} />} />;
    const files = generate([base, admin]);
    expectClean(files);
    for (const first of ["admin", other]) {
      const script = `import ${first}, admin; print(admin.Admin(post={"user": {}}).model_dump())`;
      expect(run(context, files, script)).toBe("{'post': {'user': {'post': None}}}");
    }
  });

  it("does not let another module's model stand in for a later or an outer one of its name", (context) => {
    const files = generate([
      <File path="e.py">
        <Model name="post" refkey={key("post")} children={maybe("tag")} />
        <Model name="tag" refkey={key("tag")}>
          <Model name="link" refkey={key("link")} children={maybe("tag")} />
          {int("id")}
        </Model>
      </File>,
      <File path="f.py" children={<Model name="tag" children={[maybe("post"), maybe("link")]} />} />,
    ]);
    expectClean(files);
    const script = "import f; held = {'tag': {'id': 1}}; print(f.Tag(post=held, link=held).model_dump())";
    expect(run(context, files, script)).toBe("{'post': {'tag': {'id': 1}}, 'link': {'tag': {'id': 1}}}");
  });

  it("completes nested models in a cycle whose modules have the same names", (context) => {
    const module = (own: string, other: string) => (
      <File path={`${own}.py`}>
        <Model name="item" refkey={key(own)}>
          <Model name={own} refkey={key(`${own}_part`)} children={maybe(`${own}_part`)} />
          {maybe(`${other}_part`)}
        </Model>
        <Model name="box" refkey={key(`${own}_box`)} children={[maybe(other), maybe(`${other}_box`)]} />
      </File>
    );
    const files = generate([module("left", "right"), module("right", "left")]);
    expectClean(files);
    const script = "import left; print(type(left.Box(right_box={'left': {}}).right_box.left) is left.Item)";
    expect(run(context, files, script)).toBe("True");
  });

  it("imports the type of a computed field, in a cycle too", (context) => {
    const decorators = [pydanticModule.computed_field, builtinsModule.property];
    const files = generate([
      <File path="a.py">
        <Model name="A" refkey={a}>
          <Method name="b" decorators={decorators} returnType={b} children={code`return ${b}()`} />
        </Model>
      </File>,
      <File path="b.py">
        <Model
          name="B"
          refkey={b}
          children={<Method name="a" returnType={a} children={code`return ${a}()`} />}
        />
      </File>,
    ]);
    expect(run(context, files, "import a; print(a.A().model_dump())")).toBe("{'b': {}}");
  });
});
