// Declarations, statements and comments.
import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { CONTENTS, each, inModule, keys, LONG, Metadata, recased, SENTENCE } from "../../kit/cases.js";

const { List, StatementList } = ay;
const [a, b] = keys();
const DECLARATIONS = {
  VarDeclaration: ts.VarDeclaration,
  TypeDeclaration: ts.TypeDeclaration,
  FunctionDeclaration: ts.FunctionDeclaration,
  InterfaceDeclaration: ts.InterfaceDeclaration,
  ClassDeclaration: ts.ClassDeclaration,
  EnumDeclaration: ts.EnumDeclaration,
  Declaration: (props) => (
    <ts.Declaration nameKind="class" {...props}>
      class <ay.Name /> {"{}"}
    </ts.Declaration>
  ),
};
const everySize = (tree) => () => Object.values(CONTENTS).map((content) => inModule(() => tree(content))());
const inClass = (member) => inModule(() => <ts.ClassDeclaration name="C">{member()}</ts.ClassDeclaration>);
const inInterface = (member) =>
  inModule(() => <ts.InterfaceDeclaration name="I">{member()}</ts.InterfaceDeclaration>);
const MODIFIERS = [
  {},
  { public: true },
  { private: true, static: true },
  { protected: true },
  { jsPrivate: true },
  { jsPrivate: true, static: true },
  { name: "a-b" },
  { doc: "Docs." },
  { doc: ["One.", "Two."] },
];

