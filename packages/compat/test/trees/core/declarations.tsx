// Declarations and references in a tree, in a language of the test's own.
import * as ay from "@alloy-js/core";
import { changing, each, keys, LONG, printed } from "../../kit/cases.js";

const { Declaration, List, MemberDeclaration, MemberName, Name, Scope, Show } = ay;
const [a, b, c] = keys();

function Reference(props) {
  const result = ay.resolve(props.refkey);
  ay.emitSymbol(ay.computed(() => result.value?.symbol));
  return () =>
    result.value
      ? [...result.value.pathDown, result.value.lexicalDeclaration, ...result.value.memberPath]
          .map(({ name }) => name)
          .join(".")
      : "?";
}
const File = (props) => (
  <ay.Output {...props.output}>
    <ay.SourceFile path="a.txt" filetype="text" reference={Reference}>
      <Scope name="top">{props.children}</Scope>
    </ay.SourceFile>
  </ay.Output>
);
const inFile = (tree, output?) => printed(() => <File output={output}>{tree()}</File>);
const Members = (props) => (
  <ay.MemberScope
    ownerSymbol={ay.useContext(ay.MemberDeclarationContext) ?? ay.useContext(ay.DeclarationContext)}
  >
    {props.children}
  </ay.MemberScope>
);
const symbol = (name, options?) =>
  ay.createSymbol(ay.BasicSymbol, name, options?.transient ? undefined : ay.useScope().symbols, {
    binder: ay.useBinder(),
    ...options,
  });
const names = (symbols) => [...(symbols ?? [])].map(({ name }) => name).join();
const Emit = (props) => ay.emitSymbol(symbol(props.name));
function Literal(props) {
  const owner = symbol("literal", { transient: true });
  ay.emitSymbol(owner);
  return (
    <ay.MemberScope ownerSymbol={owner}>
      <MemberDeclaration name="m" static refkey={props.refkey} />
    </ay.MemberScope>
  );
}

const { Expression, Part } = ay.createAccessExpression({
  createDescriptor: (props, found) => ({ id: found?.name ?? props.id, args: props.args, wrap: props.wrap }),
  getBase: (part) => part.id,
  formatPart: (part, _previous, inChain) =>
    part.args ? (
      <>({part.args})</>
    ) : inChain ? (
      <>.{part.id}</>
    ) : (
      <group>
        <indent>
          <sbr />.{part.id}
        </indent>
      </group>
    ),
  isCallPart: (part) => part.args !== undefined,
  canUseCallChains: (parts) => !parts.some((part) => part.wrap),
  wrapPartResult: (expression, part, index, isLast) =>
    part.wrap ? (
      <>
        [{expression} {index} {String(isLast)}]
      </>
    ) : (
      expression
    ),
});

