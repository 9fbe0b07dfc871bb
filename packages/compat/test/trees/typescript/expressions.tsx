import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { changing, CONTENTS, each, inModule, keys, LONG, printed, recased } from "../../kit/cases.js";

const { MemberExpression: Member, ObjectExpression: Obj, ObjectProperty: Property, VarDeclaration: Var } = ts;
const { Part } = Member;
const [a, b, c] = keys();
const everySize = (tree) => () => Object.values(CONTENTS).map((content) => inModule(() => tree(content))());
const live = (build) =>
  changing(() => {
    const [tree, ...changes] = build();
    return [
      <ay.Output>
        <ts.SourceFile path="a.ts">{tree}</ts.SourceFile>
      </ay.Output>,
      ...changes,
    ];
  });

export default {
  ...each(
    "the value",
    {
      undefined: undefined,
      null: null,
      numbers: [0, -1.5, 1e21, NaN, Infinity],
      booleans: [true, false],
      strings: ["", "a\"b'\\\n\té"],
      bigint: 10n,
      "empty containers": [[], {}],
      "wide array": [LONG, LONG],
      "nested arrays": [[1, 2], [3]],
      "nested objects": { a: { "b-c": [{ d: 1 }], 1: 2 } },
      holes: { a: undefined, b: [undefined, null] },
      function: { a: () => "raw" },
      Map: new Map([["a", 1]]),
      Set: new Set([1]),
      Date: new Date(0),
      "__proto__ key": JSON.parse('{"__proto__":1}'),
    },
    (value) => inModule(() => <ts.ValueExpression jsValue={value} />),
  ),
  "an element in a value": inModule(() => (
    <ts.ValueExpression jsValue={{ a: <ts.FunctionCallExpression target="f" />, b: [<Obj />] }} />
  )),
  "a value outside any file": printed(() => <ts.ValueExpression jsValue={{ a: [1] }} />),
  "a value that changes": live(() => {
    const [object, array] = [ay.reactive({ a: 1 }), ay.reactive([])];
    return [
      <>
        <Obj jsValue={object} /> <ts.ArrayExpression jsValue={array} />
      </>,
      () => (object.b = 2),
      () => array.push(1),
      () => delete object.a,
    ];
  }),
  "a map that changes": live(() => {
    const map = ay.reactive(new Map());
    return [<Obj jsValue={map} />, () => map.set("a", 1), () => map.set("b", 2)];
  }),
  ...each(
    "ObjectExpression of",
    {
      nothing: undefined,
      "an empty record": {},
      "a record": { a: 1 },
      entries: [
        ["a", 1],
        ["b-c", 2],
      ],
      "a map": new Map([["a", 1]]),
    },
    (jsValue) =>
      inModule(() => (
        <>
          <Obj jsValue={jsValue} /> <Obj jsValue={jsValue}>z: 1</Obj>
        </>
      )),
  ),
  "contents of ObjectExpression": everySize((content) => <Obj>{content()}</Obj>),
  "a jsValue and children that print nothing": inModule(() => (
    <>
      <Obj jsValue={{ a: 1 }}>{CONTENTS.empty()}</Obj>{" "}
      <ts.ArrayExpression jsValue={[1]}>{CONTENTS.empty()}</ts.ArrayExpression>
    </>
  )),
  ...each("ArrayExpression", [[], [1], [LONG, LONG]], (jsValue) =>
    inModule(() => (
      <ay.List>
        <ts.ArrayExpression jsValue={jsValue} />
        <ts.ArrayExpression jsValue={jsValue}>z</ts.ArrayExpression>
      </ay.List>
    )),
  ),
  "contents of ArrayExpression": everySize((content) => <ts.ArrayExpression>{content()}</ts.ArrayExpression>),
  ...each(
    "ObjectProperty",
    [
      { name: "a", value: "1" },
      { name: "a-b", children: "1" },
      { name: "a", jsValue: { b: 1 } },
      { name: "a", jsValue: false },
      { name: "a", jsValue: null },
      { name: "a" },
      { nameExpression: "k", value: "1" },
      { value: "1" },
      { name: 'a"b', value: "1" },
    ],
    (props) =>
      inModule(() => (
        <Obj>
          <Property {...props} />
        </Obj>
      )),
  ),
  ...each("ObjectSpreadProperty", [{ value: "a" }, { children: "a" }, { jsValue: { a: 1 } }], (props) =>
    inModule(() => (
      <Obj>
        <ts.ObjectSpreadProperty {...props} />
      </Obj>
    )),
  ),
  ...each("CommaList", [{}, { softline: true }, { hardline: true }], (props) =>
    everySize((content) => (
      <group>
        <ts.CommaList {...props}>
          {content()}
          {content()}
        </ts.CommaList>
      </group>
    )),
  ),
  ...each(
    "arguments of",
    { FunctionCallExpression: ts.FunctionCallExpression, NewExpression: ts.NewExpression },
    (Call) => () =>
      [
        () => undefined,
        () => [],
        () => ["a", undefined, "b"],
        () => [LONG, LONG],
        () => [LONG + LONG],
        () => [<Obj jsValue={{ a: 1 }} />],
        () => ["a", <Obj jsValue={{ a: LONG, b: LONG }} />],
        () => [<ts.ArrowFunction>a</ts.ArrowFunction>],
      ].map((args) => inModule(() => <Call target="f" args={args()} />)()),
  ),
  ...each(
    "MemberExpression",
    [
      [],
      [{ id: "a" }, { id: 1 }, { index: 2 }, { id: "b-c" }, { id: 'd"e' }],
      [{ id: "a" }, { children: "k" }, { children: "q", quoteId: true }, { id: "r", quoteId: true }],
      [{ id: "a", nullish: true }, { args: true, nullish: true }, { index: 0, nullish: true }, { id: "b" }],
      [{ id: "a" }, { args: [], await: true }, { id: "b", await: true }],
      [{ children: "a()" }, { id: "b" }],
      [{ id: "a" }, { args: false }],
      [{ id: "a-b" }, { id: "c" }],
    ],
    (parts) =>
      inModule(() => (
        <Member>
          {parts.map((part) => (
            <Part {...part} />
          ))}
        </Member>
      )),
  ),
  "a call chain whose base is called": inModule(() => (
    <Member>
      <Part id="f" />
      <Part args={[LONG, LONG]} />
      <Part id="g" />
      <Part args />
    </Member>
  )),
  ...each("a call chain with a run of members that", { fits: "b", "is too wide": LONG }, (id) =>
    inModule(() => (
      <Member>
        <Part id="a" />
        <Part id="f" />
        <Part args={[LONG]} />
        <Part id={id} />
        <Part id={id} />
        <Part args={[LONG]} />
      </Member>
    )),
  ),
  "nested MemberExpressions": inModule(() => (
    <Member>
      <Member>
        <Part id="a" />
        <Part id="b" nullish />
      </Member>
      text
      <Part
        args={[
          <Member>
            <Part id="c" />
            <Part id="d" />
          </Member>,
        ]}
      />
      <>
        <Part id="e" />
      </>
    </Member>
  )),
  "a MemberExpression of refkeys": recased(() => (
    <ay.List>
      <Var name="v_a" refkey={a} nullish>
        <Obj>
          <Property name="p_a" refkey={b} value="1" />
        </Obj>
      </Var>
      <Member>
        <Part refkey={a} />
        <Part refkey={b} />
        <Part id="z" />
      </Member>
      <Member>
        <Part refkey={b} />
        <Part id="z" />
      </Member>
      <Member>
        <Part id="z" />
        <Part refkey={a} />
        <Part id="y" />
      </Member>
    </ay.List>
  )),
  "a MemberExpression of class members": inModule(() => (
    <ts.ClassDeclaration name="C">
      <ay.List>
        <ts.ClassField name="p" jsPrivate optional type="T" refkey={a} />
        <ts.ClassField name="q-q" refkey={b} />
        <ts.ClassMethod name="m" parameters={[{ name: "o", optional: true, refkey: c }]}>
          <ay.List>
            <Member>
              <Part id="this" />
              <Part refkey={a} />
              <Part refkey={b} />
            </Member>
            <Member>
              <Part refkey={a} />
              <Part id="z" />
            </Member>
            <Member>
              <Part refkey={c} />
              <Part id="z" />
            </Member>
          </ay.List>
        </ts.ClassMethod>
      </ay.List>
    </ts.ClassDeclaration>
  )),
  "a MemberExpression of symbols": inModule(() => () => {
    const [first, second] = [
      ts.createValueSymbol("a", { tsFlags: ts.TSSymbolFlags.Nullish }),
      ts.createValueSymbol("b"),
    ];
    return (
      <Member>
        <Part symbol={first} />
        <Part symbol={second} />
      </Member>
    );
  }),
  "a MemberExpression of an unknown member": inModule(() => (
    <Member>
      <Part id="a" />
      <Part refkey={ay.refkey("none")} />
    </Member>
  )),
  "a MemberExpression of an unknown base": inModule(() => (
    <Member>
      <Part refkey={ay.refkey("none")} />
      <Part id="a" />
    </Member>
  )),
  "a MemberExpression that changes": live(() => {
    const [id, nullish, args] = [ay.ref("b"), ay.ref(false), ay.ref([1])];
    return [
      <Member>
        <Part id="a" nullish={nullish.value} />
        <Part id={id.value} />
        <Part args={args.value} />
      </Member>,
      () => (id.value = "c-d"),
      () => (nullish.value = true),
      () => (args.value = [1, 2]),
    ];
  }),
  "a MemberExpression whose symbol comes late": live(() => {
    const shown = ay.ref(false);
    return [
      <>
        <Member>
          <Part refkey={ay.refkey("late")} />
          <Part id="b" />
        </Member>
        <hbr />
        <ay.Show when={shown.value}>
          <Var name="a" nullish refkey={ay.refkey("late")}>
            1
          </Var>
        </ay.Show>
      </>,
      () => (shown.value = true),
    ];
  }),
};
