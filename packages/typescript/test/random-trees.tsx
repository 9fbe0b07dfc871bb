// Random trees of components, which mean nothing but parse.
import { For, List, StatementList } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";

const { Part } = ts.MemberExpression;
const Mine = (props) => <>{props.children}</>;

const name = fc.constantFrom(
  "a",
  "id",
  "items",
  "request",
  "Factory",
  "someLongerName",
  "aNameThatIsReallyQuiteLong",
);
const key = fc.oneof(name, fc.constantFrom("a-b", "it's", "1", 'say "x"'));
const text = fc.constantFrom(
  "",
  "x",
  "it's",
  'a "b"',
  `'"`,
  "\\",
  "some words that take up a good part of a line",
);
const number = fc.constantFrom(0, 1, -5, 1.5, 123456789, 1e21, 1e-7);
const list = (item, maxLength = 3, minLength = 0) => fc.array(item, { minLength, maxLength });
const keyed = (item, keys = key) =>
  fc.uniqueArray(fc.tuple(keys, item), { maxLength: 3, selector: ([k]) => k });
const all = (parts, make) => fc.tuple(...parts).map((values) => make(...values));
const oneOf = (...choices) =>
  fc.oneof({ maxDepth: 5, depthSize: "large", depthIdentifier: "tree" }, ...choices);
const flag = fc.boolean();

const { data } = fc.letrec((tie) => ({
  data: oneOf(
    fc.oneof(text, number, flag, fc.constant(null)),
    fc.array(number, { maxLength: 25, size: "max" }),
    list(list(number, 3, 1)),
    list(tie("data"), 4),
    keyed(tie("data")).map(Object.fromEntries),
    list(text).map((items) => new Set(items)),
  ),
}));

const { type } = fc.letrec((tie) => {
  const plain = fc.oneof(
    fc.constantFrom("string", "Pet", "AnotherTypeWithALongName"),
    text.map((value) => <ts.ValueExpression jsValue={value} />),
  );
  const inner = tie("type");
  return {
    type: oneOf(
      plain,
      list(inner, 5, 2).map((types) => <ts.UnionType types={types} />),
      tie("operand").map((type) => <ts.UnionType types={[type, "null"]} />),
      list(tie("operand"), 3, 2).map((types) => <ts.IntersectionType types={types} />),
      tie("operand"),
      all([keyed(inner, name), inner], (parameters, result) => (
        <ts.FunctionType
          parameters={parameters.map(([name, type]) => ({ name, type }))}
          returnType={result}
        />
      )),
    ),
    operand: oneOf(
      plain,
      inner.map((type) => <ts.ArrayType>{type}</ts.ArrayType>),
      list(inner).map((types) => <ts.TupleType types={types} />),
      list(inner, 2, 1).map((types) => <ts.GenericType target="Wrapper" typeArguments={types} />),
      keyed(inner).map((members) => (
        <ts.InterfaceExpression>{interfaceMembers(members)}</ts.InterfaceExpression>
      )),
    ),
  };
});

function interfaceMembers(members) {
  return (
    <For each={members} semicolon={members.length > 1} hardline>
      {([name, type], i) => <ts.InterfaceMember name={name} type={type} optional={i === 1} />}
    </For>
  );
}

const signature = fc.record(
  {
    parameters: keyed(fc.option(type, { nil: undefined }), name).map((all) =>
      all.map(([name, type]) => ({ name, type })),
    ),
    returnType: type,
    typeParameters: fc.constantFrom(["T"], ["Key", { name: "Value", extends: "AnotherTypeWithALongName" }]),
  },
  { requiredKeys: ["parameters"] },
);
const plainSignature = fc.uniqueArray(name, { maxLength: 3 }).map((parameters) => ({ parameters }));

