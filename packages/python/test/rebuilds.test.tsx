import { code, Output, refkey, render } from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as py from "@pewter-js/python";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import { hasPython } from "@pewter-js/tooling/python";
import fc from "fast-check";
import { expect, it } from "vitest";
import { run } from "./programs.js";

const Model = ({ name, holds = [] }) => (
  <py.PydanticClassDeclaration name={name} refkey={refkey(name)}>
    {holds.map((type) => (
      <py.VariableDeclaration name={type} type={code`${refkey(type)} | None`} jsValue={null} />
    ))}
  </py.PydanticClassDeclaration>
);

it("rebuilds only the models that name what is bound later", () => {
  const files = filesOf(
    render(
      <Output idiomatic>
        <py.SourceFile path="shop.py">
          <Model name="plain" />
          <Model name="early" holds={["late"]} />
          <Model name="late" holds={["plain"]} />
          <Model name="order" holds={["user", "cart"]} />
          <Model name="cart" holds={["order"]} />
        </py.SourceFile>
        <py.SourceFile path="users.py">
          <Model name="user" holds={["order"]} />
        </py.SourceFile>
      </Output>,
    ),
  );
  expect(files["shop.py"].match(/^\w+(?=\.model_rebuild)|^from users.*/gm)).toEqual([
    "Early",
    "Order",
    "from users import User",
    "Order",
  ]);
});

it("warns where pydantic may take a late import for a model of the same name", () => {
  expect(
    <Output idiomatic>
      <py.SourceFile path="a.py">
        <Model name="order" holds={["user"]} />
      </py.SourceFile>
      <py.SourceFile path="b.py">
        <Model name="user" holds={["Order"]} />
      </py.SourceFile>
      <py.SourceFile path="c.py">
        <Model name="Order" holds={["order"]} />
      </py.SourceFile>
    </Output>,
  ).toHaveDiagnostics([
    {
      severity: "warning",
      message: /^The model Order of a.py uses User of b.py, where pydantic may take "Order"/,
    },
  ]);
});

const declaration = fc.record({
  name: fc.constantFrom("a", "b", "c", "d"),
  kind: fc.constantFrom("model", "model", "model", "dataclass", "alias"),
  module: fc.nat(2),
  holds: fc.array(fc.nat(100), { maxLength: 2 }),
});

/** Each class has a field that only it has. Names repeat across modules, so one that is looked up in the wrong place shows. */
function packageOf(path, drawn) {
  const all = drawn.filter(
    (each, i) => i === drawn.findIndex(({ name, module }) => name === each.name && module === each.module),
  );
  const classes = all.filter(({ kind }) => kind !== "alias");
  const heldBy = (each) => {
    const choices = each.kind === "alias" ? classes : all;
    return choices.length > 0 ? each.holds.map((index) => choices[index % choices.length]) : [];
  };
  const declare = (each) => {
    const props = { name: each.name, refkey: refkey(each) };
    const [first] = heldBy(each);
    if (each.kind === "alias")
      return (
        <py.TypeAliasDeclaration
          {...props}
        >{code`list[${first ? refkey(first) : "int"}]`}</py.TypeAliasDeclaration>
      );
    const Class = each.kind === "model" ? py.PydanticClassDeclaration : py.DataclassDeclaration;
    return (
      <Class {...props}>
        <py.VariableDeclaration name={`is_${all.indexOf(each)}`} type="int" />
        {heldBy(each).map((type, i) => (
          <py.VariableDeclaration name={`held_${i}`} type={code`${refkey(type)} | None`} jsValue={null} />
        ))}
      </Class>
    );
  };
  const sample = (each, depth) => {
    const held = depth > 0 ? heldBy(each).map((type) => sample(type, depth - 1)) : [];
    if (each.kind === "alias") return held.slice(0, 1);
    return {
      [`is_${all.indexOf(each)}`]: 1,
      ...Object.fromEntries(held.map((value, i) => [`held_${i}`, value])),
    };
  };
  const modules = [0, 1, 2].map((module) => (
    <py.SourceFile path={`m${module}.py`}>
      {all.filter((each) => each.module === module).map(declare)}
    </py.SourceFile>
  ));
  const tree = (
    <Output idiomatic>
      <py.PackageDirectory path={path} reexport={false} children={modules} />
    </Output>
  );
  const cases = all
    .filter(({ kind }) => kind === "model")
    .map((each) => [`${path}.m${each.module}`, each.name.toUpperCase(), sample(each, 3)]);
  return { output: render(tree, { errors: "report" }), cases };
}

it.skipIf(!hasPython("pydantic_core", "typing_extensions"))(
  "leaves every model able to validate, whichever module is imported first",
  (context) => {
    const packages = fc
      .sample(fc.array(declaration, { minLength: 3, maxLength: 9 }), propertyRuns(40))
      .map((drawn, i) => packageOf(`p${i}`, drawn))
      .filter(({ output }) => output.diagnostics.length === 0);
    const cases = packages.flatMap((each) => each.cases);
    const script = `
import importlib, json, sys
count = 0
for module, name, value in json.loads(${JSON.stringify(JSON.stringify(cases))}):
    for entry in range(3):
        package = module.split(".")[0]
        for loaded in [each for each in sys.modules if each.split(".")[0] == package]:
            del sys.modules[loaded]
        importlib.import_module(f"{package}.m{entry}")
        model = getattr(importlib.import_module(module), name)
        assert model.model_validate(value).model_dump(exclude_none=True) == value, (module, name, entry)
        count += 1
print(count)`;
    const files = Object.assign({}, ...packages.map(({ output }) => filesOf(output)));
    expect(cases.length).toBeGreaterThan(40);
    expect(run(context, files, script)).toBe(String(cases.length * 3));
  },
);
