import * as ay from "@alloy-js/core";
import * as cs from "@alloy-js/csharp";
import System, { Collections, IO } from "@alloy-js/csharp/global/System";
import { createCSharpTestWrapper } from "@alloy-js/csharp/testing";
import { changing, each, flush, keys } from "../kit/cases.js";
import { facts, matched, Probe, rendered, Resolved, table, type Tree } from "../kit/languages.js";

const { List, memberRefkey, namekey } = ay;
const { Namespace, SourceFile, ClassDeclaration: Class } = cs;
const output = (tree: Tree) => () => <ay.Output namePolicy={cs.createCSharpNamePolicy()}>{tree()}</ay.Output>;
const [a, b, c, d] = keys();

/** Each way to put content into a file and a namespace. */
const PLACES = {
  global: (path, content) => <SourceFile path={path}>{content}</SourceFile>,
  file: (path, content) => (
    <Namespace name="One">
      <SourceFile path={path}>{content}</SourceFile>
    </Namespace>
  ),
  block: (path, content) => (
    <SourceFile path={path}>
      <Namespace name="One">{content}</Namespace>
    </SourceFile>
  ),
  dotted: (path, content) => (
    <Namespace name="One.Two">
      <SourceFile path={path}>{content}</SourceFile>
    </Namespace>
  ),
  mixed: (path, content) => (
    <Namespace name={["Other", "Two"]}>
      <SourceFile path={path}>
        <Namespace name="Three.Four">{content}</Namespace>
      </SourceFile>
    </Namespace>
  ),
};
const Target = () => (
  <Class name="target" refkey={a}>
    <List>
      <cs.Field public static name="f" type={a} refkey={b} />
      <cs.EnumDeclaration name="e">
        <cs.EnumMember name="m" refkey={c} />
      </cs.EnumDeclaration>
      {b}
      {c}
    </List>
  </Class>
);
const User = () => (
  <Class name="user" baseType={a}>
    <List>
      {b}
      {c}
      <Resolved of={c} />
    </List>
  </Class>
);
const lib = cs.createLibrary("My.Lib", {
  Box: {
    kind: "class",
    members: {
      Make: { kind: "method", methodKind: "ordinary", isStatic: true },
      Text: { kind: "property", isNullable: true, type: () => System.String },
    },
  },
  Inner: {
    kind: "namespace",
    members: {
      Kind: { kind: "enum", members: { A: { kind: "field" } } },
      MarkAttribute: { kind: "class", members: {} },
    },
  },
});
const inFile = (tree: Tree) => rendered(output(() => PLACES.file("a.cs", <List>{tree()}</List>)));

