import * as ay from "@alloy-js/core";
import * as cs from "@alloy-js/csharp";
import * as stc from "@alloy-js/csharp/stc";
import { keys, LONG, SENTENCE } from "../kit/cases.js";
import { matched, table, thrown, type Tree } from "../kit/languages.js";

const { List, code, namekey } = ay;
const Part = cs.AccessExpression.Part;
const file = (tree: Tree) => () => (
  <ay.Output namePolicy={cs.createCSharpNamePolicy()}>
    <cs.Namespace name="TestCode">
      <cs.SourceFile path="Test.cs">{tree()}</cs.SourceFile>
    </cs.Namespace>
  </ay.Output>
);
const type = (tree: Tree) => file(() => <cs.ClassDeclaration name="host">{tree()}</cs.ClassDeclaration>);
const body = (tree: Tree) => type(() => <cs.Method name="run">{tree()}</cs.Method>);
const within = (wrap: typeof file) => (tree: Tree) => () =>
  [matched(wrap(tree)), matched(wrap(tree), { printWidth: 30 })].join("\n");
const [a, b, c, d] = keys();
const parameters = [
  { name: "first_one", type: "int", refkey: a },
  { name: "class", type: "string", optional: true, default: '"x"', attributes: ["In"] },
];
const typeParameters = [{ name: "t", constraints: ["IFoo", "new()"], refkey: b }, "u"];
const attributes = ["One", { name: "TwoAttribute", args: ["1", LONG, LONG] }, <cs.Attribute name="Three" />];
const DOC_TAGS = [
  "DocSummary",
  "DocCode",
  "DocC",
  "DocExample",
  "DocException",
  "DocParam",
  "DocTypeParam",
  "DocReturns",
  "DocRemarks",
  "DocValue",
  "DocPermission",
  "DocDescription",
  "DocPara",
  "DocSee",
  "DocSeeAlso",
  "DocParamRef",
  "DocTypeParamRef",
  "DocInclude",
];
const kinds = {
  class: cs.ClassDeclaration,
  struct: cs.StructDeclaration,
  record: cs.RecordDeclaration,
  interface: cs.InterfaceDeclaration,
  enum: cs.EnumDeclaration,
};

