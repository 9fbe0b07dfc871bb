import * as ay from "@alloy-js/core";
import * as go from "@alloy-js/go";
import * as stc from "@alloy-js/go/stc";
import { changing, keys, LONG, SENTENCE } from "../kit/cases.js";
import {
  facts,
  internal,
  matched,
  Probe,
  rendered,
  Resolved,
  table,
  thrown,
  type Tree,
} from "../kit/languages.js";

const { List, code, namekey } = ay;
const {
  SourceDirectory: Package,
  SourceFile,
  FunctionDeclaration: Func,
  VariableDeclaration: Var,
  TypeDeclaration: Type,
  StructTypeDeclaration: Struct,
  StructMember: Member,
  std,
} = go;
const module = (tree: Tree) => () => (
  <ay.Output namePolicy={go.createGoNamePolicy()}>
    <go.ModuleDirectory name="example.com/m">{tree()}</go.ModuleDirectory>
  </ay.Output>
);
const file = (tree: Tree) =>
  module(() => (
    <Package path="." name="main">
      <SourceFile path="test.go">{tree()}</SourceFile>
    </Package>
  ));
const { createModule } = await internal("@alloy-js/go", "create-module.js");
const [a, b, c, d] = keys();
const typeParameters = [
  { name: "T", constraint: "any" },
  { name: "U", constraint: <go.TypeConstraint constraints={["~int", "string"]} /> },
];
const parameters = [
  { name: "w", type: std.io.Writer },
  { name: "type", type: "int" },
  { name: "rest", type: "string", variadic: true },
];
const Model = () => (
  <List>
    <Struct name="Model" refkey={a}>
      <List>
        <Member name="Field" type="int" refkey={b} />
        <Member name="hidden" type={<go.Pointer>{a}</go.Pointer>} refkey={d} />
      </List>
    </Struct>
    <Func
      name="Run"
      refkey={c}
      receiver={<go.FunctionReceiver name="m" type={<go.Pointer>{a}</go.Pointer>} />}
    />
  </List>
);
const elsewhere = (key: ay.Refkey, declaration: Tree) =>
  module(() => [
    <Package path="a">
      <SourceFile path="a.go">{declaration()}</SourceFile>
    </Package>,
    <Package path="b">
      <SourceFile path="b.go">{key}</SourceFile>
    </Package>,
  ]);

