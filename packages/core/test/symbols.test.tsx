import {
  afterLink,
  BasicScope,
  BasicSymbol,
  createDeclarationTap,
  createNamePolicy,
  createOutputBinder,
  createSymbolSlot,
  Declaration,
  Dependency,
  flushJobs,
  gatherDependencies,
  MemberDeclaration,
  MemberName,
  memberRefkey,
  MemberScope,
  Name,
  namekey,
  Output,
  reactive,
  ReferenceOrContent,
  refkey,
  REFKEYABLE,
  RefkeyAlias,
  render,
  resolve,
  Scope,
  SourceFile,
  TO_SYMBOL,
  useBinder,
  useContext,
  DeclarationContext,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import { describe, expect, it } from "vitest";

const [a, b, c] = [refkey(), refkey(), refkey()];
const Declare = (props) => (
  <Declaration {...props}>
    <Name />
    {props.children}
  </Declaration>
);

it("a refkey is the same for the same arguments", () => {
  const [x, y] = [{}, {}];
  expect([refkey(x, "a"), refkey("a", x), refkey(NaN), refkey(a), reactive({ a }).a]).toSatisfy((keys) =>
    [refkey(x, "a"), refkey("a", x), refkey(NaN), a, a].every((key, i) => key === keys[i]),
  );
  expect(
    new Set([
      refkey(),
      refkey(),
      refkey(x),
      refkey(y),
      refkey(x, y),
      refkey(y, x),
      refkey(1),
      refkey("1"),
      refkey("a,b"),
      refkey("a", "b"),
    ]).size,
  ).toBe(10);
});

it("names go through the policy, are made distinct, and are seen by earlier readers", () => {
  const upper = createNamePolicy((name) => name.toUpperCase());
  const Tap = createDeclarationTap();
  expect(
    <Output namePolicy={upper}>
      <Scope>
        {Tap.ref.value?.name} {b} <Declare name="x" nameKind="any" />{" "}
        <Declare name="X" nameKind="any" refkey={b}>
          <Tap />
        </Declare>{" "}
        <Declare name={namekey("x", { ignoreNamePolicy: true })} nameKind="any" />
      </Scope>
    </Output>,
  ).toRenderTo("X_2 X_2 X X_2 x");
});

it("a conflict resolver proposes names, and what it leaves equal is still numbered", () => {
  const resolver = (name, symbols) => symbols.slice(1).forEach((symbol) => (symbol.name = `${name}Again`));
  expect(
    <Output nameConflictResolver={resolver}>
      <Scope>
        {[1, 2, 3].map(() => (
          <Declare name="x"> </Declare>
        ))}
      </Scope>
    </Output>,
  ).toRenderTo("x xAgain xAgain_2 ");
});

it("resolve gives the way from a reference to a member", () => {
  const Members = (props) => (
    <MemberScope ownerSymbol={useContext(DeclarationContext)}>{props.children}</MemberScope>
  );
  function Way(props) {
    const found = resolve(props.refkey);
    const names = (list) => list.map((each) => each.name).join("/");
    return () =>
      found.value &&
      [
        found.value.commonScope.name,
        names(found.value.pathUp),
        names(found.value.pathDown),
        found.value.lexicalDeclaration.name,
        names(found.value.memberPath),
      ].join(" ");
  }
  expect(
    <Scope name="top">
      <SourceFile path="a" filetype="text" reference={Way}>
        <Scope name="here">
          {b}|{memberRefkey(a, "size")}
        </Scope>
      </SourceFile>
      <Scope name="there">
        <Declaration name="Box" refkey={a}>
          <Members>
            <MemberDeclaration static name="size" refkey={b}>
              <MemberName />
            </MemberDeclaration>
          </Members>
        </Declaration>
      </Scope>
    </Scope>,
  ).toRenderTo("top here there Box size|top here there Box size");
});

it("a refkey may be an alias of another, or fall back to content", () => {
  expect(
    <Scope>
      {c} <RefkeyAlias refkey={c} to={b} />
      <RefkeyAlias refkey={b} to={a} />
      <Declare name="x" refkey={a} /> <ReferenceOrContent refkey={refkey()}>none</ReferenceOrContent>
    </Scope>,
  ).toRenderTo("x x none");
  expect(
    <>
      {a}
      <RefkeyAlias refkey={a} to={b} />
      <RefkeyAlias refkey={b} to={a} />
    </>,
  ).toHaveDiagnostics([{ message: /nothing declares it/ }]);
});

it("a symbol slot takes what its children refer to", () => {
  const Slot = createSymbolSlot();
  expect(
    <Scope>
      {Slot.firstSymbol.value?.originalName} <Slot>{a}</Slot> <Declare name="x" refkey={a} />
    </Scope>,
  ).toRenderTo("x x x");
});

it("symbols that are made outside a render are named at the next flush", () => {
  const scope = new BasicScope("s", undefined, { binder: createOutputBinder() });
  const [first, second] = [a, b].map((refkeys) => new BasicSymbol("x", scope.symbols, { refkeys }));
  flushJobs();
  expect([second.name, scope.binder.findSymbol(a)]).toEqual(["x_2", first]);
  first.delete();
  flushJobs();
  expect([second.name, scope.binder.findSymbol(a)]).toEqual(["x", undefined]);
});

describe("a language", () => {
  const language = {
    name: "toy",
    legalName: (name) => name.replaceAll("-", "_"),
    spell: ({ declaration, file }) => ({
      head:
        declaration.file === file.context
          ? declaration
          : file.addImport({
              module: declaration.file?.path ?? "library",
              name: declaration.name,
              target: declaration,
            }),
    }),
  };
  const imports = afterLink((file) =>
    file.imports.map(({ module, name, local }) => `use ${module}:${name} as ${local.name}\n`),
  );
  const File = (props) => (
    <SourceFile path={props.path} filetype="toy" language={language}>
      {imports}
      {props.children}
    </SourceFile>
  );

  it("gets legal names, imports and freedom from capture", () => {
    expect(
      <Output>
        <File path="one">
          <Declare name="a-b" refkey={a} />
        </File>
        <File path="two">
          <Scope>
            <Declare name="a_b" /> {a}
          </Scope>
        </File>
      </Output>,
    ).toRenderTo({ one: "a_b", two: "use one:a_b as a_b_2\na_b a_b_2" });
  });

  it("makes a library's symbol on first use, and gathers only the dependencies in use", () => {
    function library(name, version) {
      const symbols = new WeakMap();
      const descriptor = {
        [REFKEYABLE]: () => descriptor[TO_SYMBOL]().refkeys[0],
        [TO_SYMBOL]() {
          const binder = useBinder();
          if (!symbols.has(binder))
            symbols.set(
              binder,
              new BasicSymbol(name, undefined, { refkeys: refkey(), dependencies: [{ name, version }] }),
            );
          return symbols.get(binder);
        },
      };
      return descriptor;
    }
    const [used] = [library("used", ">=1.2.0"), library("unused", "1")];
    const output = render(
      <Output>
        <File path="a">
          {used}
          {used}
          <Dependency name="used" version="<2" />
          <Dependency name="tool" version="latest" kind="dev" />
        </File>
      </Output>,
    );
    expect(output[0].contents).toBe("use library:used as used\nusedused\n");
    expect(gatherDependencies(output)).toEqual({
      dependencies: { used: "<2 >=1.2.0" },
      dev: { tool: "latest" },
    });
  });
});

it.each([
  ["^1.2.0", "^1.5.0", "^1.5.0"],
  ["1.x || 2.x", "2.1.x || 3.x", "2.1.x"],
  ["1.0.0 - 1.5.0", "^1.2.0", ">=1.0.0 <=1.5.0 ^1.2.0"],
])("merges the ranges %s and %s", (first, second, merged) => {
  expect(gatherDependencies([first, second].map((version) => ({ name: "p", version }))).dependencies.p).toBe(
    merged,
  );
});

const PET = { name: "pet" };
it.each([
  [refkey("Ownr"), '\nDid you mean refkey("Owner")?'],
  [refkey(PET), '\nDid you mean refkey({ name: "pet", … }, "input")?'],
  [refkey("pet", "input"), '\nDid you mean refkey({ name: "pet", … }, "input")?'],
  [refkey({ ...PET }, "input"), "objects count by identity."],
  [refkey("Store"), "is rendered."],
])("an unresolved refkey suggests a near one (%#)", (key, ending) => {
  const declared = [refkey("Owner"), refkey(PET, "input")].map((each) => (
    <Declaration name="x" refkey={each} />
  ));
  const [{ message }] = render(
    <Scope>
      {declared}
      {key}
    </Scope>,
    { errors: "report" },
  ).diagnostics;
  expect(message.slice(-ending.length)).toBe(ending);
});

it("a file's type defaults to its extension", () =>
  expect(
    [...render([<SourceFile path="a.sql" />, <SourceFile path="Makefile" />])].map(
      ({ filetype }) => filetype,
    ),
  ).toEqual(["sql", "text"]));
