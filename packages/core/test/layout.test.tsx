import {
  afterLink,
  Block,
  capture,
  Comment,
  createContentSlot,
  filterText,
  For,
  Indent,
  join,
  List,
  mapJoin,
  Match,
  Output,
  Prose,
  render,
  renderString,
  Show,
  SourceFile,
  StatementList,
  Switch,
  transformText,
  verbatim,
  whenContent,
  Wrap,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import { describe, expect, it } from "vitest";

describe("intrinsics", () => {
  const id = Symbol();
  it.each([
    [
      <group>
        a<br />b<sbr />c
      </group>,
      "a bc",
    ],
    [
      <group>
        aaaa
        <br />
        bbbb
        <sbr />
        cccc
      </group>,
      "aaaa\nbbbb\ncccc",
    ],
    [
      <group shouldBreak>
        a<line />b
      </group>,
      "a\nb",
    ],
    [
      <group>
        <group>
          a<breakParent />
        </group>
        <br />b
      </group>,
      "a\nb",
    ],
    [
      <fill>
        aaaa
        <br />
        bbbb
        <br />
        cccc
      </fill>,
      "aaaa bbbb\ncccc",
    ],
    [
      <fill>
        <For each={["aaaa", "bbbb", "cccc"]} line>
          {(word) => word}
        </For>
      </fill>,
      "aaaa bbbb\ncccc",
    ],
    [
      <indent>
        a<hbr />b
        <dedent>
          <hbr />c
        </dedent>
        <lbr />d
      </indent>,
      "a\n  b\nc\nd",
    ],
    [
      <align string="> ">
        <markAsRoot>
          <align width={1}>
            <hbr />a
            <dedentToRoot>
              <hbr />b
            </dedentToRoot>
          </align>
        </markAsRoot>
      </align>,
      "\n>  a\n> b",
    ],
    [
      <group>
        a<ifBreak flatContents="flat">broken</ifBreak>
      </group>,
      "aflat",
    ],
    [
      <>
        <group id={id} shouldBreak>
          a
        </group>
        <ifBreak groupId={id}>!</ifBreak>
        <indentIfBreak groupId={id}>
          <hbr />b
        </indentIfBreak>
      </>,
      "a!\n  b",
    ],
    [
      <>
        a<lineSuffix> # b</lineSuffix>;<lineSuffixBoundary />c
      </>,
      "a; # b\nc",
    ],
  ])("case %#", (tree, expected) => expect(renderString(tree, { printWidth: 10 })).toBe(expected));
});

describe("lists", () => {
  const Nothing = () => <Show when={false}>x</Show>;

  it("give no separator to an item that prints nothing", () => {
    expect(
      <List comma space ender=".">
        <Nothing />
        {"a"}
        <Nothing />
        {false}
        {0}
        <Nothing />
      </List>,
    ).toRenderTo("a, 0.");
    expect(
      <List ender=".">
        <Nothing />
      </List>,
    ).toRenderTo("");
    expect(
      <StatementList>
        {"a"}
        {"b;"}
      </StatementList>,
    ).toRenderTo("a;\nb;");
  });

  it("go through every kind of collection", () => {
    const show = (each) =>
      renderString(
        <For each={each} joiner=" ">
          {(...args) => args.join(":")}
        </For>,
      );
    const mapLike = {
      get() {},
      keys: () => ["k"].values(),
      values: () => ["v"].values(),
      [Symbol.iterator]() {},
    };
    expect(
      [["a"], new Set("a"), new Map([["k", "v"]]), mapLike, "a"[Symbol.iterator](), () => ["a"]].map(show),
    ).toEqual(["a:0", "a:0", "k:v:0", "k:v:0", "a:0", "a:0"]);
    expect([
      mapJoin(
        () => [1, null, 2],
        (n) => n,
        { joiner: "+", skipFalsy: true },
      ),
      join(["a", "b"], { joiner: "-", ender: true }),
    ]).toRenderTo("1+2a-b-");
  });

  it("put each item after those that it depends on, and otherwise keep the order", () => {
    const needs = { app: ["db", "log", "app"], db: ["log", "elsewhere"], cli: [], log: [] };
    expect(
      <For each={["cli", "app", "log", "db"]} dependsOn={(name) => needs[name]} space>
        {(name) => name}
      </For>,
    ).toRenderTo("cli log db app");
    expect(() =>
      renderString(
        <For each={["a", "b"]} dependsOn={(name) => [name === "a" ? "b" : "a"]}>
          {(name) => name}
        </For>,
      ),
    ).toThrow('"a" → "b" → "a"');
  });
});

it("blocks and indents", () => {
  expect(
    <>
      <Block />{" "}
      <Block>
        a<Indent>b</Indent>
      </Block>{" "}
      <Block inline opener="(" closer=")">
        c
      </Block>
    </>,
  ).toRenderTo("{} {\n  a\n    b\n} ( c )");
});

it("conditions", () => {
  const Quote = (props) => [props.mark, props.children, props.mark];
  expect(
    <>
      <Show when={0} fallback="no">
        yes
      </Show>
      <Switch>
        <Match when={false}>a</Match>
        <Match when>b</Match>
        <Match else>c</Match>
      </Switch>
      <Wrap when with={Quote} props={{ mark: "'" }}>
        q
      </Wrap>
      <Wrap when={false} with={Quote}>
        r
      </Wrap>
    </>,
  ).toRenderTo("nob'q'r");
});

it("prose wraps, and keeps the spaces around its other children", () => {
  expect(
    <Prose>
      one {1} two
      <hbr />
      three four five
    </Prose>,
  ).toRenderTo("one 1 two\nthree four\nfive", { printWidth: 10 });
});

it("a content slot tells earlier content whether it is empty", () => {
  const show = (content) => {
    const Slot = createContentSlot();
    return renderString(
      <>
        <Slot.WhenHasContent>has:</Slot.WhenHasContent>
        <Slot>{content}</Slot>
        <Slot.WhenEmpty>none</Slot.WhenEmpty>
      </>,
    );
  };
  expect([show("x"), show(<group>{""}</group>)]).toEqual(["has:x", "none"]);
});

describe("the tools of a language", () => {
  it("surround content only if there is any", () => {
    const affixes = { before: "(", after: ")", otherwise: "-" };
    expect([whenContent("a", affixes), whenContent(() => "", affixes)]).toRenderTo("(a)-");
  });

  it("filter, transform and capture text", () => {
    const captured = capture(
      <List comma line>
        {"a"}
        {"b"}
      </List>,
    );
    expect([
      filterText((run, previous) => `${previous}${run.toUpperCase()}`, ["a", <group>b</group>]),
      transformText(["c", <hbr />, "d"], JSON.stringify),
      afterLink(() => captured.text().length),
      captured,
    ]).toRenderTo('\n\nAAB"c\\nd"4');
  });

  it("keep trailing space in verbatim text alone", () => {
    expect(
      renderString(
        <indent>
          {"a \n"}
          {verbatim("b \n\nc")}
        </indent>,
      ),
    ).toBe("a\n  b \n\n  c");
  });

  it("write comments that no text ends early", () => {
    expect(
      <Comment syntax={{ line: "#" }}>
        {"a\rb\u2028c"}
        <lbr />d
      </Comment>,
    ).toRenderTo("# a\n# b\n# c\n# d");
    expect(
      <Comment syntax={{ block: ["<!--", "-->"] }}>
        {"a --> b --"}
        {">"}
      </Comment>,
    ).toRenderTo("<!-- a -- > b -- > -->");
  });
});

it("format options nest, and the render's own override them", () => {
  const tree = (
    <Output tabWidth={4} endOfLine="crlf">
      <SourceFile path="a" filetype="text">
        a<Indent>b</Indent>
      </SourceFile>
      <SourceFile path="b" filetype="text" useTabs insertFinalNewLine={false}>
        a<Indent>b</Indent>
      </SourceFile>
    </Output>
  );
  expect(Array.from(render(tree), (file) => file.contents)).toEqual(["a\r\n    b\r\n", "a\r\n\tb"]);
  expect(render(tree, { tabWidth: 1, endOfLine: "lf" })[0].contents).toBe("a\n b\n");
});