export default {
  ...table((tree) => () => [matched(file(tree)), matched(file(tree), { printWidth: 30 })].join("\n"), {
    variables: () => (
      <List>
        <Var name="x" type="int" refkey={a} doc={SENTENCE} />
        <Var const name="x" refkey={b}>
          {a}
        </Var>
        <Var name={namekey("func")}>{b}</Var>
        <go.VariableDeclarationGroup const>
          <Var name="A">iota</Var>
          <Var name="B" doc="Doc" />
        </go.VariableDeclarationGroup>
        <go.VariableDeclarationGroup>{[]}</go.VariableDeclarationGroup>
      </List>
    ),
    types: () => (
      <List>
        <Type name="A" refkey={a} doc="Doc">
          int
        </Type>
        <Type alias name="A" typeParameters={typeParameters}>
          {a}
        </Type>
        <go.TypeDeclarationGroup>
          <Type name="B">int</Type>
          <Struct name="C" />
        </go.TypeDeclarationGroup>
      </List>
    ),
    functions: () => (
      <List>
        <Func name="f" />
        <Func
          name="f"
          doc={"a\nb"}
          parameters={parameters}
          typeParameters={typeParameters}
          returns={["int", "error"]}
        >{code`
      if a {
        ${std.fmt.Println}(1)
      }
    `}</Func>
        <Func
          singleLine
          name="g"
          returns="int"
          parameters={[
            { name: "p", type: "int", refkey: a },
            { name: "p", type: LONG, refkey: b },
          ]}
        >
          return {a} + {b}
        </Func>
        <Func name="h">
          <Var name="f" refkey={c}>
            1
          </Var>{" "}
          {c}
        </Func>
      </List>
    ),
    structs: () => (
      <List>
        <Struct name="Base" refkey={a} />
        <Struct name="S" typeParameters={typeParameters} doc="Doc">
          <List>
            <go.StructEmbed>{a}</go.StructEmbed>
            <go.StructEmbed doc="Doc">
              <go.Pointer>{std.io.Reader}</go.Pointer>
            </go.StructEmbed>
            <Member name="A" type="int" tag={{ json: "a", xml: "b" }} doc="Doc" />
            <Member name="A" type="int" tag="raw" />
            <Member
              name="In"
              type={
                <go.StructDeclaration>
                  <Member name="X" type="int" refkey={b} />
                </go.StructDeclaration>
              }
            />
          </List>
        </Struct>
        <Type name="T">
          <go.StructDeclaration singleLine>
            <Member name="Y" type="int" refkey={c} />
          </go.StructDeclaration>
        </Type>
      </List>
    ),
    "anonymous struct": () => (
      <List>
        <Var name="v" type={<go.StructDeclaration />} />
        <go.StructDeclaration>
          <Member name="X" type="int" />
        </go.StructDeclaration>
        <go.InterfaceDeclaration />
      </List>
    ),
    interfaces: () => (
      <List>
        <go.InterfaceTypeDeclaration name="E" refkey={a} />
        <go.InterfaceTypeDeclaration name="I" typeParameters={typeParameters}>
          <List>
            <go.InterfaceEmbed>{a}</go.InterfaceEmbed>
            <go.InterfaceFunction name="M" parameters={parameters} returns="error" doc="Doc" refkey={b} />
            <go.TypeConstraint>int</go.TypeConstraint>
          </List>
        </go.InterfaceTypeDeclaration>
        <Type name="J">
          <go.InterfaceDeclaration singleLine>
            <go.InterfaceFunction name="N" />
          </go.InterfaceDeclaration>
        </Type>
        {b}
      </List>
    ),
    methods: () => (
      <List>
        <Model />
        {b}
        {c}
        <Resolved of={c} />
      </List>
    ),
    "a method before its type": () => (
      <List>
        <Func name="M" refkey={b} receiver={<go.FunctionReceiver name="s" type={a} refkey={c} />}>
          {c}
        </Func>
        <Struct name="S" refkey={a} typeParameters={typeParameters} />
        {b}
      </List>
    ),
    "one method name on two types": () => (
      <List>
        {[a, b].map((key, i) => (
          <List>
            <Struct name={`S${i}`} refkey={key} typeParameters={typeParameters} />
            <Func name="M" receiver={<go.FunctionReceiver name="s" type={key} />} />
            <Func
              name="M"
              receiver={<go.FunctionReceiver name="s" type={key} typeParameters={typeParameters} />}
            />
          </List>
        ))}
        <Func name="M" />
      </List>
    ),
    comments: () => (
      <List>
        <go.LineComment>{SENTENCE}</go.LineComment>
        <go.BlockComment>
          {SENTENCE}
          <hbr />b
        </go.BlockComment>
        <go.LineComment>
          <ay.Prose>{SENTENCE}</ay.Prose>
        </go.LineComment>
      </List>
    ),
    "standard library": () => (
      <List>
        {std.fmt.Println}
        {std.io.fs.ErrExist}
        {std.net.http.Request}
        <go.Reference refkey={ay.toRefkey(std.io.Reader)} />
        <Resolved of={ay.toRefkey(std.net.http.Get)} />
      </List>
    ),
    "a local named as an import": () => (
      <List>
        <Var name="fmt" type="int" refkey={a} />
        {std.fmt.Println}
        {a}
      </List>
    ),
    "imports by hand": () => (
      <List>
        <go.SingleImportStatement path="a" />
        <go.SingleImportStatement path="b" dot />
        <go.SingleImportStatement path="c" blank />
      </List>
    ),
    "symbols by hand": () => (
      <Probe
        read={() => {
          const type = go.createTypeSymbol("T", "struct");
          return [
            [
              type,
              type.copy(),
              go.createVariableSymbol("v"),
              go.createFunctionSymbol("f", false),
              go.createAnonymousTypeSymbol("struct"),
              go.usePackage().ownerSymbol,
            ].map((symbol) => ({ ...facts(symbol) })),
            go.useModule().name,
            type.enclosingPackage?.fullyQualifiedName,
          ];
        }}
      />
    ),
    unresolved: () => <Var name="v" type={a} />,
    stc: () => stc.FunctionDeclaration({ name: "f" }).code`${std.fmt.Println}()`,
  }),
  "a library": () => {
    const library = createModule("example.com/lib", {
      kind: "package",
      members: {
        Tool: { kind: "function" },
        deep: { kind: "package", members: { Box: { kind: "struct", members: { Size: { kind: "field" } } } } },
      },
    });
    return [1, 2].map(() =>
      matched(
        file(() => (
          <List>
            {library.Tool}
            {library.deep.Box}
            {library.Tool}
          </List>
        )),
      ),
    );
  },
  ...table((tree) => rendered(module(tree)), {
    "across packages": () => [
      <Package path="early">
        <SourceFile path="a.go">
          {a} {c}
        </SourceFile>
      </Package>,
      <Package path="models">
        <SourceFile path="m.go">
          <Model />
        </SourceFile>
        <SourceFile path="n.go">
          {a} {d}
        </SourceFile>
        <Package path="sub" name="other">
          <SourceFile path="s.go">
            {a} {std.fmt.Println}
          </SourceFile>
        </Package>
      </Package>,
    ],
    "two packages of one name": () => [
      <Package path="use">
        <SourceFile path="u.go">
          {b} {a}
        </SourceFile>
      </Package>,
      [a, b].map((key, i) => (
        <Package path={`p${i}`}>
          <Package path="same">
            <SourceFile path="s.go">
              <Type name="T" refkey={key}>
                int
              </Type>
            </SourceFile>
          </Package>
        </Package>
      )),
    ],
    "a method in another file": () => (
      <Package path="p">
        <SourceFile path="a.go">
          <Func name="Other" receiver={<go.FunctionReceiver name="m" type={a} />} />
        </SourceFile>
        <SourceFile path="b.go">
          <Model />
        </SourceFile>
      </Package>
    ),
    headers: () => (
      <Package path="p">
        <SourceFile path="a.go" />
        <SourceFile path="b.go" package="q" header="//go:build x" headerComment={SENTENCE}>
          {std.fmt.Println}
        </SourceFile>
      </Package>
    ),
  }),
  ...table(thrown, {
    "unexported type": elsewhere(a, () => (
      <Type name="t" refkey={a}>
        int
      </Type>
    )),
    "unexported member": elsewhere(d, Model),
    "local from outside": elsewhere(a, () => (
      <Func name="F">
        <Var name="V" type="int" refkey={a} />
      </Func>
    )),
    "member outside a struct": file(() => <Member name="A" type="int" />),
    "function outside an interface": file(() => <go.InterfaceFunction name="A" />),
    "receiver of a plain text": file(() => (
      <Func name="M" receiver={<go.FunctionReceiver name="s" type="S" />} />
    )),
    "receiver from another package": file(() => (
      <Func name="M" receiver={<go.FunctionReceiver name="s" type={std.io.Reader} />} />
    )),
    "method with type parameters": file(() => (
      <List>
        <Model />
        <Func name="M" typeParameters={typeParameters} receiver={<go.FunctionReceiver name="s" type={a} />} />
      </List>
    )),
    "variable in a constant group": file(() => (
      <go.VariableDeclarationGroup>
        <Var const name="A" />
      </go.VariableDeclarationGroup>
    )),
    "file outside a package": module(() => <SourceFile path="a.go" />),
    "package outside a module": () => (
      <ay.Output>
        <Package path="a" />
      </ay.Output>
    ),
  }),
  "an import arrives": changing(() => {
    const shown = ay.ref(false);
    return [
      file(() => (
        <Func name="f">
          <ay.Show when={shown.value}>{std.fmt.Println}</ay.Show>
        </Func>
      ))(),
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
};
