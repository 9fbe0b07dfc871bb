import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import {
  changing,
  CONTENTS,
  each,
  inModule,
  keys,
  LONG,
  Metadata,
  recased,
  SENTENCE,
} from "../../kit/cases.js";

const { FunctionDeclaration: Fn } = ts;
const [a, b] = keys();
const SIGNATURES = [
  {},
  { async: true },
  { async: true, returnType: "R" },
  { returnType: LONG + LONG },
  { parameters: [] },
  { parameters: ["a", "b"] },
  {
    parameters: [
      { name: "a", type: "A" },
      { name: "c", nullish: true },
      { name: "b", type: "B", optional: true },
      { name: "r", rest: true, type: "R[]" },
    ],
  },
  {
    parameters: [
      { name: LONG, type: "A" },
      { name: `${LONG}2`, type: "B" },
    ],
    returnType: "R",
  },
  { typeParameters: ["T", "U"] },
  {
    typeParameters: [
      { name: "T", extends: "A" },
      { name: "U", extends: "A", default: "B" },
    ],
  },
  { typeParameters: [LONG, `${LONG}2`], parameters: ["a"] },
  { typeParameters: [{ name: LONG, extends: LONG }] },
  { parametersChildren: "a, b", typeParametersChildren: "T" },
];
const CALLABLES = {
  FunctionDeclaration: (props) => <Fn name="f" {...props} />,
  FunctionExpression: ts.FunctionExpression,
  ArrowFunction: ts.ArrowFunction,
  FunctionType: ts.FunctionType,
  CallSignature: ts.CallSignature,
  ClassMethod: (props) => (
    <ts.ClassDeclaration name="C">
      <ts.ClassMethod name="m" {...props} />
    </ts.ClassDeclaration>
  ),
  InterfaceMethod: (props) => (
    <ts.InterfaceDeclaration name="I">
      <ts.InterfaceMethod name="m" {...props} />
    </ts.InterfaceDeclaration>
  ),
};
const { FunctionDeclaration, FunctionExpression, ArrowFunction, ClassMethod, InterfaceMethod, FunctionType } =
  CALLABLES;
const WITH_BODY = { FunctionDeclaration, FunctionExpression, ArrowFunction, ClassMethod };
const WITH_PARTS = {
  FunctionDeclaration: [FunctionDeclaration, Fn],
  FunctionExpression: [FunctionExpression, FunctionExpression],
  ArrowFunction: [ArrowFunction, ArrowFunction],
  FunctionType: [FunctionType, FunctionType],
  InterfaceMethod: [InterfaceMethod, ts.InterfaceMethod],
};