export default {
  ...Object.assign(
    {},
    ...Object.entries(PLACES).map(([from, place]) =>
      each(`reference from ${from} to`, PLACES, (home) =>
        rendered(
          output(() => [
            place("early.cs", <User />),
            home("target.cs", <Target />),
            place("late.cs", <Class name="late" baseType={a} />),
          ]),
        ),
      ),
    ),
  ),
  ...table((tree) => rendered(output(tree)), {
    "file options": () => (
      <cs.CSharpFormatOptions value={{ tabWidth: 2, printWidth: 20 }}>
        <Namespace name="N">
          <SourceFile path="a.cs" using={["Z", "A"]} header="// h" headerComment={"one\ntwo"}>
            <Target />
          </SourceFile>
          <SourceFile path="b.cs" useTabs insertFinalNewLine={false}>
            <User />
          </SourceFile>
          <SourceFile path="c.cs" />
        </Namespace>
      </cs.CSharpFormatOptions>
    ),
    "namespaces in one file": () => (
      <SourceFile path="a.cs">
        <List>
          <Namespace name="A" refkey={d}>
            <Namespace name="B">
              <Target />
            </Namespace>
          </Namespace>
          <Namespace name="A">
            <User />
          </Namespace>
          <Namespace name="C">
            {a} {d}
          </Namespace>
          <Namespace name="D" />
        </List>
      </SourceFile>
    ),
    "a namespace by namekey": () => {
      const key = namekey("my_space");
      return [
        <Namespace name={["a", key]}>
          <SourceFile path="a.cs">
            <Target />
          </SourceFile>
        </Namespace>,
        <Namespace name="a.my_space" refkey={d}>
          <SourceFile path="b.cs">
            {key} {d} {a}
          </SourceFile>
        </Namespace>,
      ];
    },
    "one name in two namespaces": () => [
      PLACES.file("a.cs", <Class name="T" refkey={a} />),
      PLACES.mixed("b.cs", <Class name="T" refkey={b} />),
      PLACES.global(
        "c.cs",
        <List>
          <Class name="T" />
          {a}
          {b}
        </List>,
      ),
    ],
    "one name in two files": () =>
      ["a", "b", "c"].map((name) =>
        PLACES.file(
          `${name}.cs`,
          <Class partial name="T" refkey={ay.refkey(name)}>
            {ay.refkey("b")}
          </Class>,
        ),
      ),
    "one refkey for two parts": () =>
      ["a", "b"].map((name) =>
        PLACES.file(
          `${name}.cs`,
          <Class partial name="T" refkey={a}>
            {a}
          </Class>,
        ),
      ),
    "a namespace and a class of one name": () => (
      <SourceFile path="a.cs">
        <List>
          <Class name="A" refkey={a} />
          <Namespace name="A">
            <Class name="A" refkey={b} />
          </Namespace>
          {a}
          {b}
        </List>
      </SourceFile>
    ),
    project: () => (
      <ay.SourceDirectory path="src">
        <cs.CsprojFile path="a.csproj" />
        <cs.CsprojFile path="b.csproj" sdk="MSTest.Sdk">
          x
        </cs.CsprojFile>
      </ay.SourceDirectory>
    ),
  }),
  ...table(inFile, {
    "built-in types": () => [
      System.Console.WriteLine,
      IO.File,
      Collections.ArrayList,
      memberRefkey(System.DateTime.Now, "Year"),
      <cs.Attribute name={System.ObsoleteAttribute} />,
    ],
    "a library": () => {
      return [
        lib.Box,
        lib.Box.Make,
        lib.Inner.Kind.A,
        lib.Inner,
        lib,
        <cs.Attribute name={lib.Inner.MarkAttribute} />,
        memberRefkey(lib.Box, "Text", "Length"),
        cs.access(lib.Box).call(lib.Box.Make),
        <Resolved of={ay.toRefkey(lib.Inner.Kind.A)} />,
      ];
    },
    "a library's symbols": () => (
      <Probe
        read={() => {
          const { Box } = lib;
          return [Box[ay.TO_SYMBOL](), Box.Text[ay.TO_SYMBOL]()].map(facts);
        }}
      />
    ),
    "members through a type": () => [
      <Class name="A" refkey={a}>
        <List>
          <cs.Property name="next" type={a} nullable get refkey={b} />
          <cs.Field name="f" type={System.String} refkey={d} />
        </List>
      </Class>,
      <Class name="B">
        <cs.Method name="m" parameters={[{ name: "p", type: a, optional: true, refkey: c }]}>
          <List>
            {memberRefkey(c, b)}
            {memberRefkey(c, b, b, d)}
            {memberRefkey(c, "Next")}
            {memberRefkey(c, d)}
          </List>
        </cs.Method>
      </Class>,
    ],
    "symbols by hand": () => (
      <Probe
        read={() => {
          const symbol = cs.createNamedTypeSymbol("by_hand", "class", { refkeys: a });
          new cs.MethodSymbol("M", symbol.members, "ordinary");
          const space = cs.createNamespaceSymbol(["X", "Y"]);
          return [
            facts(symbol),
            facts(symbol.copy()),
            facts(space),
            space.getFullyQualifiedName(),
            symbol.enclosingNamespace?.name,
            Object.keys(symbol.debugInfo),
            Object.keys(cs.useSourceFileScope().debugInfo),
          ];
        }}
      />
    ),
    "scopes by hand": () => (
      <Class name="A">
        <cs.MethodScope>
          <Probe
            read={() => [
              facts(cs.createParameterSymbol("p")),
              facts(cs.createTypeParameterSymbol("t")),
              cs.useMethodScope().spaces.map(({ key }) => key),
              cs.useLexicalScope().isMemberScope,
            ]}
          />
        </cs.MethodScope>
      </Class>
    ),
  }),
  unresolved: () => matched(output(() => PLACES.file("a.cs", <Class name="A" baseType={a} />))),
  "unresolved, in render": inFile(() => a),
  "test wrapper": () => {
    const { Wrapper, defkey } = createCSharpTestWrapper();
    return matched(() => (
      <Wrapper>
        <Class name="A" baseType={defkey("my_base")}>
          {defkey("Other")} {defkey("Other")}
        </Class>
      </Wrapper>
    ));
  },
  "symbols outside a render": () => {
    const binder = ay.createOutputBinder();
    const global = new cs.NamespaceSymbol("global", undefined, { binder, isGlobal: true });
    const space = ay.createSymbol(cs.NamespaceSymbol, "N", global, { binder });
    const [one, two] = [a, b].map(
      (refkeys) => new cs.NamedTypeSymbol("T", space.members, "class", { binder, refkeys, isStatic: true }),
    );
    const copy = one.copy();
    flush();
    const before = [one, two, copy, space].map(facts);
    one.name = "U";
    one.isStatic = false;
    two.delete();
    flush();
    return [before, [one, two, copy, space].map(facts), copy.isStatic, two.enclosingNamespace?.name];
  },
  "a declaration comes and goes": changing(() => {
    const shown = ay.ref(false);
    return [
      output(() => [
        PLACES.file("a.cs", <ay.ReferenceOrContent refkey={a}>none</ay.ReferenceOrContent>),
        PLACES.mixed(
          "b.cs",
          <ay.Show when={shown.value}>
            <Target />
          </ay.Show>,
        ),
      ])(),
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
  "a file is rendered again": changing(() => {
    const round = ay.ref(0);
    return [
      output(() => [
        () => PLACES.dotted(`a${round.value}.cs`, <Class name="first" />),
        PLACES.dotted("b.cs", <Target />),
        PLACES.mixed(
          "c.cs",
          <>
            {a} {c}
          </>,
        ),
      ])(),
      () => round.value++,
    ];
  }),
  "a symbol is renamed": changing(() => {
    let symbol;
    const Grab = () => void (symbol = ay.useContext(ay.DeclarationContext));
    return [
      output(() =>
        PLACES.file(
          "a.cs",
          <List>
            <Class name="A" refkey={a}>
              <Grab />
              <cs.Constructor />
            </Class>
            {a}
          </List>,
        ),
      )(),
      () => (symbol.name = "new_name"),
    ];
  }),
  "members are added": changing(() => {
    const names = ay.reactive([]);
    return [
      output(() =>
        PLACES.file(
          "a.cs",
          <Class name="A">
            <ay.For each={names}>{(name) => <cs.Property name={name} type="int" get />}</ay.For>
          </Class>,
        ),
      )(),
      () => names.push("x", "x"),
    ];
  }),
};
