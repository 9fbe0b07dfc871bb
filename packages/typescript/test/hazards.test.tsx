// Ordinary schema names and texts that make generators write broken code. Each case stands for a kind
// of fault. Every file must compile; `value` is what main.ts exports as `actual`; `refuses` matches the error.
import {
  code,
  For,
  Output,
  refkey,
  render,
  SourceDirectory,
  SourceFile,
  StatementList,
} from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { expect, it } from "vitest";
import { Actual, compile, File } from "./programs.js";

const [a, b, c] = [refkey(), refkey(), refkey()];
const ownProto = JSON.parse('{"__proto__": {"x": 1}, "y": 2}');

const cases = {
  "a declaration followed by text is not glued to it": {
    files: () => (
      <ts.SourceFile path="main.ts">
        <ts.VarDeclaration name="v">1</ts.VarDeclaration>
        export const actual = v;
      </ts.SourceFile>
    ),
    value: 1,
  },
  "a parameter does not capture a reference to an import": {
    files: () => (
      <>
        <File path="limits.ts">
          <ts.VarDeclaration export name="limit" refkey={a}>
            100
          </ts.VarDeclaration>
        </File>
        <File>
          <ts.FunctionDeclaration
            name="page"
            refkey={b}
            parameters={[{ name: "limit", type: "number", refkey: c }]}
          >
            return [{c}, {a}];
          </ts.FunctionDeclaration>
          <Actual>{b}(5)</Actual>
        </File>
      </>
    ),
    value: [5, 100],
  },
  "a local does not capture a reference to the module's own function": {
    files: () => (
      <File>
        <ts.FunctionDeclaration name="parse" refkey={a}>
          return 7;
        </ts.FunctionDeclaration>
        <ts.FunctionDeclaration name="run" refkey={b}>
          <StatementList>
            <ts.VarDeclaration name="parse" refkey={c}>
              {a}()
            </ts.VarDeclaration>
            <>return {c}</>
          </StatementList>
        </ts.FunctionDeclaration>
        <Actual>{b}()</Actual>
      </File>
    ),
    value: 7,
  },
  "an imported model named Promise does not hide the one that async writes": {
    files: () => (
      <>
        <File path="models.ts">
          <ts.InterfaceDeclaration export name="Promise" refkey={a}>
            due: string;
          </ts.InterfaceDeclaration>
        </File>
        <File>
          <ts.FunctionDeclaration export async name="get" returnType={a}>
            {'return { due: "now" };'}
          </ts.FunctionDeclaration>
        </File>
      </>
    ),
  },
  "an imported class named Error does not hide the global in a template": {
    files: () => (
      <>
        <File path="models.ts">
          <ts.ClassDeclaration export name="Error" refkey={a}>
            code = 4;
          </ts.ClassDeclaration>
        </File>
        <File>
          <Actual>{code`[new ${a}().code, new Error("boom").message]`}</Actual>
        </File>
      </>
    ),
    value: [4, "boom"],
  },
  "a renamed duplicate does not collide with a third name": {
    files: () => (
      <File>
        <ts.VarDeclaration name="item" refkey={a}>
          1
        </ts.VarDeclaration>
        <ts.VarDeclaration name="item" refkey={b}>
          2
        </ts.VarDeclaration>
        <ts.VarDeclaration name="item_2" refkey={c}>
          3
        </ts.VarDeclaration>
        <ts.VarDeclaration name="item_1">4</ts.VarDeclaration>
        <Actual>
          [{a}, {b}, {c}]
        </Actual>
      </File>
    ),
    value: [1, 2, 3],
  },
  "names that are equal after recasing stay apart": {
    policy: true,
    files: () => (
      <File>
        <ts.VarDeclaration name="user_id" refkey={a}>
          1
        </ts.VarDeclaration>
        <ts.VarDeclaration name="userId" refkey={b}>
          2
        </ts.VarDeclaration>
        <Actual>
          [{a}, {b}]
        </Actual>
      </File>
    ),
    value: [1, 2],
  },
  "a name may start with a digit": {
    policy: true,
    files: () => (
      <File>
        <ts.ClassDeclaration export name="3d_secure" refkey={a}>
          ok = true;
        </ts.ClassDeclaration>
        <Actual>new {a}().ok</Actual>
      </File>
    ),
    value: true,
  },
  "keywords and punctuation are made legal with no name policy": {
    files: () => (
      <File>
        <ts.FunctionDeclaration
          name="delete"
          refkey={a}
          parameters={[{ name: "x-request-id", type: "string", refkey: b }]}
        >
          return {b};
        </ts.FunctionDeclaration>
        <Actual>{a}("r")</Actual>
      </File>
    ),
    value: "r",
  },
  "a type may be called string": {
    files: () => (
      <File>
        <ts.InterfaceDeclaration export name="string">
          length: number;
        </ts.InterfaceDeclaration>
      </File>
    ),
  },
  "enum members that are only symbols stay distinct": {
    policy: true,
    files: () => (
      <File>
        <ts.EnumDeclaration name="Reaction" refkey={a} jsValue={{ "+1": "+1", "-1": "-1", "*": "*" }} />
        <Actual>Object.values({a}).sort()</Actual>
      </File>
    ),
    value: ["*", "+1", "-1"],
  },
  "a member named like a keyword keeps its key": {
    policy: true,
    files: () => (
      <File>
        <ts.InterfaceDeclaration name="Setting" refkey={a}>
          <ts.InterfaceMember name="default" type="number" />
        </ts.InterfaceDeclaration>
        <ts.VarDeclaration export name="actual" type={a}>
          {"{ default: 1 }"}
        </ts.VarDeclaration>
      </File>
    ),
    value: { default: 1 },
  },
  "a class field may be called constructor": {
    files: () => (
      <File>
        <ts.ClassDeclaration export name="Team">
          <ts.ClassField name="constructor" type="string" optional />
        </ts.ClassDeclaration>
      </File>
    ),
  },
  "a comment terminator in a doc stays in the comment": {
    files: () => (
      <File>
        <ts.VarDeclaration export name="actual" doc="Accepts */* and src/**/x">
          1
        </ts.VarDeclaration>
      </File>
    ),
    value: 1,
  },
  "an own __proto__ key stays a key": {
    files: () => (
      <File>
        <Actual>
          <ts.ValueExpression jsValue={ownProto} />
        </Actual>
      </File>
    ),
    value: ownProto,
  },
  "keys with quotes and backslashes survive": {
    files: () => (
      <File>
        <Actual>
          <ts.ValueExpression jsValue={{ 'say "hi"': 1, "C:\\temp": 2, "": 3 }} />
        </Actual>
      </File>
    ),
    value: { 'say "hi"': 1, "C:\\temp": 2, "": 3 },
  },
  "every number survives": {
    files: () => (
      <File>
        <Actual>
          <ts.ValueExpression jsValue={[-0, NaN, -Infinity, 1e21, 10n, false, null, ""]} />
        </Actual>
      </File>
    ),
    value: [-0, NaN, -Infinity, 1e21, 10n, false, null, ""],
  },
  "a barrel over two files that export one name compiles": {
    files: () => (
      <>
        <File path="cats.ts">
          <ts.FunctionDeclaration export name="list">
            return 1;
          </ts.FunctionDeclaration>
        </File>
        <File path="dogs.ts">
          <ts.FunctionDeclaration export name="list">
            return 2;
          </ts.FunctionDeclaration>
        </File>
        <ts.BarrelFile />
      </>
    ),
  },
  "a barrel over an empty file compiles": {
    files: () => (
      <>
        <ts.SourceFile path="empty.ts" />
        <ts.BarrelFile />
      </>
    ),
  },
  "a file whose path has directories imports from where it is": {
    files: () => (
      <>
        <File path="shared.ts">
          <ts.VarDeclaration export name="one" refkey={a}>
            1
          </ts.VarDeclaration>
        </File>
        <File path="deep/er/two.ts">
          <ts.VarDeclaration export name="two" refkey={b}>
            {a} + 1
          </ts.VarDeclaration>
        </File>
        <File>
          <Actual>{b}</Actual>
        </File>
      </>
    ),
    value: 2,
  },
  "a reference that nothing declares is refused": {
    files: () => (
      <File>
        <Actual>{refkey("missing-pet")}</Actual>
      </File>
    ),
    refuses: /missing-pet[^]*main\.ts|main\.ts[^]*missing-pet/,
  },
  "a reference to what another file does not export is refused": {
    files: () => (
      <>
        <File path="other.ts">
          <ts.VarDeclaration name="hidden" refkey={a}>
            1
          </ts.VarDeclaration>
        </File>
        <File>
          <Actual>{a}</Actual>
        </File>
      </>
    ),
    refuses: /hidden[^]*export|export[^]*hidden/i,
  },
  "two files at one path are refused": {
    files: () => (
      <>
        <File path="index.ts">
          <ts.VarDeclaration export name="x">
            1
          </ts.VarDeclaration>
        </File>
        <ts.BarrelFile />
      </>
    ),
    refuses: /index\.ts/,
  },
  "paths that differ only in case are refused": {
    files: () => (
      <For each={["Pet.txt", "pet.txt"]}>
        {(path) => (
          <SourceFile path={path} filetype="text">
            x
          </SourceFile>
        )}
      </For>
    ),
    refuses: /pet\.txt/i,
  },
  "a path out of the output directory is refused": {
    files: () => (
      <SourceDirectory path="models">
        <SourceFile path="../../notes.txt" filetype="text">
          x
        </SourceFile>
      </SourceDirectory>
    ),
    refuses: /notes\.txt/,
  },
};

it.each(Object.entries(cases))("%s", (_, hazard) => {
  const tree = (
    <Output namePolicy={hazard.policy ? ts.createTSNamePolicy() : undefined}>{hazard.files()}</Output>
  );
  if (hazard.refuses) return expect(() => render(tree)).toThrow(hazard.refuses);
  const program = compile(tree);
  if ("value" in hazard) expect(program.load("main.ts").actual).toEqual(hazard.value);
});
