import { code, refkey, SourceDirectory } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { propertyRuns } from "@pewter-js/tooling/judges";
import { ruff } from "@pewter-js/tooling/python";
import fc from "fast-check";
import { expect, it } from "vitest";
import { generate, run } from "./programs.js";

const name = fc.constantFrom(
  ..."a a_2 A _a __a class class_ None self cls len list int floor fi ﬁ 2x userId user_id annotations TYPE_CHECKING staticmethod".split(
    " ",
  ),
);
const module = fc.record({
  values: fc.array(name, { minLength: 1, maxLength: 3 }),
  owner: name,
  members: fc.array(name, { maxLength: 3 }),
  method: name,
  parameters: fc.array(name, { maxLength: 3 }),
});

// Each declaration has a number of its own as its value. Methods refer to every module, so the modules are in a cycle.
it("gives each reference the value that it was meant for", (context) => {
  const programs = fc.sample(
    fc.tuple(fc.array(module, { minLength: 1, maxLength: 3 }), fc.boolean()),
    propertyRuns(80),
  );
  const files = programs.map(([modules, asGiven], p) => {
    let count = 0;
    const numbered = (names: string[]) =>
      names.map((each) => ({ name: each, refkey: refkey(), jsValue: count++ }));
    const values = modules.map((each) => numbered(each.values));
    const check = (all: ReturnType<typeof numbered>) => [
      ...all.map((each) => code`assert ${each.refkey} == ${each.jsValue}`),
      code`assert ${py.builtinsModule.len}("ab") == ${py.mathModule.floor}(2.5)`,
    ];
    const sources = modules.map((each, m) => {
      const [members, parameters, owner, method] = [
        numbered(each.members),
        numbered(each.parameters),
        refkey(),
        refkey(),
      ];
      return (
        <py.SourceFile path={`m${m}.py`}>
          {values[m].map((value) => (
            <py.VariableDeclaration {...value} />
          ))}
          <py.ClassDeclaration name={each.owner} refkey={owner}>
            {members.map((member) => (
              <py.VariableDeclaration {...member} />
            ))}
            <py.StatementList>{check([...values[m], ...members])}</py.StatementList>
            <py.MethodDeclaration name={each.method} refkey={method} parameters={parameters}>
              <py.StatementList>{check([...values.flat(), ...members, ...parameters])}</py.StatementList>
            </py.MethodDeclaration>
          </py.ClassDeclaration>
          <py.DataclassDeclaration name="record">
            {[...each.members, ...each.parameters].map((field) => (
              <py.VariableDeclaration name={field} type="int" jsValue={-1} />
            ))}
            <py.StatementList>{check(values[m])}</py.StatementList>
          </py.DataclassDeclaration>
          <py.FunctionDeclaration name="main">
            {method}({owner}())
          </py.FunctionDeclaration>
        </py.SourceFile>
      );
    });
    return generate(<SourceDirectory path={`p${p}`}>{sources}</SourceDirectory>, asGiven);
  });
  const all: Record<string, string> = Object.assign({}, ...files);
  const modules = Object.keys(all).map((path) => path.slice(0, -3).replace("/", "."));
  const script = `import importlib\nprint(len([importlib.import_module(m).main() for m in ${JSON.stringify(modules)}]))`;
  expect(run(context, all, script)).toBe(String(modules.length));
  expect(all).toEqual(ruff(all).formatted);
});

const text = fc
  .array(fc.constantFrom(...'"""\'\\\n\n\r\t\0   a#{é😀\u2028\u00a0\f', "\ud83d", "C:\\users", '"""'), {
    maxLength: 8,
  })
  .map((parts) => parts.join(""));

it("gives any value and any docstring back exactly", (context) => {
  const values = fc.sample(
    fc.oneof(
      text,
      fc.jsonValue({ stringUnit: "binary" }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ),
    propertyRuns(300),
  );
  const docs = fc
    .sample(text, propertyRuns(400))
    .map((doc) => doc.replace(/^\n+|\n+$/g, ""))
    .filter((doc) => /\S/.test(doc));
  const files = generate(
    <py.SourceFile path="m.py">
      <py.VariableDeclaration name="values" jsValue={values} />
      <py.ClassDeclaration name="docs">
        {docs.map((doc, i) => (
          <py.MethodDeclaration name={`f${i}`} doc={doc} />
        ))}
      </py.ClassDeclaration>
    </py.SourceFile>,
  );
  const script =
    "import m, json; print(json.dumps([m.values, [f.__doc__ for f in vars(m.Docs).values() if callable(f)]]))";
  const [gotValues, gotDocs]: [unknown, string[]] = JSON.parse(run(context, files, script));
  expect(gotValues).toEqual(values);
  // Python 3.13 takes the margin off by itself.
  const margin = gotDocs.some((doc) => doc.endsWith("\n        ")) ? /\n {8}/g : /\n/g;
  expect(gotDocs.map((doc) => doc.replace(margin, "\n").replace(/^\n|\n$/g, ""))).toEqual(docs);
  expect(files).toEqual(ruff(files).formatted);
});
