import * as ay from "@alloy-js/core";
import * as py from "@alloy-js/python";
import { changing, each, keys, LONG, SENTENCE } from "../kit/cases.js";
import {
  facts,
  internal,
  matched,
  Probe,
  rendered,
  Resolved,
  table,
  thrown,
  type Tree,
} from "../kit/languages.js";

const { List, Prose, code, memberRefkey, namekey } = ay;
const {
  SourceFile,
  StatementList,
  ClassDeclaration: Class,
  FunctionDeclaration: Def,
  VariableDeclaration: Var,
  PropertyDeclaration: Property,
} = py;
const Part = py.MemberExpression.Part;
const library = py.createModule({
  name: "lib",
  descriptor: { ".": ["tool", "Model"], "deep.er": ["Model"] },
});
const externals = [py.abcModule, py.dataclassesModule, py.enumModule, py.requestsModule, library];
const output = (tree: Tree) => () => (
  <ay.Output namePolicy={py.createPythonNamePolicy()} externals={externals}>
    {tree()}
  </ay.Output>
);
const file = (tree: Tree) => output(() => <SourceFile path="test.py">{tree()}</SourceFile>);
const { pythonNameConflictResolver } = await internal("@alloy-js/python", "name-conflict-resolver.js");
const { createPythonSymbol } = await internal("@alloy-js/python", "symbol-creation.js");
const [a, b, c, d] = keys();
const parameters = [
  { name: "myArg", type: "int", doc: SENTENCE },
  "/",
  "plain",
  "*",
  { name: "class", type: library["."].Model, default: 0 },
  { name: "z", default: "s" },
];
const doc = {
  description: [<Prose>{`${SENTENCE} ${SENTENCE}`}</Prose>, "Second."],
  parameters: parameters.filter((one) => one.name),
  attributes: [{ name: "a", type: "int", children: SENTENCE }],
  returns: SENTENCE,
  yields: "y",
  raises: ["E: e", "F: f"],
  examples: [<py.PyDocExample>{"a\nb"}</py.PyDocExample>, "x"],
  seeAlso: ["s", "t"],
  warning: "w",
  deprecated: "d",
  note: "n",
  todo: ["t", "u"],
  overrides: "o",
};
const members = [
  { name: "one", value: 1, refkey: a, doc: "Doc" },
  { name: "twoB", jsValue: "2" },
  { name: "one", refkey: b },
];
const METHODS = [
  "MethodDeclaration",
  "ClassMethodDeclaration",
  "StaticMethodDeclaration",
  "DunderMethodDeclaration",
  "ConstructorDeclaration",
];
const look = (tree: Tree) => () =>
  [matched(file(tree)), matched(file(tree), { printWidth: 30, tabWidth: 4 })].join("\n");
const Model = () => (
  <Class name="Model" refkey={a}>
    <StatementList>
      <Var name="shared" refkey={b} />
      <Var instanceVariable name="own" refkey={c} />
      <py.MethodDeclaration name="run" refkey={d}>
        <StatementList>
          {b}
          {c}
          {d}
        </StatementList>
      </py.MethodDeclaration>
    </StatementList>
  </Class>
);

