import { transformSync } from "@babel/core";
import plugin from "@pewter-js/babel-plugin-jsx";
import { expect, it } from "vitest";

function warningsOf(source: string) {
  const warnings: string[] = [];
  const plugins = [[plugin, { onWarning: (text) => warnings.push(text) }]];
  transformSync(source, { filename: "gen.tsx", plugins, configFile: false });
  return warnings;
}

const TS = 'import * as ts from "@pewter-js/typescript";';

it("names the line of the prop, and the nearest real one", () => {
  expect(warningsOf(`${TS}\n<ts.InterfaceDeclaration name="A"\n exprot />`)).toEqual([
    "gen.tsx:3 gives <InterfaceDeclaration> `exprot`, which is not one of its props.\nDid you mean `export`?",
  ]);
});

it.each([
  ['import { For as Each } from "@pewter-js/core"; <Each eahc={[]} />', "`each`"],
  ['import * as go from "pewter-js/go"; <go.FunctionDeclaration return="int" />', "`returnType`"],
  [`${TS} const { FunctionDeclaration: F } = ts; <F.Parameters parameter={[]} />`, "`parameters`"],
  [`${TS} const Part = ts.MemberExpression.Part; <a>{<Part idd="x" />}</a>`, "`id`"],
  [`${TS} <ts.UnionType alternatives={[]} />`, "Its props are types."],
  [`${TS} <ts.UnionType types={[]}>string</ts.UnionType>`, "children, which it leaves out"],
])("follows %s", (source, advice) => {
  expect(warningsOf(source)).toEqual([expect.stringContaining(advice)]);
});

it.each([
  'import * as go from "@pewter-js/go"; <go.VariableDeclaration exported name="a" />',
  'import * as ts from "./mine.js"; <ts.InterfaceDeclaration exprot />',
  `${TS} (ts) => <ts.InterfaceDeclaration exprot />`,
  `${TS} <ts.InterfaceMember indexer="k: string" {...rest} />`,
  `${TS} <ts.UnionType types={[]}>\n{/* none */}\n</ts.UnionType>`,
  "const A = B, B = A; <A x />",
])("has nothing to say of %s", (source) => {
  expect(warningsOf(source)).toEqual([]);
});
