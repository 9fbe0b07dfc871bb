// The ways in which generated Python is known to break.
import { type Children, code, memberRefkey, raw, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { hasPython, ruff } from "@pewter-js/tooling/python";
import { expect, it } from "vitest";
import { expectClean, generate, run } from "./programs.js";

const [a, b, c] = [refkey(), refkey(), refkey()];
const Module = (props: { children: Children }) => <py.SourceFile path="m.py">{props.children}</py.SourceFile>;
const fields = (...names: string[]) =>
  names.map((name, i) => <py.VariableDeclaration name={name} type="int" jsValue={i} />);

it("makes fields legal and distinct, and keeps their wire names", (context) => {
  const names = [
    "None",
    "__debug__",
    "match",
    "2fa",
    "x²",
    "id",
    "_id",
    "fi",
    "ﬁ",
    "__x",
    "mro",
    "",
    "field",
  ];
  const files = generate(
    <Module>
      <py.DataclassDeclaration name="A">{fields(...names)}</py.DataclassDeclaration>
    </Module>,
    true,
  );
  expectClean(files);
  const script =
    "import m, dataclasses, json; print(json.dumps([[f.name, f.metadata.get('wire_name', f.name)] for f in dataclasses.fields(m.A())]))";
  const legal = [
    "None_",
    "debug__",
    "match",
    "field_2fa",
    "x2",
    "id",
    "id_2",
    "fi",
    "fi_2",
    "x",
    "mro_",
    "field_2",
    "field",
  ];
  expect(JSON.parse(run(context, files, script))).toEqual(legal.map((name, i) => [name, names[i]]));
});

it("lets no import hide a built-in type from a class's annotations", (context) => {
  const files = generate([
    <py.SourceFile path="other.py">
      <py.FunctionDeclaration name="list" refkey={a} children="return 1" />
    </py.SourceFile>,
    <Module>
      <py.DataclassDeclaration name="A">
        <py.VariableDeclaration name="ids" type="list[int]" />
      </py.DataclassDeclaration>
      <py.VariableDeclaration name="one" initializer={code`${a}()`} />
    </Module>,
  ]);
  const script = "import m, typing; print(typing.get_type_hints(m.A)['ids'], m.one)";
  expect(run(context, files, script).trim()).toBe("list[int] 1");
});

it("keeps a member that hides a name, and reaches the other", (context) => {
  const files = generate(
    <Module>
      <py.ClassDeclaration name="Pet" refkey={a} />
      <py.DataclassDeclaration name="A">
        <py.VariableDeclaration name="date" type={code`${py.datetimeModule.date} | None`} jsValue={null} />
        <py.VariableDeclaration name="Pet" type={code`${a} | None`} jsValue={null} />
        <py.VariableDeclaration name="early" type="list[str] | None" jsValue={null} />
        <py.MethodDeclaration name="list" parameters={["self"]} returnType="list[int]" />
        <py.VariableDeclaration name="all" type="list[int]" jsValue={[]} />
        <py.VariableDeclaration name="required" type="int" />
      </py.DataclassDeclaration>
    </Module>,
    true,
  );
  expectClean(files);
  const script =
    "import m, typing; print(typing.get_type_hints(m.A), m.A(required=1).all is m.A(required=1).all, m.A.list.__code__.co_varnames)";
  expect(run(context, files, script)).toBe(
    "{'date': datetime.date | None, 'Pet': m.Pet | None, 'early': list[str] | None, 'all': list[int], 'required': <class 'int'>} False ('self', 'self_2')",
  );
});

it("leaves a field the name that its data has, and names the others around it", (context) => {
  const date = (name: string) => (
    <py.VariableDeclaration name={name} type={py.datetimeModule.date} jsValue={null} />
  );
  const files = generate(
    <Module>
      <py.DataclassDeclaration name="A" refkey={a}>
        {fields("userId", "size", "size", "pageSize")}
        {[date("date"), date("date_2")]}
        <py.MethodDeclaration name="Date" />
      </py.DataclassDeclaration>
      <py.DataclassDeclaration name="B" refkey={b} bases={[a]}>
        {fields("user_id", "size", "page_size")}
        <py.MethodDeclaration name="read">return {memberRefkey(b, "page_size")}</py.MethodDeclaration>
      </py.DataclassDeclaration>
    </Module>,
  );
  expectClean(files);
  const script =
    "import m, dataclasses, typing; print(*[f.name + ':' + f.metadata.get('wire_name', '') for f in dataclasses.fields(m.B)], typing.get_type_hints(m.B)['date'], m.B().read())";
  expect(run(context, files, script)).toBe(
    "user_id:userId size: size_2:size page_size:pageSize date: date_2: user_id_2:user_id page_size_2:page_size <class 'datetime.date'> 2",
  );
});

it("keeps the value of a string of several lines, however deep it stands", (context) => {
  const value = "a  \n  b\n\n    \n# c:\n";
  const strings = (
    <py.StatementList>
      {`yield """${value}"""`}
      {`if True:\n    yield (\n        f"""${value}"""\n    )`}
      {code`
        yield """x
        ${a}"""
      `}
      {raw`
        yield "y\
          z"
      `}
    </py.StatementList>
  );
  const files = generate(
    <Module>
      <py.FunctionDeclaration name="f" refkey={a}>
        {'"""Typed by\nhand."""'}
        <py.IfStatement condition="True">{strings}</py.IfStatement>
        {strings}
      </py.FunctionDeclaration>
      {`last = """${value}"""`}
    </Module>,
  );
  expect(files).toEqual(ruff(files).formatted);
  const values = [value, value, "x\nf", "y  z"];
  const printed = run(context, files, "import m, json; print(json.dumps([*m.f(), m.last]))");
  expect(JSON.parse(printed)).toEqual([...values, ...values, value]);
});

it("makes a member of each name in an enum", (context) => {
  const members = ["mro", "_a_", "__x", "name", "value", "1"].map((name) => ({ name }));
  const files = generate(
    <Module>
      <py.ClassEnumDeclaration name="E" members={members} />
    </Module>,
    true,
  );
  expect(run(context, files, "import m; print(*m.E.__members__)")).toBe("mro_ a_ x name_ value_ VALUE_1");
});

it("writes pydantic models that take their wire names, in a cycle too", (context) => {
  context.skip(!hasPython("pydantic_core", "typing_extensions"), "pydantic 2 is not installed");
  const files = generate([
    <py.SourceFile path="m.py">
      <py.PydanticClassDeclaration name="a" refkey={a} modelConfig={{ extra: "forbid" }}>
        {fields("model_config", "copy", "_id", "userId", "model_dump_x")}
        <py.VariableDeclaration name="other" type={code`${b} | None`} jsValue={null} />
      </py.PydanticClassDeclaration>
      <py.TypedDictDeclaration
        name="d"
        fields={[
          { name: "x", type: "int" },
          { name: "y", type: "int", optional: true },
        ]}
      />
    </py.SourceFile>,
    <py.SourceFile path="n.py">
      <py.PydanticClassDeclaration name="b" refkey={b}>
        <py.VariableDeclaration name="a" type={a} />
      </py.PydanticClassDeclaration>
    </py.SourceFile>,
  ]);
  expectClean(files);
  const script =
    "import m; print(m.A.model_validate({'_id': 7, 'other': {'a': {'copy': 8}}}).model_dump(by_alias=True, exclude_unset=True), *m.D.__required_keys__, m.A(user_id=9).user_id)";
  expect(run(context, files, script)).toBe("{'_id': 7, 'other': {'a': {'copy': 8}}} x 9");
});

it("keeps comments from becoming code or an encoding", (context) => {
  const files = generate(
    <py.SourceFile path="m.py" headerComment="encoding: base64">
      <py.FunctionDeclaration name="f">
        <py.SimpleCommentBlock>{"a\rraise\0 SystemExit"}</py.SimpleCommentBlock>
      </py.FunctionDeclaration>
    </py.SourceFile>,
  );
  expectClean(files);
  expect(run(context, files, "import m; print(m.f())")).toBe("None");
});

it("puts off the imports that would close a cycle", (context) => {
  const files = generate(
    <py.ProjectDirectory name="zoo" version="1.0">
      <py.PackageDirectory path="zoo" typed imports="relative">
        <py.SourceFile path="pet.py">
          <py.ClassDeclaration name="pet" refkey={a}>
            <py.MethodDeclaration name="as cat" returnType={b}>
              return {b}()
            </py.MethodDeclaration>
          </py.ClassDeclaration>
        </py.SourceFile>
        <py.SourceFile path="Big Cat.py" safeName>
          <py.ClassDeclaration name="cat" refkey={b} bases={[a]} />
        </py.SourceFile>
        <py.SourceFile path="other.py">
          <py.ForStatement target="a, b" iterable="[]" />
          <py.ClassDeclaration name="cat" />
        </py.SourceFile>
      </py.PackageDirectory>
    </py.ProjectDirectory>,
  );
  expect(files).toMatchInlineSnapshot(`
    {
      "pyproject.toml": "[build-system]
    requires = ["setuptools>=61"]
    build-backend = "setuptools.build_meta"

    [project]
    name = "zoo"
    version = "1.0"
    requires-python = ">=3.10"
    dependencies = []

    [tool.setuptools.package-data]
    "*" = ["py.typed", "*.pyi"]
    ",
      "src/zoo/__init__.py": "from .big_cat import Cat
    from .other import Cat as Cat_2
    from .pet import Pet

    __all__ = ["Cat", "Cat_2", "Pet"]
    ",
      "src/zoo/big_cat.py": "from .pet import Pet


    class Cat(Pet):
        pass
    ",
      "src/zoo/other.py": "for a, b in []:
        pass


    class Cat:
        pass
    ",
      "src/zoo/pet.py": "from __future__ import annotations

    from typing import TYPE_CHECKING

    if TYPE_CHECKING:
        from .big_cat import Cat


    class Pet:
        def as_cat(self) -> Cat:
            from .big_cat import Cat

            return Cat()
    ",
      "src/zoo/py.typed": "
    ",
    }
  `);
  expectClean(files);
  expect(
    run(
      context,
      files,
      "import sys; sys.path.append('src'); import zoo; print(type(zoo.Pet().as_cat()) is zoo.Cat)",
    ),
  ).toBe("True");
});

it("lists the libraries that are used, and renames a module that would hide a standard one", () => {
  const yaml = py.createModule({
    name: "yaml",
    distribution: "PyYAML",
    version: ">=6",
    descriptor: { ".": ["safe_load"] },
  });
  const files = generate(
    <py.ProjectDirectory name="a" version="1">
      <py.SourceFile path="dataclasses.py" safeName doc={py.pydanticModule.BaseModel}>
        print({yaml.safe_load}, {py.jsonModule.dumps})
      </py.SourceFile>
    </py.ProjectDirectory>,
  );
  expect(files["pyproject.toml"]).toContain('dependencies = ["PyYAML>=6"]');
  expect(files["src/dataclasses_.py"]).toContain("from json import dumps\n\nfrom yaml import safe_load\n");
});

it.each<[Children, string]>([
  [
    <Module>
      <py.ClassDeclaration name="b" bases={[a]} />
      <py.ClassDeclaration name="a" refkey={a} />
    </Module>,
    'uses "A" while it loads',
  ],
  [
    <Module>
      print({a})<py.ClassDeclaration name="a" refkey={a} />
    </Module>,
    'uses "A" while it loads',
  ],
  [
    <Module>
      <py.ClassDeclaration name="a" refkey={a}>
        <py.VariableDeclaration name="x" initializer={a} />
      </py.ClassDeclaration>
    </Module>,
    'uses "A" while it loads',
  ],
  [
    [
      <Module>
        <py.ClassDeclaration name="a" refkey={a} bases={[b]} />
      </Module>,
      <py.SourceFile path="n.py">
        <py.ClassDeclaration name="b" refkey={b} />
        <py.ClassDeclaration name="c" bases={[a]} />
      </py.SourceFile>,
    ],
    "m.py → n.py → m.py",
  ],
  [<py.SourceFile path="dataclasses.py" />, "would hide each other"],
  [
    [
      <py.SourceFile path="a-b.py">
        <py.ClassDeclaration name="a" refkey={a} />
      </py.SourceFile>,
      <Module>{a}</Module>,
    ],
    "Python cannot import",
  ],
  [
    <Module>
      <py.FunctionDeclaration name="f" parameters={[{ name: "x", refkey: c }]} />
      {c}
    </Module>,
    "not in scope there",
  ],
  [
    <Module>
      <py.FunctionDeclaration name="f" parameters={[{ name: "x", default: "1" }, "y"]} />
    </Module>,
    'parameter "y" follows "x"',
  ],
  [
    <Module>
      <py.DataclassDeclaration name="a" kwOnly={false}>
        {fields("x")}
        <py.VariableDeclaration name="y" type="int" />
      </py.DataclassDeclaration>
    </Module>,
    'field "y" follows "x"',
  ],
  [<py.ClassDeclaration name="a" />, "outside a Python file"],
])("refuses what cannot work: %#", (tree, message) => {
  expect(() => generate(tree)).toThrow(message);
});

it("gives each instance its own default, which can reach the class's members", (context) => {
  const files = generate(
    <Module>
      <py.DataclassDeclaration name="Part" refkey={a} doc={"half \ud800"} />
      <py.DataclassDeclaration name="A">
        <py.ClassEnumDeclaration name="Kind">
          <py.EnumMember name="ONE" refkey={b} jsValue={1} />
        </py.ClassEnumDeclaration>
        <py.VariableDeclaration name="kinds" type="list" jsValue={[b]} />
        <py.VariableDeclaration name="part" type={a} initializer={<py.ClassInstantiation target={a} />} />
      </py.DataclassDeclaration>
    </Module>,
  );
  const script =
    "from m import *; print(A().kinds == [A.Kind.ONE], A().part is A().part, ascii(Part.__doc__))";
  expect(run(context, files, script)).toBe("True False 'half \\ufffd'");
});

it("never names a pydantic field as another one's key", () => {
  const files = generate(
    <Module>
      <py.PydanticClassDeclaration name="A">
        {fields("_id", "id", "petName", "pet_name")}
      </py.PydanticClassDeclaration>
    </Module>,
  );
  expect(files["m.py"].match(/(?<=^ {4})\w+: int.*/gm)).toEqual([
    'id_: int = Field(default=0, validation_alias="_id", serialization_alias="_id")',
    "id: int = 1",
    "pet_name_: int = Field(",
    "pet_name: int = 3",
  ]);
});
