import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { changing, each, files, LONG, SENTENCE } from "../../kit/cases.js";
import { a, b, c, d, Definitions, exporting, Type, Var } from "../../kit/modules.js";

const { List, SourceDirectory: Directory } = ay;
const { SourceFile: File } = ts;
const using = (tree, output?) =>
  files(
    () => (
      <>
        <Definitions />
        <File path="use.ts">{tree()}</File>
      </>
    ),
    output,
  );

export default {
  ...each(
    "importing",
    {
      "a name": () => a,
      "a default": () => d,
      both: () => (
        <>
          {d} {c} {a} {a}
        </>
      ),
      "a type": () => <Type of={b} />,
      "a class as a type": () => <Type of={c} />,
      "a type and a value": () => (
        <>
          <Type of={b} /> {a}
        </>
      ),
      "a class both ways": () => (
        <>
          <Type of={c} /> {c}
        </>
      ),
      "a default as a type": () => <Type of={d} />,
      "a default and a name as types": () => (
        <>
          <Type of={d} /> <Type of={b} />
        </>
      ),
      "an interface by its bare refkey": () => b,
      "in TypeRefContext": () => <ts.TypeRefContext>{c}</ts.TypeRefContext>,
      "a variable's type": () => <Var name="v" type={c} />,
      "a signature's types": () => (
        <ts.FunctionDeclaration name="f" parameters={[{ name: "p", type: b, default: a }]} returnType={c} />
      ),
      "a constraint": () => <ts.FunctionDeclaration name="f" typeParameters={[{ name: "T", extends: c }]} />,
      "an alias's type": () => <ts.TypeDeclaration name="T">{c}</ts.TypeDeclaration>,
      "a member's type": () => (
        <ts.InterfaceDeclaration name="I">
          <ts.InterfaceMember name="m" type={c} />
        </ts.InterfaceDeclaration>
      ),
      "an interface's base": () => <ts.InterfaceDeclaration name="I" extends={c} />,
      "a class's base": () => <ts.ClassDeclaration name="D" extends={c} />,
      "a class's interface": () => <ts.ClassDeclaration name="D" implements={[b]} />,
      "a field's type": () => (
        <ts.ClassDeclaration name="D">
          <ts.ClassField name="f" type={c} />
        </ts.ClassDeclaration>
      ),
      "in a function type": () => <ts.FunctionType parameters={[{ name: "p", type: c }]} returnType={b} />,
      "in a comment": () => <ts.JSDoc>{a}</ts.JSDoc>,
      "in a function": () => <ts.FunctionDeclaration name="f">{a}</ts.FunctionDeclaration>,
      "a name that is declared earlier": () => (
        <List>
          <Var name="a" />
          {a}
        </List>
      ),
      "a name that is declared later": () => (
        <List>
          {a}
          <Var name="a" />
        </List>
      ),
      "a name that a parameter hides": () => (
        <ts.FunctionDeclaration name="f" parameters={["a"]}>
          {a}
        </ts.FunctionDeclaration>
      ),
    },
    (tree) => using(tree),
  ),
  "importing with tsNameConflictResolver": using(
    () => (
      <List>
        {a}
        {d}
        <Var name="a" />
        <Var name="d" />
      </List>
    ),
    { nameConflictResolver: ts.tsNameConflictResolver },
  ),
  "imports that wrap": files(() => (
    <>
      <File path="a.ts">
        <List>
          <Var name={LONG} refkey={a} />
          <Var name={`${LONG}2`} refkey={b} />
        </List>
      </File>
      <File path="b.ts">
        {a}
        <hbr />
        {b}
      </File>
      <File path="c.ts">{a}</File>
    </>
  )),
  "relative paths": files(() => (
    <>
      {exporting("top.ts", "a", a)}
      <Directory path="x/y">
        {exporting("deep.ts", "b", b)}
        <File path="use.ts">
          {a} {b} {c}
        </File>
      </Directory>
      <Directory path="z">{exporting("side.ts", "c", c)}</Directory>
      <File path="use.ts">
        {c} {b} {a}
      </File>
    </>
  )),
  ...each("equal names from two files,", { "used after": false, "used before": true }, (isFirst) =>
    files(() => {
      const use = (
        <File path="use.ts">
          {b} {a}
        </File>
      );
      return (
        <>
          {isFirst && use}
          {exporting("a.ts", "x", a)}
          {exporting("b.ts", "x", b)}
          {!isFirst && use}
        </>
      );
    }),
  ),
  "a name that was numbered in its file": files(() => (
    <>
      <File path="a.ts">
        <List>
          <Var name="x" />
          <Var name="x" refkey={a} />
        </List>
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that is not exported": files(() => (
    <>
      <File path="a.ts">
        <Var export={false} name="a" refkey={a} />
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that the user's own text exports": files(() => (
    <>
      <File path="a.ts">
        <ts.Declaration name="a" nameKind="variable" refkey={a}>
          export const a = 1;
        </ts.Declaration>
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that is local to a function": files(() => (
    <File path="a.ts">
      <List>
        <ts.FunctionDeclaration name="f">
          <Var export={false} name="a" refkey={a} />
        </ts.FunctionDeclaration>
        {a}
      </List>
    </File>
  )),
  "a refkey that nothing declares": files(() => <File path="a.ts">{ay.refkey("none")}</File>),
  "imports come and go": changing(() => {
    const shown = ay.ref(false);
    return [
      <ay.Output>
        <Definitions />
        <hbr />
        <File path="use.ts">
          <Type of={c} />{" "}
          <ay.Show when={shown.value}>
            {a} {c}
          </ay.Show>
        </File>
      </ay.Output>,
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
  ...each(
    "SourceFile",
    [{ header: "// h" }, { headerComment: SENTENCE }, { header: "// h", headerComment: "c" }],
    (props) =>
      files(() => (
        <>
          <Definitions />
          <File path="a.ts" {...props}>
            {a}
          </File>
          <File path="b.ts" {...props}>
            b
          </File>
        </>
      )),
  ),
  ...each(
    "equal names imported with",
    { "no resolver": undefined, tsNameConflictResolver: ts.tsNameConflictResolver },
    (nameConflictResolver) =>
      files(
        () => (
          <>
            {exporting("a.ts", "x", a)}
            {exporting("b.ts", "x", b)}
            <File path="c.ts">
              <ts.FunctionDeclaration export default name="x" refkey={c} />
            </File>
            <File path="d.ts">
              <ts.InterfaceDeclaration export name="x" refkey={d} />
            </File>
            <File path="use.ts">
              {a} {b} {c} <Type of={d} />
            </File>
          </>
        ),
        { nameConflictResolver },
      ),
  ),
  "imports under the name policy": files(
    () => (
      <>
        {exporting("a.ts", "x_y", a)}
        {exporting("b.ts", "x_y", b)}
        <File path="use.ts">
          {a} {b}
        </File>
      </>
    ),
    { namePolicy: ts.createTSNamePolicy() },
  ),
  "equal local names with tsNameConflictResolver": files(
    () => (
      <File path="a.ts">
        <List>
          <Var name="x" />
          <Var name="x" />
          <Var name="x" />
        </List>
      </File>
    ),
    { nameConflictResolver: ts.tsNameConflictResolver },
  ),
  "an import removed with its reference": changing(() => {
    const shown = ay.ref(true);
    return [
      <ay.Output>
        {exporting("a.ts", "x", a)}
        <hbr />
        {exporting("b.ts", "x", b)}
        <hbr />
        <File path="use.ts">
          <ay.Show when={shown.value}>{a}</ay.Show> {b}
        </File>
      </ay.Output>,
      () => (shown.value = false),
    ];
  }),
};
