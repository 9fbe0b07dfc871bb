// Wherever a part may be left out, `false`, a fragment of it and a false `Show` do the same as leaving it out.
import { type Children, Show } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { expect, it } from "vitest";
import { generate } from "./programs.js";

const textOf = (tree: Children) => generate(<py.SourceFile path="m.py">{tree}</py.SourceFile>)["m.py"];
const Variable = py.VariableDeclaration;
const type = (code: Children) => <Variable name="v" type={code} />;
const record = (field: Children) => <py.DataclassDeclaration name="D" children={field} />;

const CASES: [string, (part: Children) => Children, string][] = [
  [
    "a parameter's type and default, and a result's type",
    (x) => (
      <py.FunctionDeclaration
        name="f"
        parameters={[{ name: "a", type: x, default: x }, "b"]}
        returnType={x}
      />
    ),
    "def f(a, b):",
  ],
  [
    "a parameter and an overload",
    (x) => <py.FunctionDeclaration name="f" parameters={["a", x]} overloads={[x]} />,
    "def f(a):",
  ],
  ["an enum's member", (x) => <py.ClassEnumDeclaration name="E" members={[x]} />, "(Enum):\n    pass\n"],
  ["a key", (x) => <py.TypedDictDeclaration name="T" fields={[x]} />, "(TypedDict):\n    pass\n"],
  ["a keyword argument", (x) => <py.FunctionCallExpression target="f" kwargs={[x]} />, "f()\n"],
  ["a function's decorator", (x) => <py.FunctionDeclaration name="f" decorators={[x]} />, "def f():"],
  [
    "a function's docs",
    (x) => <py.FunctionDeclaration name="f" doc={x} returns={x} raises={[x]} />,
    "def f():\n    pass",
  ],
  [
    "what a class extends",
    (x) => <py.ClassDeclaration name="C" bases={[x]} keywords={{ metaclass: x }} typeParameters={[x]} />,
    "class C:",
  ],
  ["a model's base", (x) => <py.PydanticClassDeclaration name="M" bases={[x]} />, "class M(BaseModel):"],
  [
    "a property's setter and deleter",
    (x) => (
      <py.ClassDeclaration name="C">
        <py.PropertyDeclaration name="p" setter={x} deleter={x} children="return 1" />
      </py.ClassDeclaration>
    ),
    "return 1\n",
  ],
  ["a field's value", (x) => record(<Variable name="a" type="int" initializer={x} />), "    a: int\n"],
  ["a field's type", (x) => record(<Variable name="a" type={x} />), "    a: Any\n"],
  [
    "a field's option",
    (x) => record(<Variable name="a" type="int" fieldOptions={{ default: x, repr: "False" }} />),
    "a: int = field(repr=False)\n",
  ],
  [
    "an option beside a field's value",
    (x) => record(<Variable name="a" type="int" initializer="1" fieldOptions={{ default: x }} />),
    "a: int = field(default=1)\n",
  ],
  ["a variable's type", (x) => <Variable name="v" type={x} initializer="1" />, "v = 1\n"],
  ["a type argument", (x) => type(<py.TypeReference name="list" typeArgs={[x]} />), "v: list\n"],
  [
    "a union's member",
    (x) => type(<py.UnionTypeExpression children={["int", x, "None"]} />),
    "v: int | None\n",
  ],
  ["an alias's type", (x) => <py.TypeAliasDeclaration name="A" children={x} />, "A: TypeAlias = Any\n"],
  [
    "a type variable's limits",
    (x) => <py.TypeVarDeclaration name="T" bound={x} constraints={[x]} />,
    'T = TypeVar("T")\n',
  ],
  [
    "a member's value",
    (x) => <py.ClassEnumDeclaration name="E" members={[{ name: "a", value: x }]} />,
    "A = auto()",
  ],
  [
    "an exception",
    (x) => [<py.TryStatement />, <py.ExceptClause types={[x, "OSError"]} />],
    "except OSError:",
  ],
  [
    "a context manager",
    (x) => <py.WithStatement items={[{ value: x, as: "a" }, { value: "b" }]} />,
    "with b:",
  ],
  [
    "a pattern and a guard",
    (x) => <py.MatchStatement subject="a" children={<py.CaseClause pattern={x} guard={x} />} />,
    "case _:",
  ],
];

it.each(CASES)("leaves out %s", (_, make, expected) => {
  const text = textOf(make(undefined));
  expect(text).toContain(expected);
  expect(textOf(make(false))).toBe(text);
  expect(textOf(make(<>{false}</>))).toBe(text);
  expect(textOf(make(<Show when={false}>int</Show>))).toBe(text);
});

it("leaves a false Show out of a list or a dictionary", () => {
  const nothing = <Show when={false}>1</Show>;
  expect(textOf(<Variable name="v" jsValue={{ a: [1, nothing, 2], b: nothing }} />)).toBe(
    'v = {"a": [1, 2]}\n',
  );
});

it("refuses an element where a name belongs", () => {
  const parameters = [<Show when>a</Show>];
  expect(() => textOf(<py.FunctionDeclaration name="f" parameters={parameters} />)).toThrow(
    "A name or path was made of a refkey or an element",
  );
});