export default {
  ...each("exported and documented", DECLARATIONS, (D) =>
    inModule(() => (
      <List>
        <D name="a">x</D>
        <D export name="b" doc={SENTENCE}>
          x
        </D>
        <D name="c" doc={["One.", "Two."]}>
          x
        </D>
      </List>
    )),
  ),
  ...each("default export of", DECLARATIONS, (D) =>
    inModule(() => (
      <D export default name="a">
        x
      </D>
    )),
  ),
  ...each("recased", DECLARATIONS, (D) =>
    recased(() => (
      <List>
        <D name="a_b" refkey={[a, b]} metadata={{ m: 1 }}>
          x
        </D>
        <D name="a_b">x</D>
        <D name={ay.namekey("c_d", { ignoreNamePolicy: true })}>x</D>
        {a}
        {b}
        <Metadata of={a} />
      </List>
    )),
  ),
  ...each(
    "contents of",
    {
      TypeDeclaration: ts.TypeDeclaration,
      InterfaceDeclaration: ts.InterfaceDeclaration,
      ClassDeclaration: ts.ClassDeclaration,
      EnumDeclaration: ts.EnumDeclaration,
      InterfaceExpression: ts.InterfaceExpression,
      BlockScope: ts.BlockScope,
    },
    (D) => everySize((content) => <D name="A">{content()}</D>),
  ),
  ...each(
    "VarDeclaration",
    [
      { initializer: "1" },
      { const: true, type: "T", initializer: LONG + LONG },
      { let: true },
      { let: true, type: "T" },
      { var: true, children: "1" },
      { initializer: "1", children: "2" },
      { initializer: 0 },
      { nullish: true, type: "T", children: "1" },
    ],
    (props) => inModule(() => <ts.VarDeclaration name="a" {...props} />),
  ),
  "a declaration and text on its line": inModule(() => (
    <>
      <ts.VarDeclaration name="a">1</ts.VarDeclaration>log(a);
    </>
  )),
  "a declaration and a semicolon": inModule(() => (
    <>
      <ts.VarDeclaration name="a">1</ts.VarDeclaration>;<hbr />
      <ts.VarDeclaration name="b">1</ts.VarDeclaration>
      <hbr />b
    </>
  )),
  "two functions with nothing between": inModule(() => (
    <>
      <ts.FunctionDeclaration name="f" />
      <ts.FunctionDeclaration name="g" />
    </>
  )),
  "a type alias in a StatementList": inModule(() => (
    <StatementList>
      <ts.TypeDeclaration name="T">1</ts.TypeDeclaration>
    </StatementList>
  )),
  "a type and a value of one name": inModule(() => (
    <List>
      <ts.InterfaceDeclaration name="A" />
      <ts.VarDeclaration name="A">1</ts.VarDeclaration>
      <ts.ClassDeclaration name="B" />
      <ts.EnumDeclaration name="B" />
      <ts.Declaration name="A" kind="type" nameKind="type">
        <ay.Name />
      </ts.Declaration>
    </List>
  )),
  "an alias and a class of one name": inModule(() => (
    <List>
      <ts.TypeDeclaration name="A">1</ts.TypeDeclaration>
      <ts.ClassDeclaration name="A" />
    </List>
  )),
  "names in a block": inModule(() => (
    <List>
      <ts.VarDeclaration name="a">1</ts.VarDeclaration>
      <ts.BlockScope>
        <ts.VarDeclaration name="a">1</ts.VarDeclaration>
      </ts.BlockScope>
    </List>
  )),
  "a reserved name with no policy": inModule(() => <ts.VarDeclaration name="default">1</ts.VarDeclaration>),
  "a reserved name under the policy": recased(() => <ts.FunctionDeclaration name="delete" />),
  "a reserved property key under the policy": recased(() => (
    <ts.InterfaceDeclaration name="I">
      <ts.InterfaceMember name="default" type="1" />
    </ts.InterfaceDeclaration>
  )),
  ...each(
    "the policy for",
    [
      "function",
      "parameter",
      "class",
      "variable",
      "enum",
      "object-member-data",
      "object-member-getter",
      "class-member-data",
      "class-member-getter",
      "enum-member",
      "interface",
      "interface-member",
      "type",
    ],
    (kind) => () =>
      [
        "foo_bar",
        "default",
        "_x_y",
        "$a",
        "A_2",
        "__p__",
        "HTTPServer",
        "a-1",
        "await",
        "string",
        "@odata.id",
        "é_ü",
      ].map((name) => ts.createTSNamePolicy().getName(name, kind)),
  ),
  useTSNamePolicy: recased(() => () => ts.useTSNamePolicy().getName("a_b", "class")),
  "decl, declType and declMember": recased(() => {
    const [v, t, m, p] = ["v_a", "t_a", "m_a", "p_a"].map((name) => ay.namekey(name));
    return (
      <List>
        <>const {ts.decl(v)};</>
        <>type {ts.declType(t)};</>
        <ts.ClassDeclaration name="C">
          static {ts.declMember(m, { static: true })}; {ts.declMember(p, { jsPrivate: true })}; {p}
        </ts.ClassDeclaration>
        {v}
        {t}
        {m}
      </List>
    );
  }),
  "a symbol of one's own": inModule(() => () => {
    const symbol = ts.createValueSymbol("a", { refkeys: a, export: true, tsFlags: ts.TSSymbolFlags.Nullish });
    return (
      <List>
        <ts.Declaration symbol={symbol}>
          let <ay.Name />
        </ts.Declaration>
        {a}
        {String([symbol.export, !!symbol.default, symbol.isValueSymbol, symbol.isTypeSymbol, symbol.tsFlags])}
      </List>
    );
  }),
  ...each(
    "ClassDeclaration",
    [
      { extends: "B" },
      { implements: [] },
      { extends: "B", implements: ["I", "J"] },
      { extends: LONG, implements: [LONG, LONG] },
    ],
    (props) => inModule(() => <ts.ClassDeclaration name="C" {...props} />),
  ),
  ...each(
    "ClassField",
    [
      ...MODIFIERS,
      { type: "T" },
      { type: "T", optional: true, children: "1" },
      { type: "T", nullish: true },
      { optional: true },
      { children: LONG + LONG },
    ],
    (props) => inClass(() => <ts.ClassField name="a" {...props} />),
  ),
  ...each(
    "ClassMethod",
    [
      ...MODIFIERS,
      { name: "constructor" },
      { async: true, static: true, public: true },
      { async: true, jsPrivate: true },
    ],
    (props) => inClass(() => <ts.ClassMethod name="a" {...props} />),
  ),
  ...each("ClassMember", MODIFIERS, (props) =>
    inClass(() => (
      <ts.ClassMember name="a" {...props}>
        x
      </ts.ClassMember>
    )),
  ),
  "class members of one name": inClass(() => (
    <StatementList>
      <ts.ClassField name="a" />
      <ts.ClassField name="a" />
    </StatementList>
  )),
  "class members of one name in different places": inClass(() => (
    <StatementList>
      <ts.ClassField name="a" />
      <ts.ClassField name="a" static />
      <ts.ClassField name="a" jsPrivate />
    </StatementList>
  )),
  "recased members": recased(() => (
    <List>
      <ts.ClassDeclaration name="C">
        <StatementList>
          <ts.ClassField name="a_b" />
          <ts.ClassField name="c_d" jsPrivate />
          <ts.ClassMethod name="e_f" />
        </StatementList>
      </ts.ClassDeclaration>
      <ts.InterfaceDeclaration name="I">
        <ts.InterfaceMember name="a-b" type="1" />
      </ts.InterfaceDeclaration>
      <ts.EnumDeclaration name="E" jsValue={{ a_b: 1 }}>
        <ts.EnumMember name="c_d" />
      </ts.EnumDeclaration>
      <ts.ObjectExpression jsValue={{ a_b: 1 }}>
        <ts.ObjectProperty name="c_d" value="1" />
      </ts.ObjectExpression>
    </List>
  )),
  ...each(
    "InterfaceDeclaration",
    [
      { extends: "B" },
      { typeParameters: ["T"], extends: "B<T>" },
      {
        typeParameters: [
          { name: LONG, extends: "A" },
          { name: "U", default: LONG },
        ],
      },
    ],
    (props) => inModule(() => <ts.InterfaceDeclaration name="I" {...props} />),
  ),
  "InterfaceDeclaration.TypeParameters": inInterface(() => (
    <ts.InterfaceDeclaration.TypeParameters>T</ts.InterfaceDeclaration.TypeParameters>
  )),
  ...each(
    "InterfaceMember",
    [
      { name: "a", type: "T" },
      { name: "a", children: "T" },
      { name: "a-b", type: "T", optional: true, readonly: true },
      { name: "1", type: "T", nullish: true },
      { name: "a", type: LONG + LONG, doc: SENTENCE },
      { indexer: "k: string", type: "T" },
      { indexer: "k: string", children: "T", readonly: true, doc: "Docs." },
    ],
    (props) => inInterface(() => <ts.InterfaceMember {...props} />),
  ),
  "an InterfaceMethod that needs quotes": inInterface(() => <ts.InterfaceMethod name="a-b" />),
  "interface members with nothing between": inInterface(() => (
    <>
      <ts.InterfaceMember name="a" type="1" />
      <ts.InterfaceMember name="b" type="2" />
    </>
  )),
  ...each("EnumDeclaration", [{}, { a: 0, "b-c": "x" }], (jsValue) =>
    inModule(() => <ts.EnumDeclaration name="E" jsValue={jsValue} />),
  ),
  ...each(
    "EnumMember",
    [
      {},
      { value: "1 + 1" },
      { jsValue: 0 },
      { jsValue: "" },
      { jsValue: "x", doc: "Docs." },
      { name: "a-b" },
    ],
    (props) =>
      inModule(() => (
        <ts.EnumDeclaration name="E">
          <ts.CommaList>
            <ts.EnumMember name="a" {...props} />
            <ts.EnumMember name="z" />
          </ts.CommaList>
        </ts.EnumDeclaration>
      )),
  ),
  if: everySize((content) => (
    <>
      <ts.IfStatement condition={content()}>{content()}</ts.IfStatement>
      <ts.ElseIfClause condition="b">{content()}</ts.ElseIfClause>
      <ts.ElseClause>{content()}</ts.ElseClause>
    </>
  )),
  try: everySize((content) => (
    <>
      <ts.TryStatement>{content()}</ts.TryStatement>
      <ts.CatchClause>{content()}</ts.CatchClause>
      <ts.FinallyClause>{content()}</ts.FinallyClause>
    </>
  )),
  ...each(
    "CatchClause",
    { named: "e_e", described: { name: "e_e", type: "unknown", refkey: a } },
    (parameter) => recased(() => <ts.CatchClause parameter={parameter}>{parameter.refkey}</ts.CatchClause>),
  ),
  SwitchStatement: everySize((content) => (
    <ts.SwitchStatement expression={content()}>{content()}</ts.SwitchStatement>
  )),
  ...each(
    "CaseClause",
    [
      { expression: "1" },
      { jsValue: "s", break: true },
      { jsValue: 0, block: true },
      { jsValue: null },
      { default: true, block: true, break: true },
    ],
    (props) => everySize((content) => <ts.CaseClause {...props}>{content()}</ts.CaseClause>),
  ),
  ...each(
    "comment",
    {
      JSDoc: ts.JSDoc,
      JSDocComment: ts.JSDocComment,
      SingleLineCommentBlock: ts.SingleLineCommentBlock,
      JSDocExample: ts.JSDocExample,
    },
    (Comment) => () =>
      [
        ...Object.values(CONTENTS),
        () => SENTENCE,
        () => "a\n\nb",
        () => ["a", "b"],
        () => <ay.Prose>{SENTENCE}</ay.Prose>,
      ].map((content) =>
        inModule(() => (
          <ay.Block>
            <Comment>{content()}</Comment>
          </ay.Block>
        ))(),
      ),
  ),
  "JSDoc of one template": inModule(() => <ts.JSDoc>{ay.code`a ${"b"}`}</ts.JSDoc>),
  "a comment that holds its own end": inModule(() => <ts.JSDoc>a */ b</ts.JSDoc>),
  ...each("JSDocExample", [{ fenced: false }, { fenced: true }, { language: "js" }], (props) =>
    inModule(() => (
      <ts.JSDoc>
        Text.<ts.JSDocExample {...props}>{"a\n  b"}</ts.JSDocExample>
      </ts.JSDoc>
    )),
  ),
};