export default {
  ...Object.assign(
    {},
    ...Object.entries(CALLABLES).map(([name, Callable]) =>
      each(name, SIGNATURES, (props) => inModule(() => <Callable {...props} />)),
    ),
  ),
  ...each("bodies of", WITH_BODY, (Callable) =>
    inModule(() => (
      <ay.For each={Object.values(CONTENTS)}>{(content) => <Callable>{content()}</Callable>}</ay.For>
    )),
  ),
  ...each("a default value in", { ...WITH_BODY, InterfaceMethod, FunctionType }, (Callable) =>
    inModule(() => <Callable parameters={[{ name: "a", type: "A", default: "1" }]} />),
  ),
  ...each("parts with text in", WITH_PARTS, ([Callable, Parts]) =>
    inModule(() => (
      <Callable parameters={["z"]}>
        <Parts.TypeParameters>T</Parts.TypeParameters>
        <Parts.Parameters>a, b</Parts.Parameters>
      </Callable>
    )),
  ),
  ...each("Parameters with descriptors in", WITH_PARTS, ([Callable, Parts]) =>
    inModule(() => (
      <Callable>
        <Parts.Parameters parameters={[{ name: "a", type: "A", optional: true }]} />
      </Callable>
    )),
  ),
  "TypeParameters with descriptors": inModule(() => (
    <Fn name="f">
      <Fn.TypeParameters parameters={["T"]} />
    </Fn>
  )),
  ...each("Body in", { FunctionDeclaration: Fn, FunctionExpression, ArrowFunction }, (Callable) =>
    inModule(() => (
      <Callable name="f">
        <Callable.Body>y</Callable.Body>
      </Callable>
    )),
  ),
  ...each("recased names in", CALLABLES, (Callable) =>
    recased(() => (
      <Callable
        name="a_b"
        typeParameters={["t_u"]}
        parameters={[
          { name: "c_d", type: "1" },
          { name: "default", type: "2" },
        ]}
      />
    )),
  ),
  ...each("references in", WITH_BODY, (Callable) =>
    recased(() => (
      <Callable
        typeParameters={[{ name: "t_u", refkey: b }]}
        parameters={[{ name: "c_d", refkey: a, type: b }]}
        returnType={b}
      >
        <ts.VarDeclaration name="c_d">{a}</ts.VarDeclaration>
      </Callable>
    )),
  ),
  ...each("docs of", { FunctionDeclaration, ClassMethod, InterfaceMethod, FunctionType }, (Callable) =>
    inModule(() => (
      <Callable
        doc={SENTENCE}
        parameters={[
          { name: "a", type: "A", doc: "The a." },
          { name: "c" },
          { name: "b", optional: true, doc: SENTENCE },
        ]}
      />
    )),
  ),
  "docs of a parameter with a default": inModule(() => (
    <Fn name="f" doc="Docs." parameters={[{ name: "a", type: "A", default: "1", doc: ["One.", "Two."] }]} />
  )),
  "docs of a parameter with paragraphs": inModule(() => (
    <Fn
      name="f"
      doc="Docs."
      parameters={[
        { name: "a", doc: "One.\nTwo.\n\nThree." },
        {
          name: "b",
          doc: (
            <>
              One.
              <hbr />
              Two.
            </>
          ),
        },
      ]}
    />
  )),
  "docs of a recased parameter": recased(() => (
    <Fn name="f" doc="Docs." parameters={[{ name: "a_b", doc: "It." }]} />
  )),
  "docs of parameters alone": inModule(() => <Fn name="f" parameters={[{ name: "a", doc: "It." }]} />),
  "an optional parameter with a default": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", optional: true, default: "1" }]} />
  )),
  "an optional parameter before a required one": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", type: "A", optional: true }, { name: "b" }]} />
  )),
  "a default before a required parameter": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", default: "1" }, { name: "b" }]} />
  )),
  "an optional rest parameter": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", rest: true, optional: true, type: "A[]" }]} />
  )),
  "a falsy default": inModule(() => <Fn name="f" parameters={[{ name: "a", default: 0 }]} />),
  "an async function that returns a Promise": inModule(() => <Fn async name="f" returnType="Promise<R>" />),
  "a return type of null": inModule(() => <Fn async name="f" returnType={null} />),
  "a parameter used in a later default": inModule(() => (
    <Fn
      name="f"
      parameters={[
        { name: "a", refkey: a },
        { name: "b", default: a },
      ]}
    />
  )),
  "Parameters that are referred to": inModule(() => (
    <Fn name="f">
      <Fn.Parameters parameters={[{ name: "a", refkey: a }]} />
      {a}
    </Fn>
  )),
  "Parameters and a body": inModule(() => (
    <Fn name="f">
      x<Fn.Parameters>a</Fn.Parameters>
      <hbr />y
    </Fn>
  )),
  "nested functions": inModule(() => (
    <Fn name="f" refkey={b} parameters={[{ name: "a", refkey: a }]}>
      <Fn name="g">
        {a} {b}
      </Fn>
    </Fn>
  )),
  "a nullish parameter's member": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", nullish: true, refkey: a }]}>
      <ts.MemberExpression>
        <ts.MemberExpression.Part refkey={a} />
        <ts.MemberExpression.Part id="b" />
      </ts.MemberExpression>
    </Fn>
  )),
  "docs that are a template": inModule(() => <Fn name="f" doc={ay.code`a ${"b"}`} />),
  "docs of a rest parameter and of names": inModule(() => (
    <ay.List>
      <Fn name="f" doc="D." parameters={[{ name: "r", rest: true, type: "R[]", doc: "R." }]} />
      <Fn name="g" doc="D." parameters={["a"]} />
      <Fn name="h" doc="D." parameters={[{ name: ay.namekey("n"), doc: "N." }]} />
    </ay.List>
  )),
  "docs of two lines": inModule(() => <Fn name="f" doc={"One.\nTwo."} />),
  "docs with an example": inModule(() => (
    <Fn name="f" doc={["Text.", <ts.JSDocExample>f()</ts.JSDocExample>]} />
  )),
  "no type parameters": inModule(() => <Fn name="f" typeParameters={[]} />),
  "a rest parameter that wraps": inModule(() => (
    <Fn name="f" parameters={[{ name: LONG }, { name: `${LONG}2`, rest: true }]} />
  )),
  "namekeys as names": recased(() => {
    const [f, p, t] = ["f_n", "p_n", "t_n"].map((name) => ay.namekey(name));
    return (
      <Fn name={f} parameters={[{ name: p }]} typeParameters={[{ name: t }]}>
        {f} {p} {t}
      </Fn>
    );
  }),
  "parameters of one name": inModule(() => (
    <Fn name="f" parameters={[{ name: "a" }, { name: "a", refkey: a }]}>
      {a}
    </Fn>
  )),
  "a parameter that hides what is referred to": inModule(() => (
    <ay.List>
      <ts.VarDeclaration name="a" refkey={a}>
        1
      </ts.VarDeclaration>
      <Fn name="f" parameters={[{ name: "a", refkey: b }]}>
        {a} {b}
      </Fn>
    </ay.List>
  )),
  "a parameter's metadata": inModule(() => (
    <Fn name="f" parameters={[{ name: "a", refkey: a, metadata: { m: 1 } }]}>
      <Metadata of={a} />
    </Fn>
  )),
  "parameters that change": changing(() => {
    const parameters = ay.shallowRef([{ name: "a" }]);
    return [
      <ay.Output>
        <ts.SourceFile path="a.ts">
          <Fn name="f" parameters={parameters.value} />
        </ts.SourceFile>
      </ay.Output>,
      () => (parameters.value = [{ name: "b" }, { name: "c" }]),
    ];
  }),
};
