// Random programs, with names from a small pool of keywords, globals and clashes. Each declaration has
// its own number as its value and type, so tsc and Node both tell when a reference finds the wrong one.
import { code, For, Output, refkey, SourceDirectory, StatementList } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Actual, compile, File } from "./programs.js";

const name = fc.constantFrom(
  "a",
  "a_2",
  "A",
  "a_3",
  "user_id",
  "userId",
  "default",
  "default_",
  "3d",
  "Promise",
  "Map",
  "string",
  "",
  "x-y",
  "await",
  "undefined",
  "globalThis",
);

const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof(
    { depthSize: "small" },
    fc.record({
      kind: fc.constantFrom("const", "var", "class", "enum", "type", "property"),
      name,
      inner: name,
      exported: fc.boolean(),
    }),
    fc.record({ kind: fc.constant("use"), pick: fc.nat() }),
    fc.record({ kind: fc.constant("use"), pick: fc.nat() }),
    fc.record({
      kind: fc.constantFrom("function", "method", "block", "catch", "loop"),
      name,
      inner: name,
      body: fc.array(tie("statement"), { maxLength: 5 }),
    }),
  ),
}));

const file = fc.record({
  directory: fc.constantFrom("", "a/", "a/b/", "c/"),
  statements: fc.array(statement, { maxLength: 9 }),
});
const program = fc.record({
  files: fc.array(file, { minLength: 1, maxLength: 4 }),
  hasPolicy: fc.boolean(),
  hasResolver: fc.boolean(),
});

/** The files of one program, and the numbers that running it must log, in order. */
function build({ files }) {
  const log = refkey();
  const expected = [];
  const exported = [];
  let lastNumber = 0;

  function declaration({ kind, name, inner, exported: wantsExport }, visible, isTop) {
    const [key, member, number] = [refkey(), refkey(), ++lastNumber];
    const common = { name, refkey: key, export: isTop && wantsExport };
    const value =
      { class: member, enum: member, property: member, type: code`${number} satisfies ${key}` }[kind] ?? key;
    visible.push({ number, value });
    if (common.export) exported.push({ number, value });
    switch (kind) {
      case "type":
        return <ts.TypeDeclaration {...common}>{number}</ts.TypeDeclaration>;
      case "class":
        return (
          <ts.ClassDeclaration {...common}>
            <ts.ClassField static name={inner} refkey={member}>
              {number}
            </ts.ClassField>
          </ts.ClassDeclaration>
        );
      case "enum":
        return (
          <ts.EnumDeclaration {...common}>
            <ts.EnumMember name={inner} refkey={member} jsValue={number} />
          </ts.EnumDeclaration>
        );
      case "property":
        return (
          <ts.VarDeclaration {...common}>
            <ts.ObjectExpression>
              <ts.ObjectProperty name={inner} refkey={member} jsValue={number} />
            </ts.ObjectExpression>
          </ts.VarDeclaration>
        );
      default:
        return (
          <ts.VarDeclaration {...common} var={kind === "var"}>
            {number}
          </ts.VarDeclaration>
        );
    }
  }

  function nested({ kind, name, inner, body }, visible) {
    const [key, bound, type, number] = [refkey(), refkey(), refkey(), ++lastNumber];
    const own = kind === "block" ? [] : [{ number, value: bound }];
    const items = statements(body, [...visible, ...own], false);
    const content = <StatementList children={items} />;
    const variable = { name: inner, refkey: bound };
    const signature = {
      parameters: [{ ...variable, type }],
      typeParameters: [{ name: inner, refkey: type }],
    };
    switch (kind) {
      case "function":
        return [
          <ts.FunctionDeclaration async name={name} refkey={key} {...signature} returnType="void">
            {content}
          </ts.FunctionDeclaration>,
          key,
          `(${number})`,
        ];
      case "method":
        return [
          <ts.ClassDeclaration name={name} refkey={refkey()}>
            <ts.ClassMethod static name={inner} refkey={key} {...signature}>
              {content}
            </ts.ClassMethod>
          </ts.ClassDeclaration>,
          key,
          `(${number})`,
        ];
      case "catch":
        return [
          <ts.TryStatement>if (1 + 1) throw {number};</ts.TryStatement>,
          <ts.CatchClause parameter={variable}>{content}</ts.CatchClause>,
        ];
      case "loop":
        return (
          <ts.ForOfStatement variable={variable} expression={`[${number}]`}>
            {content}
          </ts.ForOfStatement>
        );
      default:
        return <ts.BlockScope>{content}</ts.BlockScope>;
    }
  }

  function statements(list, visible, isTop) {
    return list.map((each) => {
      if (each.body) return nested(each, visible);
      if (each.kind !== "use") return declaration(each, visible, isTop);
      if (visible.length === 0) return undefined;
      const { number, value } = visible[each.pick % visible.length];
      expected.push(number);
      return code`${log}.push(${(<ts.ValueExpression jsValue={new Map([[0, value]])} />)}.get(0))`;
    });
  }

  const contents = files.map((each) => statements(each.statements, [...exported], true));
  const modules = files.map(({ directory }, i) => `${directory}file${i}`);
  const tree = (
    <>
      <File path="log.ts">
        <ts.VarDeclaration export name="a" refkey={log} type="unknown[]">
          []
        </ts.VarDeclaration>
      </File>
      {files.map((_, i) => (
        <File path={`${modules[i]}.ts`} children={contents[i]} />
      ))}
      <File>
        <For each={modules}>{(module) => <ts.SideEffectImport from={`./${module}.js`} />}</For>
        <Actual>{log}</Actual>
      </File>
      <ts.BarrelFile />
    </>
  );
  return { tree, expected };
}

it("compile, and every reference gives the value that it was meant for", () => {
  const programs = fc.sample(program, propertyRuns(50));
  // One run of the compiler judges many programs, each in its own directory.
  for (let start = 0; start < programs.length; start += 150) {
    const batch = programs.slice(start, start + 150).map((each) => ({ ...each, ...build(each) }));
    const { load } = compile(
      <Output>
        {batch.map(({ tree, hasPolicy, hasResolver }, i) => (
          <SourceDirectory path={`program${i}`}>
            <Output
              namePolicy={hasPolicy ? ts.createTSNamePolicy() : undefined}
              nameConflictResolver={hasResolver ? ts.tsNameConflictResolver : undefined}
            >
              {tree}
            </Output>
          </SourceDirectory>
        ))}
      </Output>,
    );
    expect(batch.flatMap(({ expected }) => expected).length).toBeGreaterThan(batch.length);
    expect(batch.map((_, i) => load(`program${i}/main.ts`).actual)).toEqual(
      batch.map(({ expected }) => expected),
    );
  }
});