export default {
  ...each(
    "doc",
    ["FunctionDoc", "ClassDoc", "ModuleDoc", "PropertyDoc", "GeneratorDoc", "ExceptionDoc", "MethodDoc"],
    (name) =>
      look(() => (
        <Def name="f" doc={ay.createComponent(py[name], doc)}>
          {ay.createComponent(py[name], { description: [] })}
        </Def>
      )),
  ),
  ...each("method", METHODS, (name) =>
    look(() => {
      const Method = py[name];
      return (
        <Class name="a">
          <StatementList>
            <Method name="myMethod" />
            <Method async abstract name="myMethod" parameters={parameters} returnType="int">
              x
            </Method>
          </StatementList>
        </Class>
      );
    }),
  ),
  ...each("outside a class", [...METHODS, "PropertyDeclaration", "EnumMember"], (name) =>
    thrown(file(() => ay.createComponent(py[name], { name: "m" }))),
  ),
  ...table(look, {
    atoms: () => (
      <ay.For
        each={[
          1,
          1.5,
          'a"b',
          true,
          null,
          undefined,
          [],
          [1, [LONG, LONG]],
          {},
          { a: { b: [1] } },
          new Map([["a", 1]]),
          () => "raw",
        ]}
      >
        {(value) => <py.Atom jsValue={value} asFloat />}
      </ay.For>
    ),
    variables: () => (
      <StatementList>
        <Var name="myVar" type="int" initializer={0} refkey={a} />
        <Var name="myVar" initializer={a} refkey={b} />
        <Var name="my_var" omitNone type={library["."].Model} refkey={c} />
        <Var name={namekey("k")} initializer={<py.Atom jsValue={{ a: 1 }} />} doc="Doc" />
        <Var name="n" initializer={null} />
        <Var name="s" initializer="s" />
        {b}
        {c}
      </StatementList>
    ),
    functions: () => (
      <List>
        <Def name="myFn" />
        <Def
          async
          name="myFn"
          parameters={parameters}
          typeParameters={["T", "U"]}
          args
          kwargs
          returnType={library["deep.er"].Model}
          doc={<py.PyDoc>Doc</py.PyDoc>}
        >
          <Def
            name="inner"
            parameters={[
              { name: "x", refkey: a },
              { name: "x", refkey: b },
            ]}
          >
            {a} {b}
          </Def>
        </Def>
        <Def name="e">
          <ay.Show when={false}>x</ay.Show>
        </Def>
      </List>
    ),
    "top level spacing": () => (
      <>
        <Var name="x" />
        <Def name="f" />
        <Class name="c" />
        {code`print(1)`}
      </>
    ),
    classes: () => (
      <List>
        <Class name="my_base" refkey={a} />
        <Class name="b" bases={[a, LONG, LONG]} doc={<py.ClassDoc description={["Doc"]} />} />
        <Class name="c">
          <Class name="inner" refkey={b} />
        </Class>
        {b}
      </List>
    ),
    members: () => (
      <StatementList>
        <Model />
        {b}
        {d}
        <Resolved of={b} />
      </StatementList>
    ),
    instances: () => (
      <StatementList>
        <Model />
        <Var
          name="m"
          refkey={ay.refkey("m")}
          type={a}
          initializer={
            <py.ClassInstantiation
              target={a}
              args={["1", <Var callStatementVar name="myKey" initializer={2} />]}
            />
          }
        />
        {memberRefkey(ay.refkey("m"), c)}
        {memberRefkey(ay.refkey("m"), d)}
        <py.MemberExpression>
          <Part refkey={ay.refkey("m")} />
          <Part refkey={c} />
        </py.MemberExpression>
      </StatementList>
    ),
    "instances without a type": () => (
      <StatementList>
        <Model />
        <Var name="m" refkey={ay.refkey("m")} initializer={<py.ClassInstantiation target={a} />} />
        <py.MemberExpression>
          <Part refkey={ay.refkey("m")} />
          <Part refkey={d} />
          <Part args />
        </py.MemberExpression>
        <Resolved of={ay.refkey("m")} />
      </StatementList>
    ),
    "typed parameter": () => (
      <StatementList>
        <Model />
        <Def
          name="f"
          parameters={[{ name: "p", type: <py.TypeReference refkey={a} />, refkey: ay.refkey("p") }]}
        >
          {memberRefkey(ay.refkey("p"), c)}
        </Def>
      </StatementList>
    ),
    properties: () => (
      <Class name="a">
        <StatementList>
          <Property name="myProp" type="int" refkey={a} doc={<py.PyDoc>Doc</py.PyDoc>}>
            return 1<Property.Setter type="str">x</Property.Setter>
            <Property.Deleter />
          </Property>
          <Property abstract name="b">
            <Property.Setter />
          </Property>
          <Property name="c" />
        </StatementList>
      </Class>
    ),
    dataclasses: () => (
      <List>
        <py.DataclassDeclaration name="a" />
        <py.DataclassDeclaration name="b" frozen kwOnly slots={false} bases={["A"]}>
          <StatementList>
            <Var instanceVariable omitNone name="id" type="int" />
            <Var
              instanceVariable
              omitNone
              name={namekey("_", { ignoreNamePolicy: true })}
              type={py.dataclassesModule["."].KW_ONLY}
            />
          </StatementList>
        </py.DataclassDeclaration>
      </List>
    ),
    "class enums": () => (
      <List>
        <py.ClassEnumDeclaration name="e" baseType="IntEnum" members={members} doc="Doc" />
        <py.ClassEnumDeclaration name="f" auto members={[{ name: "x" }]}>
          <py.EnumMember name="y" value={a} />
        </py.ClassEnumDeclaration>
        <py.ClassEnumDeclaration name="g" />
        {a}
        {b}
      </List>
    ),
    "functional enums": () => (
      <List>
        <py.FunctionalEnumDeclaration name="e" members={members} />
        <py.FunctionalEnumDeclaration name="f" members={[{ name: "x" }, { name: "y" }]} />
        {a}
      </List>
    ),
    "member expressions": () => (
      <List>
        <py.MemberExpression>
          <Part id="a" />
          <Part id="b" />
          <Part key={1} />
          <Part key="k" />
          <Part keys={[1, 2]} />
          <Part slice={{ start: 0, step: 2 }} />
          <Part args />
        </py.MemberExpression>
        <py.MemberExpression>
          <Part id="a" />
          <Part id={LONG} />
          <Part args={["1"]} />
          <Part id={LONG} />
          <Part args={[LONG, LONG]} />
          <Part id="z" />
        </py.MemberExpression>
        <py.MemberExpression>
          <Part id="a" />
          <Part key={library["."].tool} />
          <Part refkey={b} />
          text
        </py.MemberExpression>
      </List>
    ),
    types: () => (
      <List>
        <py.UnionTypeExpression>{["int", library["."].Model, LONG, LONG]}</py.UnionTypeExpression>
        <py.UnionTypeExpression>
          <>a</>
          <py.TypeReference name="list" typeArgs={["int", "str"]} />
        </py.UnionTypeExpression>
        <py.TypeArguments args={[]} />
        <py.FunctionCallExpression target={py.requestsModule["."].get} args={[LONG, LONG]} />
        <py.LexicalScope>
          <py.CallSignature parameters={parameters} returnType="int" />
        </py.LexicalScope>
      </List>
    ),
    comments: () => (
      <List>
        <py.SimpleCommentBlock>{`${SENTENCE}\n${SENTENCE}`}</py.SimpleCommentBlock>
        <>
          x<py.SimpleInlineComment>c</py.SimpleInlineComment>
        </>
        <py.InlineDoc>i</py.InlineDoc>
        <py.AttributeDoc name="a" type="int">
          {SENTENCE}
        </py.AttributeDoc>
        <py.PyDoc>
          <Prose>{SENTENCE}</Prose>
          <py.PyDocExample>
            print(1)
            <br />x
          </py.PyDocExample>
          {code`
      a
        b
    `}
        </py.PyDoc>
        <py.PythonBlock opener="if x:">y</py.PythonBlock>
      </List>
    ),
    "imports of one name": () => (
      <StatementList>
        {library["."].Model}
        {library["deep.er"].Model}
        <Class name="Model" refkey={a} />
        {a}
      </StatementList>
    ),
    "imports after a local of their name": () => (
      <StatementList>
        <Var name="tool" refkey={a} />
        {library["."].tool}
        {a}
        <Def name="f" parameters={["get"]}>
          {py.requestsModule["."].get}
        </Def>
      </StatementList>
    ),
    "imports by hand": () => () => {
      const scope = new py.PythonModuleScope("mod", undefined);
      const symbols = new Set(
        ["b", "a"]
          .map((name) => new py.PythonOutputSymbol(name, scope.symbols, {}))
          .map((symbol) => py.ImportedSymbol.from(symbol, symbol)),
      );
      const records = new py.ImportRecords([
        [scope, { symbols }],
        [new py.PythonModuleScope("sys", undefined), { symbols: new Set() }],
      ]);
      return (
        <List>
          <py.ImportStatement path="os" />
          <py.ImportStatement path="mod" symbols={symbols} />
          <py.ImportStatements records={records} />
          <py.ImportStatements records={records} joinImportsFromSameModule />
        </List>
      );
    },
    "symbols by hand": () => (
      <Class name="A">
        <Probe
          read={() =>
            [
              py.createMethodSymbol("myM"),
              py.createMethodSymbol("myM").copy(),
              py.usePythonScope().ownerSymbol,
            ].map(facts)
          }
        />
      </Class>
    ),
    Declaration: () => (
      <List>
        <py.Declaration name="my_name" nameKind="class" refkey={a}>
          <ay.Name />
        </py.Declaration>
        <py.Reference refkey={a} />
      </List>
    ),
    unresolved: () => <Class name="A" bases={[a]} />,
  }),
  ...table((tree) => rendered(output(tree)), {
    "across modules": () => [
      <SourceFile path="early.py">
        {a} {b}
      </SourceFile>,
      <ay.SourceDirectory path="pkg">
        <SourceFile path="sub/model.py">
          <Model />
        </SourceFile>
        <SourceFile path="__init__.py">{a}</SourceFile>
      </ay.SourceDirectory>,
      <SourceFile path="late.py">
        <Class name="Model" bases={[a]} />
      </SourceFile>,
    ],
    "one name in three modules": () => [
      <SourceFile path="use.py">
        {c} {a} {b}
      </SourceFile>,
      [a, b, c].map((key, i) => (
        <SourceFile path={`m${i}.py`}>
          <Var name="same" refkey={key} />
        </SourceFile>
      )),
      <SourceFile path="after.py">
        {c} {a} {b}
      </SourceFile>,
    ],
    ...Object.fromEntries(
      Object.entries({
        nothing: () => undefined,
        "a variable": () => <Var name="x" />,
        "a class": () => <Class name="x" />,
        "an import": () => <Def name="f">{library["."].tool}</Def>,
      }).map(([name, content]) => [
        `headers above ${name}`,
        () =>
          [
            {},
            { header: "# h" },
            { headerComment: "c" },
            { doc: <py.ModuleDoc description={["Doc"]} /> },
            { futureImports: <py.FutureStatement feature="annotations" /> },
            {
              header: "# h",
              headerComment: "c",
              doc: <py.PyDoc>d</py.PyDoc>,
              futureImports: [<py.FutureStatement feature="a" />],
            },
          ].map((props, i) => (
            <SourceFile path={`m${i}.py`} {...props}>
              {content()}
            </SourceFile>
          )),
      ]),
    ),
  }),
  ...table(
    (tree) =>
      rendered(() => (
        <ay.Output
          namePolicy={py.createPythonNamePolicy()}
          nameConflictResolver={pythonNameConflictResolver}
          externals={externals}
        >
          {tree()}
        </ay.Output>
      )),
    {
      "its resolver, on locals": () => (
        <SourceFile path="a.py">
          <StatementList>
            <Var name="x" refkey={a} />
            <Var name="x" refkey={b} />
            <Def name="x" parameters={["p", "p"]} />
            <Class name="C">
              <StatementList>
                <Var name="m" />
                <Var name="m" />
                <py.MethodDeclaration name="m" />
              </StatementList>
            </Class>
            {a}
            {b}
          </StatementList>
        </SourceFile>
      ),
      "its resolver, on imports": () => [
        [a, b, c].map((key, i) => (
          <SourceFile path={`m${i}.py`}>
            <Var name="same" refkey={key} />
          </SourceFile>
        )),
        <SourceFile path="use.py">
          {c} {a} {b}
        </SourceFile>,
        <SourceFile path="local.py">
          <StatementList>
            {a}
            <Var name="same" initializer={b} />
          </StatementList>
        </SourceFile>,
      ],
    },
  ),
  ...table(look, {
    "a nameless argument": () => (
      <py.FunctionCallExpression target="f" args={[<Var callStatementVar name="" initializer="x" />]} />
    ),
    "a nameless variable": () => <Var callStatementVar name="" initializer={12} />,
    "an import and then a class of its name": () => (
      <StatementList>
        {library["."].Model}
        <Class name="Model" />
      </StatementList>
    ),
    "expressions of symbols": () => () => {
      const [x, y] = ["myX", "myY"].map((name, i) =>
        createPythonSymbol(name, { refkeys: [a, b][i] }, "variable"),
      );
      return (
        <List>
          <py.MemberExpression>
            <Part symbol={x} />
            <Part symbol={y} />
          </py.MemberExpression>
          <py.MemberExpression>
            <Part refkey={a} />
            <Part key={b} />
          </py.MemberExpression>
        </List>
      );
    },
  }),
  ...table(thrown, {
    "order without eq": file(() => <py.DataclassDeclaration name="a" order eq={false} />),
    "order with __lt__": file(() => (
      <py.DataclassDeclaration name="a" order>
        <py.DunderMethodDeclaration name="__lt__" />
      </py.DataclassDeclaration>
    )),
    "frozen with __setattr__": file(() => (
      <py.DataclassDeclaration name="a" frozen>
        <py.DunderMethodDeclaration name="__setattr__" />
      </py.DataclassDeclaration>
    )),
    "slots with __slots__": file(() => (
      <py.DataclassDeclaration name="a" slots>
        <Var name={namekey("__slots__", { ignoreNamePolicy: true })} />
      </py.DataclassDeclaration>
    )),
    "two sentinels": file(() => (
      <py.DataclassDeclaration name="a">
        {[1, 2].map(() => (
          <Var
            instanceVariable
            omitNone
            name={namekey("_", { ignoreNamePolicy: true })}
            type={py.dataclassesModule["."].KW_ONLY}
          />
        ))}
      </py.DataclassDeclaration>
    )),
    "instance member from outside": file(() => (
      <StatementList>
        <Model />
        {c}
      </StatementList>
    )),
    "local from outside": file(() => (
      <StatementList>
        <Def name="f">
          <Var name="v" refkey={a} />
        </Def>
        {a}
      </StatementList>
    )),
    "invalid member name": file(() => (
      <py.MemberExpression>
        <Part id="a" />
        <Part id="b-c" />
      </py.MemberExpression>
    )),
    "variable outside a file": output(() => <Var name="v" />),
    "enum without its module": () => (
      <ay.Output>
        <SourceFile path="a.py">
          <py.ClassEnumDeclaration name="e" />
        </SourceFile>
      </ay.Output>
    ),
  }),
  "a part changes": changing(() => {
    const name = ay.ref("a");
    const args = ay.reactive(["1"]);
    return [
      file(() => (
        <py.MemberExpression>
          <Part id={name.value} />
          <Part args={args} />
        </py.MemberExpression>
      ))(),
      () => (name.value = "b"),
      () => args.push("2"),
    ];
  }),
  "a body arrives": changing(() => {
    const shown = ay.ref(false);
    return [
      file(() => (
        <Def name="f">
          <ay.Show when={shown.value}>{library["."].tool}</ay.Show>
        </Def>
      ))(),
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
};