export const { statements } = fc.letrec((tie) => {
  const [value, body] = [tie("value"), tie("statements")];
  const link = fc.oneof(
    all([key], (id) => [<Part id={id} />]),
    all([name, list(value, 2)], (id, args) => [<Part id={id} />, <Part args={args} />]),
  );
  const call = fc.oneof(
    all([name, list(value)], (target, args) => <ts.FunctionCallExpression target={target} args={args} />),
    all([name, list(link, 4, 1)], (head, links) => (
      <ts.MemberExpression>{[<Part id={head} />, ...links.flat()]}</ts.MemberExpression>
    )),
  );
  const operand = oneOf(
    name,
    data.map((jsValue) => <ts.ValueExpression jsValue={jsValue} />),
    text.map((text) => <ts.StringLiteral>{text}</ts.StringLiteral>),
    text.map((text) => <ts.TemplateLiteral>{text}</ts.TemplateLiteral>),
    call,
    all([name, list(value)], (target, args) => <ts.NewExpression target={target} args={args} />),
    list(value).map((items) => (
      <ts.ArrayExpression>{<List comma line children={items} />}</ts.ArrayExpression>
    )),
    keyed(value).map((entries) => (
      <ts.ObjectExpression>
        <For each={entries} comma hardline>
          {([name, value]) => <ts.ObjectProperty name={name} value={value} />}
        </For>
      </ts.ObjectExpression>
    )),
  );
  const member = fc.oneof(
    all([type, value], (type, value) => (name) => <ts.ClassField name={name} type={type} children={value} />),
    all([signature, body], (props, body) => (name) => (
      <ts.ClassMethod name={name} {...props} children={body} />
    )),
  );
  const statement = oneOf(
    all([name, data], (name, data) => (
      <ts.VarDeclaration name={name} initializer={<ts.ValueExpression jsValue={data} />} />
    )),
    all([name, value], (name, value) => <ts.VarDeclaration name={name} initializer={value} />),
    all([name, type], (name, type) => <ts.TypeDeclaration name={name} children={type} />),
    all([name, keyed(type), list(name)], (name, members, bases) => (
      <ts.InterfaceDeclaration name={name} extends={bases.join(", ")} children={interfaceMembers(members)} />
    )),
    all([name, keyed(text)], (name, members) => (
      <ts.EnumDeclaration name={name} jsValue={Object.fromEntries(members)} />
    )),
    all([name, signature, flag, body], (name, props, async, body) => (
      <ts.FunctionDeclaration name={name} async={async} {...props} children={body} />
    )),
    all([name, fc.option(name), list(name), keyed(member)], (name, base, contracts, members) => (
      <ts.ClassDeclaration name={name} extends={base} implements={contracts}>
        <StatementList>{members.map(([name, make]) => make(name))}</StatementList>
      </ts.ClassDeclaration>
    )),
    call,
    all([name, body, fc.option(body)], (condition, yes, no) => (
      <>
        <ts.IfStatement condition={condition} children={yes} />
        {no && <ts.ElseClause children={no} />}
      </>
    )),
    all([name, body], (condition, body) => <ts.WhileStatement condition={condition} children={body} />),
    all([name, body], (condition, body) => <ts.DoWhileStatement condition={condition} children={body} />),
    all([name, body], (items, body) => (
      <ts.ForOfStatement variable="item" expression={items} children={body} />
    )),
    all([body, body], (body, handler) => (
      <>
        <ts.TryStatement children={body} />
        <ts.CatchClause parameter="error" children={handler} />
      </>
    )),
    keyed(body, text).map((cases) => (
      <ts.SwitchStatement expression="kind">
        <For each={cases}>
          {([label, body], i) => (
            <ts.CaseClause jsValue={label} block={i === 1} break={i > 0} children={body} />
          )}
        </For>
      </ts.SwitchStatement>
    )),
  );
  return {
    value: oneOf(
      operand,
      operand.map((value) => <Mine>{value}</Mine>),
      all([plainSignature, operand], (props, body) => <ts.ArrowFunction {...props} expression={body} />),
      all([plainSignature, body], (props, body) => <ts.ArrowFunction {...props} children={body} />),
    ),
    statements: oneOf(fc.constant([]), list(statement, 2), list(statement, 3, 1), list(statement, 3, 1)).map(
      (items) => <StatementList children={items} />,
    ),
  };
});
