// What the examples of Alloy's introduction and its page on TO_SYMBOL show, on Pewter.
import {
  BasicSymbol,
  code,
  computed,
  createContext,
  createNamePolicy,
  Declaration,
  isLibrarySymbolReference,
  type LibrarySymbolReference,
  List,
  memo,
  Name,
  Output,
  ref,
  refkey,
  REFKEYABLE,
  render,
  renderString,
  Scope,
  SourceFile,
  stc,
  text,
  TO_SYMBOL,
  useBinder,
  useContext,
  useNamePolicy,
  useScope,
} from "@pewter-js/core";
import * as core from "@pewter-js/core/stc";
import { compileTypeScript, filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import * as tsc from "@pewter-js/typescript/stc";
import { describe, expect, it } from "vitest";

describe("a project of three files", () => {
  const port = refkey();
  const inJsx = (
    <Output>
      <SourceFile path="notes.md" filetype="markdown">
        Notes on the server.
      </SourceFile>
      <ts.SourceFile path="config.ts">
        <ts.VarDeclaration export name="port" refkey={port}>
          8080
        </ts.VarDeclaration>
      </ts.SourceFile>
      <ts.SourceFile path="main.ts">
        <ts.VarDeclaration name="chosen">{port}</ts.VarDeclaration>
        export default chosen;
      </ts.SourceFile>
    </Output>
  );
  const inTemplates = core.Output().children(
    core.SourceFile({ path: "notes.md", filetype: "markdown" }).code`
      Notes on the server.
    `,
    tsc
      .SourceFile({ path: "config.ts" })
      .children(tsc.VarDeclaration({ export: true, name: "port", refkey: port }).code`8080`),
    tsc.SourceFile({ path: "main.ts" }).code`
      ${tsc.VarDeclaration({ name: "chosen" }).children(port)}
      export default chosen;
    `,
  );

  it.each([
    ["JSX", inJsx, ";"],
    ["templates", inTemplates, ""],
  ])("in %s imports what it refers to, and runs", (_, tree, terminator) => {
    const output = render(tree);
    expect(output[0].contents).toBe("Notes on the server.\n");
    expect(output[2].contents).toBe(
      `import { port } from "./config.js";\n\nconst chosen = port${terminator}\nexport default chosen;\n`,
    );
    const { errors, load } = compileTypeScript(filesOf(output));
    expect(errors).toEqual([]);
    expect(load("main.ts").default).toBe(8080);
  });
});

describe("a component", () => {
  it("gets its props in JSX", () => {
    const Route = (props: { path: string }) => <>GET {props.path}!</>;
    expect(renderString(<Route path="/pets" />)).toBe("GET /pets!");
  });

  it("gets its props through stc", () => {
    const Route = stc(
      (props: { path: string }) => code`
      GET ${props.path}!
    `,
    );
    expect(renderString(Route({ path: "/pets" }))).toBe("GET /pets!");
  });

  it("reads the context that an ancestor provides", () => {
    const Version = createContext<string>();
    const Api = (props) => <Version.Provider value="v2">{props.children}</Version.Provider>;
    const Route = () => <>GET /{useContext(Version)}</>;
    expect(
      renderString(
        <Api>
          <Route />
        </Api>,
      ),
    ).toBe("GET /v2");
  });

  it("reads the binder, scope and name policy", () => {
    const Facts = () =>
      `${useBinder() !== undefined} ${useScope().name} ${useNamePolicy().getName("a", "any")}`;
    const namePolicy = createNamePolicy((name) => name.toUpperCase());
    expect(
      renderString(
        <Output namePolicy={namePolicy}>
          <Scope name="outer">
            <Facts />
          </Scope>
        </Output>,
      ),
    ).toBe("true outer A");
  });
});

it("gives one refkey for the same arguments, and a new one for none", () => {
  const model = {};
  expect(refkey()).not.toBe(refkey());
  expect(refkey(model)).toBe(refkey(model));
  expect(refkey(model, "read")).toBe(refkey(model, "read"));
  expect(refkey(model, "read")).not.toBe(refkey(model, "write"));
});

it("numbers declarations of one name", () => {
  const Item = () => (
    <Declaration name="item">
      <Name />
    </Declaration>
  );
  expect(
    renderString(
      <Output>
        <Scope name="file">
          <Item /> <Item />
        </Scope>
      </Output>,
    ),
  ).toBe("item item_2");
});

describe("reactivity", () => {
  it("updates text when later components change a ref, but not what a component's body read", () => {
    const Register = createContext<() => void>();
    function Routes() {
      const total = ref(0);
      const atFirst = total.value;
      return (
        <Register.Provider value={() => total.value++}>
          <List>
            <>
              {total} routes, {atFirst} at first
            </>
            <Route />
            <Route />
          </List>
        </Register.Provider>
      );
    }
    function Route() {
      useContext(Register)?.();
      return "route";
    }
    expect(renderString(<Routes />)).toBe("2 routes, 0 at first\nroute\nroute");
  });

  it("unwraps refs, memos and computeds", () => {
    const days = ref(2);
    const hours = memo(() => days.value * 24);
    const minutes = computed(() => hours() * 60);
    expect(
      renderString(
        <>
          {days} {hours} {minutes}
        </>,
      ),
    ).toBe("2 48 2880");
    expect(renderString(code`${days} ${hours} ${minutes}`)).toBe("2 48 2880");
  });
});

describe("formatting", () => {
  const id = Symbol();
  it.each([
    [
      "joins the lines of a text template",
      text`
      a
        b`,
      "a b",
    ],
    [
      "keeps a group on one line if it fits",
      <group>
        a<br />b<sbr />c
      </group>,
      "a bc",
    ],
    [
      "breaks every line of a group that does not",
      <group>
        aaaa
        <br />
        bbbb
        <sbr />c
      </group>,
      "aaaa\nbbbb\nc",
    ],
    [
      "fills lines",
      <fill>
        aa
        <br />
        bb
        <br />
        cc
        <br />
        dd
      </fill>,
      "aa bb\ncc dd",
    ],
    [
      "indents after a hard line but not a literal one",
      <indent>
        a<hbr />b<lbr />c
      </indent>,
      "a\n  b\nc",
    ],
    [
      "dedents",
      <indent>
        <indent>
          <dedent>
            <hbr />a
          </dedent>
          <dedentToRoot>
            <hbr />b
          </dedentToRoot>
        </indent>
      </indent>,
      "\n  a\nb",
    ],
    [
      "aligns",
      <align width={1}>
        <hbr />a
        <align string="# ">
          <hbr />b
        </align>
      </align>,
      "\n a\n # b",
    ],
    [
      "follows an earlier group",
      <>
        <group id={id}>
          aaaa
          <br />
          bbbb
        </group>
        <ifBreak groupId={id} flatContents=".">
          ,
        </ifBreak>
        <indentIfBreak groupId={id}>
          <hbr />c
        </indentIfBreak>
      </>,
      "aaaa\nbbbb,\n  c",
    ],
    [
      "drops the line breaks around a code template",
      code`
      a
    `,
      "a",
    ],
    [
      "takes a code template's base from its first line",
      code`
          a
          b
    `,
      "a\nb",
    ],
    [
      "indents what is substituted into a deeper line",
      code`
      top
        ${code`a\nb`}
    `,
      "top\n  a\n  b",
    ],
  ])("%s", (_, tree, expected) => {
    expect(renderString(tree, { printWidth: 7 })).toBe(expected);
  });
});

it("makes a library's symbol on first use, once for each binder", () => {
  const noBinder = {};
  const made = new Map<object, BasicSymbol>();
  const clock: LibrarySymbolReference = {
    [REFKEYABLE]: () => clock[TO_SYMBOL]().refkeys[0],
    [TO_SYMBOL]() {
      const binder = useBinder();
      const symbol =
        made.get(binder ?? noBinder) ??
        new BasicSymbol("Clock", useScope().spaces, { binder, refkeys: refkey() });
      made.set(binder ?? noBinder, symbol);
      return symbol;
    },
  };
  const inFile = (children) =>
    renderString(
      <Output>
        <SourceFile path="a" filetype="text">
          <Scope name="file">{children}</Scope>
        </SourceFile>
      </Output>,
    );

  expect([isLibrarySymbolReference(clock), isLibrarySymbolReference(refkey())]).toEqual([true, false]);
  inFile("unused");
  expect(made.size).toBe(0);
  expect(
    inFile(
      <>
        {clock} {clock}
      </>,
    ),
  ).toBe("Clock Clock");
  expect(made.size).toBe(1);
  expect(inFile(clock)).toBe("Clock");
  expect(made.size).toBe(2);
});