export default {
  ...Object.assign(
    {},
    ...Object.entries(kinds).map(([kind, Type]) =>
      table(within(file), {
        [`${kind} alone`]: () => <Type name="my_type" />,
        [`${kind} with nothing to show`]: () => (
          <Type name="T">
            <ay.Show when={false}>x</ay.Show>
            <ay.For each={[]}>{() => "x"}</ay.For>
          </Type>
        ),
        [`${kind} in full`]: () => (
          <Type
            public
            partial
            name={namekey("my_type")}
            doc={SENTENCE}
            attributes={attributes}
            interfaceTypes={["IA", "IB"]}
            baseType="Base"
          >
            x
          </Type>
        ),
        [`${kind} twice`]: () => (
          <List>
            <Type name="same" refkey={a} />
            <Type name="same" refkey={b} />
            <Type name="Same" refkey={c} />
            {a}
            {b}
            {c}
          </List>
        ),
        [`${kind} nested`]: () => (
          <List>
            {b}
            <cs.ClassDeclaration name="outer">
              <List>
                <Type name="inner" refkey={b} />
                {b}
              </List>
            </cs.ClassDeclaration>
          </List>
        ),
      }),
    ),
  ),
  ...table(within(file), {
    "type parameters": () => (
      <List>
        <cs.ClassDeclaration name="A" typeParameters={typeParameters}>
          <cs.Property name="p" type={b} get />
        </cs.ClassDeclaration>
        <cs.StructDeclaration name="B" typeParameters={["t", "t"]} />
        <cs.InterfaceDeclaration name="C" typeParameters={[{ name: "t", constraints: "class" }]} />
      </List>
    ),
    "primary constructor": () => (
      <cs.ClassDeclaration name="A" primaryConstructor={parameters}>
        <List>
          <cs.Field private name="x" type="int" />
          <cs.Property name="p" type="int" get initializer={a} />
        </List>
      </cs.ClassDeclaration>
    ),
    "primary constructor and a field of its name": () => (
      <cs.ClassDeclaration name="A" primaryConstructor={[{ name: "Name", type: "int", refkey: a }]}>
        <List>
          <cs.Field name="name" type="int" refkey={b} />
          <cs.Field public name="Name" type="int" refkey={c} />
          {a}
          {b}
          {c}
        </List>
      </cs.ClassDeclaration>
    ),
    "record with a constructor": () => (
      <cs.RecordDeclaration name="A" primaryConstructor={parameters}>
        <cs.Property name="first_one" type="int" get initializer={a} />
      </cs.RecordDeclaration>
    ),
    "interface members": () => (
      <cs.InterfaceDeclaration name="I">
        <List>
          <cs.InterfaceMethod
            name="m"
            parameters={parameters}
            typeParameters={typeParameters}
            returns={b}
            doc="Doc"
          />
          <cs.InterfaceMethod public new name="m">
            {a}
          </cs.InterfaceMethod>
          <cs.InterfaceProperty name="p" type="int" get set nullable attributes={attributes} />
        </List>
      </cs.InterfaceDeclaration>
    ),
    "enum members": () => (
      <List>
        <cs.EnumDeclaration name="e">
          <List comma hardline>
            <cs.EnumMember name="one" refkey={a} doc="Doc" />
            <cs.EnumMember name="one" refkey={b} attributes={["X"]} />
          </List>
        </cs.EnumDeclaration>
        {a}
        {b}
      </List>
    ),
    region: () => (
      <cs.Region name="r">
        <cs.ClassDeclaration name="A" />
      </cs.Region>
    ),
    usings: () => (
      <List>
        <cs.Usings namespaces={["B", "A.C", "System"]} />
        <cs.UsingNamespaceDirective namespace="X" />
      </List>
    ),
    "doc tags": () => (
      <cs.DocComment>
        <ay.For each={DOC_TAGS}>
          {(tag) => ay.createComponent(cs[tag], { name: "n", cref: "T", file: "f", children: "Some text" })}
        </ay.For>
      </cs.DocComment>
    ),
    "doc lists and lines": () => (
      <List>
        <cs.DocWhen doc={undefined} />
        <cs.DocWhen doc={"a\n\nb"} />
        <cs.DocComment>
          <cs.DocParam name="p">{SENTENCE}</cs.DocParam>
          <hbr />
          <cs.DocSummary>
            (<cs.DocSee langword="null" />)
          </cs.DocSummary>
          <hbr />
          <cs.DocList type="number" items={["a", <cs.DocDescription>b</cs.DocDescription>]} />
          <cs.DocCode>{code`
      if (a) {
        b();
      }
    `}</cs.DocCode>
        </cs.DocComment>
      </List>
    ),
    "doc from Markdown": () => (
      <cs.DocComment>
        <cs.DocFromMarkdown
          markdown={`# H\n\nSome **bold**, *it* and \`code\` [link](https://example.com) ${SENTENCE}\nnext\n\n- a\n- b\n\n1. c\n\n\`\`\`cs\nx;\n  y;\n\`\`\`\n\n> q`}
        />
      </cs.DocComment>
    ),
    "attribute lists": () => (
      <List>
        <cs.AttributeList attributes={attributes} />
        <cs.AttributeList endline>
          <cs.Attribute name="A" />
          <cs.Attribute name="B" />
        </cs.AttributeList>
        <cs.AttributeList attributes={[]} />
        <cs.ClassDeclaration name="MyAttribute" refkey={a} />
        <cs.Attribute name={a} args={[a]} />
      </List>
    ),
    stc: () =>
      stc
        .ClassDeclaration({ name: "a" })
        .children(stc.Field({ name: "f", type: "int" }), stc.ClassMethod({ name: "m" }).code`return ${1};`),
  }),
  ...table(within(type), {
    fields: () => (
      <List>
        <cs.Field private static readonly name="my_field" type="int" refkey={a} doc="Doc" />
        <cs.Field public name="my_field" type="int" refkey={b} attributes={attributes} />
        {a}
        {b}
      </List>
    ),
    properties: () => (
      <List>
        <cs.Property public required name="p" type="int" get init nullable />
        <cs.Property name="p" type="int" get set initializer={code`${LONG} + ${LONG}`} />
        <cs.Property
          name="q"
          type="int"
          get={<>return 1;</>}
          set="_q = value;"
          doc="Doc"
          attributes={attributes}
        />
        <cs.Property name="host" type="int" get initializer={0} />
      </List>
    ),
    methods: () => (
      <List>
        <cs.Method
          public
          async
          name="m"
          parameters={parameters}
          typeParameters={typeParameters}
          returns="Task"
          doc="Doc"
        >
          {a} {b}
        </cs.Method>
        <cs.Method abstract name="m" />
        <cs.Method name="m" expression>
          1
        </cs.Method>
        <cs.Method name="n" attributes={attributes} />
      </List>
    ),
    constructors: () => (
      <List>
        <cs.Constructor public />
        <cs.Constructor parameters={parameters} baseConstructor={[a]} refkey={c} doc="Doc">
          {a};
        </cs.Constructor>
        <cs.Constructor thisConstructor={[]} />
        {c}
      </List>
    ),
    "parameters of one name": () => (
      <cs.Method
        name="m"
        parameters={[
          { name: "x", type: "int", in: true, refkey: a },
          { name: "x", type: "int", out: true, refkey: b },
          { name: "X", type: "int", refReadonly: true, refkey: c },
        ]}
      >
        {a} {b} {c}
      </cs.Method>
    ),
  }),
  ...table(within(body), {
    variables: () => (
      <List>
        <cs.VarDeclaration name="my_var" refkey={a}>
          1
        </cs.VarDeclaration>
        <cs.VarDeclaration const type="int" name="my_var" refkey={b}>
          {a}
        </cs.VarDeclaration>
        <cs.LexicalScope>
          <cs.VarDeclaration using name="my_var">
            {a}
            {b}
          </cs.VarDeclaration>
        </cs.LexicalScope>
      </List>
    ),
    conditions: () => (
      <>
        <cs.IfStatement condition="a">b;</cs.IfStatement>
        <cs.ElseIfClause condition="c" />
        <cs.ElseClause>d;</cs.ElseClause>
      </>
    ),
    invocations: () => (
      <List>
        <cs.InvocationExpression target="F" />
        <cs.InvocationExpression target="F" typeArgs={["A", LONG]} args={[LONG, LONG]} />
      </List>
    ),
    "access expressions": () => (
      <List>
        <cs.AccessExpression>
          <Part id="a" nullable />
          <Part id="b" />
          <Part index={1} conditional />
          <Part indexerArgs={[LONG, LONG]} />
          <Part id="c" typeArgs={["T"]} />
          <Part args />
        </cs.AccessExpression>
        <cs.AccessExpression>
          <Part id="a" />
          <Part id={LONG} />
          <Part args={["1"]} />
          <Part id="x" />
          <Part id={LONG} conditional />
          <Part args={[LONG, LONG]} />
          <Part id="z" />
        </cs.AccessExpression>
        <cs.AccessExpression>
          <cs.AccessExpression>
            <Part id="a" />
            <Part id="b" />
          </cs.AccessExpression>
          <Part>c</Part>
          <Part id="1x" />
        </cs.AccessExpression>
        <cs.AccessExpression>
          <Part id="a" />
          <Part args={[LONG, LONG]} />
        </cs.AccessExpression>
        <cs.AccessExpression>
          <Part id="a" />
          <Part id={LONG} />
          <Part id={LONG} />
          <Part id="f" />
          <Part args />
          <Part args />
          <Part index="0" />
        </cs.AccessExpression>
        <cs.AccessExpression>{[]}</cs.AccessExpression>
      </List>
    ),
    "access builder": () => (
      <List>
        <cs.VarDeclaration name="v" refkey={a}>
          1
        </cs.VarDeclaration>
        {cs.access(a).member("b", { conditional: true }).index(["1"]).call("c", ["2"]).call([])}
        {cs.access("x").call(LONG).call(LONG)}
      </List>
    ),
    "access by symbol": () => () => {
      const [x, y] = [
        cs.createVariableSymbol("x", { isNullable: true, refkeys: a }),
        cs.createVariableSymbol("y"),
      ];
      return (
        <List>
          <cs.AccessExpression>
            <Part symbol={x} />
            <Part symbol={y} />
          </cs.AccessExpression>
          <cs.AccessExpression>
            <Part refkey={a} />
            <Part refkey={d} />
          </cs.AccessExpression>
        </List>
      );
    },
  }),
  "attribute without a file": () => matched(() => <cs.Attribute name="A" args={["1"]} />),
  ...table(thrown, {
    "method outside a type": file(() => <cs.Method name="m" />),
    "field outside a type": file(() => <cs.Field name="m" type="int" />),
    "enum member in a class": type(() => <cs.EnumMember name="m" />),
    "variable in a class": type(() => <cs.VarDeclaration name="m">1</cs.VarDeclaration>),
    "parameter outside a method": file(() => <cs.Parameter name="m" type="int" />),
    "set and init": type(() => <cs.Property name="m" type="int" set init />),
    "in and out": type(() => (
      <cs.Method name="m" parameters={[{ name: "p", type: "int", in: true, out: true }]} />
    )),
    "const and using": body(() => (
      <cs.VarDeclaration const using name="m">
        1
      </cs.VarDeclaration>
    )),
    "class outside everything": () => (
      <ay.Output>
        <cs.ClassDeclaration name="A" />
      </ay.Output>
    ),
    "Name outside a declaration": file(() => <cs.Name />),
    Declaration: file(() => <cs.Declaration name="x" />),
  }),
};