export default {
  "references before and after": inFile(() => (
    <List>
      {a}
      <Scope name="inner">
        <Declaration name="x" refkey={[a, b]}>
          <Name /> {a}
        </Declaration>
      </Scope>
      {ay.code`${b}`}
      {c}
    </List>
  )),
  "namekeys and decl": inFile(() => {
    const [x, y] = [ay.namekey("x"), ay.namekey("y")];
    return (
      <List>
        <Declaration name={x}>
          <Name />
        </Declaration>
        {ay.decl(y)}
        {x}
        {y}
      </List>
    );
  }),
  "equal names": inFile(() => (
    <List>
      <Declaration name="x">
        <Name />
      </Declaration>
      <Declaration name="x" refkey={a}>
        <Name />
      </Declaration>
      <Scope name="s">
        <Declaration name="x">
          <Name />
        </Declaration>
      </Scope>
      {a}
    </List>
  )),
  "a resolver": inFile(
    () => (
      <List>
        <Declaration name="x">
          <Name />
        </Declaration>
        <Declaration name="x">
          <Name />
        </Declaration>
      </List>
    ),
    {
      nameConflictResolver: (name, symbols) =>
        symbols.forEach((s, i) => i > 0 && (s.name = name + "'".repeat(i))),
    },
  ),
  "a name policy": inFile(
    () => (
      <List>
        <Declaration name="x">
          <Name />
        </Declaration>
        {() => ay.useNamePolicy().getName("y", "kind")}
      </List>
    ),
    { namePolicy: ay.createNamePolicy((name) => name.toUpperCase()) },
  ),
  "metadata and contexts": inFile(() => (
    <Scope name="s" metadata={{ m: 1 }}>
      <Declaration name="x" metadata={{ m: 2 }}>
        {() => [
          ay.useScope().metadata.m,
          ay.useScope().parent.name,
          ay.useContext(ay.DeclarationContext).metadata.m,
          String(ay.useBinder() === ay.useContext(ay.BinderContext)),
        ]}
      </Declaration>
    </Scope>
  )),
  "a symbol and a scope of one's own": inFile(() => () => {
    const scope = ay.createScope(ay.BasicScope, "own", ay.useScope(), { binder: ay.useBinder() });
    return (
      <>
        <Scope value={scope}>
          {() => (
            <Declaration symbol={symbol("x", { refkeys: a })}>
              <Name />
            </Declaration>
          )}
        </Scope>{" "}
        {a}
      </>
    );
  }),
  members: inFile(() => (
    <List>
      <Declaration name="o" refkey={a}>
        <Members>
          <List>
            <MemberDeclaration name="s" static refkey={b}>
              <Name />.<MemberName />
            </MemberDeclaration>
            <MemberDeclaration name="i" refkey={c} metadata={{ m: 1 }}>
              {() => [ay.useMemberDeclaration().metadata.m, ay.useMemberScope().ownerSymbol.name]}
            </MemberDeclaration>
            {b}
          </List>
        </Members>
      </Declaration>
      {b}
      {ay.memberRefkey(a, "i")}
    </List>
  )),
  useMemberContext: inFile(() => (
    <Declaration name="o">
      <Members>{() => ay.useMemberContext().ownerSymbol.name}</Members>
    </Declaration>
  )),
  ReferenceOrContent: inFile(() => (
    <List>
      <ay.ReferenceOrContent refkey={a}>no a</ay.ReferenceOrContent>
      <ay.ReferenceOrContent refkey={b}>no b</ay.ReferenceOrContent>
      <Declaration name="x" refkey={a} />
    </List>
  )),
  symbolForRefkey: inFile(() => (
    <>
      {() => ay.symbolForRefkey(a).value?.name}
      <Declaration name="x" refkey={a} />
    </>
  )),
  "a refkeyable object": inFile(() => (
    <>
      {{ [ay.REFKEYABLE]: () => a }}
      <Declaration name="x" refkey={a} />
    </>
  )),
  "a library symbol": inFile(() => {
    let made;
    const library = {
      [ay.REFKEYABLE]: () => library[ay.TO_SYMBOL]().refkeys[0],
      [ay.TO_SYMBOL]: () => (made ??= symbol("Lazy", { refkeys: ay.refkey() })),
    };
    return (
      <>
        {library} {library} {String([ay.isLibrarySymbolReference(library), ay.isLibrarySymbolReference(a)])}
      </>
    );
  }),
  "externals of one's own": () =>
    inFile(() => a, {
      externals: [
        {
          [ay.getSymbolCreatorSymbol()](binder) {
            ay.createSymbol(
              ay.BasicSymbol,
              "x",
              ay.createScope(ay.BasicScope, "lib", undefined, { binder }).symbols,
              { binder, refkeys: a },
            );
          },
        },
      ],
    })(),
  "a declaration comes and goes": changing(() => {
    const shown = ay.ref(true);
    return [
      <File>
        {a}{" "}
        <Show when={shown.value}>
          <Declaration name="x" refkey={a} />
        </Show>
        <Declaration name="x">
          <Name />
        </Declaration>
      </File>,
      () => (shown.value = false),
    ];
  }),
  "a symbol is renamed": changing(() => {
    const Tap = ay.createDeclarationTap();
    return [
      <File>
        {a}{" "}
        <Declaration name="x" refkey={a}>
          <Tap />
          <Name />
        </Declaration>
      </File>,
      () => (Tap.ref.value.name = "y"),
    ];
  }),
  takeSymbols: changing((note) => {
    const shown = ay.ref(true);
    function Take(props) {
      const taken = ay.takeSymbols(props.callback);
      return (
        <>
          ({names(taken)}
          {props.children})
        </>
      );
    }
    return [
      <File>
        <Take callback={(s) => note(s.name)}>
          <Emit name="x" />
          <Show when={shown.value}>
            <Emit name="y" />
          </Show>
          <Take>
            <Emit name="z" />
          </Take>
        </Take>
      </File>,
      () => (shown.value = false),
    ];
  }),
  "a symbol slot": inFile(() => () => {
    const Slot = ay.createSymbolSlot();
    return (
      <>
        {names(Slot.ref.value)} {Slot.firstSymbol.value?.name}{" "}
        <Slot>
          <Emit name="x" />
          {a}
        </Slot>
        <Declaration name="y" refkey={a} />
      </>
    );
  }),
  ...each("a symbol slot's", ["moveMembersTo", "copyMembersTo"], (method) =>
    inFile(() => () => {
      const [Slot, owner] = [ay.createSymbolSlot(), symbol("o", { refkeys: a })];
      Slot[method](owner);
      return (
        <>
          <Slot>
            <Literal refkey={b} />
          </Slot>
          {ay.memberRefkey(a, "m")}
        </>
      );
    }),
  ),
  moveTakenMembersTo: inFile(() => {
    function Variable(props) {
      ay.moveTakenMembersTo(symbol("v"));
      return props.children;
    }
    return (
      <>
        {b}
        <Variable>
          <Literal refkey={b} />
        </Variable>
      </>
    );
  }),
  instantiateTakenMembersTo: inFile(() => {
    function Variable(props) {
      const v = symbol("v");
      ay.instantiateTakenMembersTo(v, "instance", "static");
      return (
        <>
          {props.children}
          {names(v.instanceMembers)}
        </>
      );
    }
    return (
      <Variable>
        <Literal />
      </Variable>
    );
  }),
  "a member outside a member scope": inFile(() => (
    <MemberDeclaration name="m">
      <MemberName />
    </MemberDeclaration>
  )),
  "a name outside a declaration": inFile(() => (
    <>
      [<Name />
      <MemberName />]
    </>
  )),
  "a declaration outside a scope": printed(() => (
    <ay.Output>
      <Declaration name="x">
        <Name />
      </Declaration>
    </ay.Output>
  )),
  "a reference in a file with no reference component": printed(() => (
    <ay.Output>
      <ay.SourceFile path="a" filetype="text">
        <Scope name="s">
          <Declaration name="x" refkey={a} />
          {a}
        </Scope>
      </ay.SourceFile>
    </ay.Output>
  )),
  ...each(
    "an access expression",
    {
      empty: [],
      "of one part": [{ id: "a" }],
      "of members": [{ id: "a" }, { id: "b" }, { id: "c" }],
      "too wide": [{ id: LONG }, { id: LONG }, { id: "c" }],
      "with one call": [{ id: "a" }, { id: "b" }, { args: "1" }],
      "with two calls": [{ id: "a" }, { id: "b" }, { args: "1" }, { id: "c" }, { args: "2" }],
      "with wide calls": [
        { id: "a" },
        { id: "b" },
        { args: LONG },
        { id: "c" },
        { id: "d" },
        { args: LONG },
        { id: "e" },
      ],
      wrapped: [{ id: "a", wrap: true }, { args: "1" }, { id: "b", wrap: true }, { args: "2", wrap: true }],
      "with a refkey": [{ refkey: a }, { id: "b" }],
    },
    (parts) =>
      inFile(() => (
        <>
          <Expression>
            {parts.map((part) => (
              <Part {...part} />
            ))}
          </Expression>
          <Declaration name="x" refkey={a} />
        </>
      )),
  ),
  "nested access expressions": inFile(() => (
    <Expression>
      <Part id="a" />
      <Expression>
        <Part id="b" />
        <Part id="c" />
      </Expression>
      ignored
    </Expression>
  )),
  "an access expression follows its props": changing(() => {
    const id = ay.ref("b");
    return [
      <File>
        <Expression>
          <Part id="a" />
          <Part id={id.value} />
        </Expression>
      </File>,
      () => (id.value = "c"),
    ];
  }),
  "a Scope with an owner": inFile(() => () => (
    <Scope name="s" ownerSymbol={symbol("o")}>
      {() => [String(ay.useScope().isMemberScope), ay.useScope().ownerSymbol.name]}
    </Scope>
  )),
  "a MemberScope with a name and a value": inFile(() => () => {
    const ownerSymbol = symbol("o");
    const scope = ay.createScope(ay.BasicScope, "own", ay.useScope(), { ownerSymbol });
    return (
      <>
        <ay.MemberScope name="n" ownerSymbol={ownerSymbol} metadata={{ m: 1 }}>
          {() => [ay.useScope().name, ay.useScope().metadata.m]}
        </ay.MemberScope>
        <ay.MemberScope value={scope}>
          <MemberDeclaration name={ay.namekey("k")} static>
            <MemberName />
          </MemberDeclaration>
        </ay.MemberScope>
      </>
    );
  }),
  "a removed declaration leaves its scope": changing(() => {
    const shown = ay.ref(true);
    return [
      <File>
        {() => names(ay.useScope().symbols)}
        <Show when={shown.value}>
          <Declaration name="x" />
        </Show>
      </File>,
      () => (shown.value = false),
    ];
  }),
  "a removed member leaves its owner": changing(() => {
    const shown = ay.ref(true);
    return [
      <File>
        <Declaration name="o">
          <Members>
            {() => names(ay.useMemberScope().ownerSymbol.instanceMembers)}
            <Show when={shown.value}>
              <MemberDeclaration name="m" />
            </Show>
          </Members>
        </Declaration>
      </File>,
      () => (shown.value = false),
    ];
  }),
};
