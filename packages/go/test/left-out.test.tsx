// Wherever a part may be left out, `false`, a fragment of it and a false `Show` do the same as leaving it out.
import { type Children, Show } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { expect, it } from "vitest";
import { body } from "./programs.js";

const value = (code: Children) => <go.VariableDeclaration name="v" children={code} />;
const type = (code: Children) => <go.VariableDeclaration name="v" type={code} />;
const statement = (code: Children) => <go.FunctionDeclaration name="f" children={code} />;

const CASES: [string, (part: Children) => Children, string][] = [
  [
    "a call's only type argument",
    (x) => value(<go.FunctionCallExpression target="g" typeArgs={[x]} />),
    "= g()",
  ],
  ["a type argument", (x) => type(<go.TypeReference type="G" typeArgs={[x, "int"]} />), "V G[int]\n"],
  ["the only type argument", (x) => type(<go.TypeReference type="G" typeArgs={[x]} />), "V G\n"],
  ["an array's length", (x) => type(<go.Slice length={x} children="int" />), "V []int\n"],
  ["a map's key type", (x) => type(<go.MapType keyType={x} children="int" />), "V map[string]int\n"],
  [
    "an entry's value",
    (x) =>
      value(
        <go.CompositeLiteral
          type="map[int]int"
          entries={[
            ["1", x],
            ["2", "3"],
          ]}
        />,
      ),
    "= map[int]int{2: 3}\n",
  ],
  [
    "a constraint",
    (x) => <go.FunctionDeclaration name="f" typeParameters={[{ name: "T", constraint: x }]} />,
    "[T any]",
  ],
  [
    "a term of a constraint",
    (x) => <go.InterfaceTypeDeclaration name="n" children={<go.TypeConstraint constraints={[x, "int"]} />} />,
    "\tint\n",
  ],
  ["a switch's clauses", (x) => statement(<go.SwitchStatement init={x} expression={x} />), "\tswitch {\n"],
  ["a for's clauses", (x) => statement(<go.ForStatement init={x} condition={x} post={x} />), "\tfor {\n"],
  [
    "a for's condition",
    (x) => statement(<go.ForStatement init="i := 0" condition={x} post="i++" />),
    "for i := 0; ; i++ {",
  ],
  ["a for's range", (x) => statement(<go.ForStatement range={x} condition="ok" />), "\tfor ok {\n"],
  [
    "what the default case matches",
    (x) => statement(<go.SwitchStatement children={<go.CaseClause default expression={x} />} />),
    "\tdefault:\n",
  ],
  [
    "an enum's type and member",
    (x) => <go.EnumDeclaration name="e" type={x} members={[x, "a"]} />,
    "type E int\n\nconst (\n\tEA E = iota\n)",
  ],
  [
    "a parameter and a type parameter",
    (x) => <go.FunctionDeclaration name="f" parameters={[x]} typeParameters={[x]} />,
    "func F() {",
  ],
  ["an entry", (x) => value(<go.CompositeLiteral type="T" entries={[x]} />), "= T{}\n"],
  ["a deferred call", (x) => statement(<go.DeferStatement call={x} children="g()" />), "defer func() {\n"],
];

it.each(CASES)("leaves out %s", (_, make, expected) => {
  const text = body(make(undefined));
  expect(text).toContain(expected);
  expect(body(make(false))).toBe(text);
  expect(body(make(<>{false}</>))).toBe(text);
  expect(body(make(<Show when={false}>int</Show>))).toBe(text);
});

it("asks a Show among statements only after those before it have run", () => {
  const seen = new Set();
  const First = () => (seen.add(1), "a()");
  const later = (
    <>
      <Show when={seen.has(1)}>b()</Show>
    </>
  );
  expect(body(statement([<First />, later]))).toContain("\ta()\n\tb()\n");
});
