import { type Children, code, For, Show, shallowReactive } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { html, print } from "./judge.js";

const Pass = (props: { children?: Children }) => props.children;
const [a, b] = ["a", "b"];

describe("the children of Frontmatter are its lines", () => {
  const Entry = (props: { name: string; value: string }) => (
    <>
      {props.name}: {props.value}
    </>
  );
  const Entries = () => [a, b].map((name) => <Entry name={name} value="x" />);

  it.each<[Children, unknown]>([
    [[<>{"slug: pets"}</>, <>{"draft: true"}</>], { slug: "pets", draft: true }],
    [
      <>
        {"a: 1"}
        {"b: 2"}
      </>,
      { a: 1, b: 2 },
    ],
    [["t: 1", [a, b].map((name) => `${name}: x`)], { t: 1, a: "x", b: "x" }],
    [
      <Pass>
        <Entries />
        t: 1
      </Pass>,
      { a: "x", b: "x", t: 1 },
    ],
    [
      <>
        t: {a}
        {b}og_{a}: 1
      </>,
      { t: "ab", og_a: 1 },
    ],
    [["tags:", [a, b].map((tag) => <>- {tag}</>), "t: 1"], { tags: [a, b], t: 1 }],
    [["m:", "  a: 1", "  b:", "    - 2", "    - 3"], { m: { a: 1, b: [2, 3] } }],
    [["# why", "a: 1", "# how", "b: 2"], { a: 1, b: 2 }],
    [["t: |", "  one", "  two", "b: 2"], { t: "one\ntwo\n", b: 2 }],
    [
      [
        <>
          t: [{a}, {b}]
        </>,
        <>u: "{"a: b"}"</>,
        "'v w': 1",
      ],
      { t: [a, b], u: "a: b", "v w": 1 },
    ],
    [<For each={[a, b]}>{(name) => [`${name}: 1`, `${name}2: 2`]}</For>, { a: 1, a2: 2, b: 1, b2: 2 }],
  ])("case %#", (children, data) => {
    expect(parseYaml(print(<md.Frontmatter>{children}</md.Frontmatter>).slice(4, -4))).toEqual(data);
  });

  it.each<[Children, string]>([
    [<>title: {a}</>, "title: a"],
    [
      <>
        title: {a}
        {b} - {a} #{1}
      </>,
      "title: ab - a #1",
    ],
    [
      <>
        image: {a}/{b}:{1}
      </>,
      "image: a/b:1",
    ],
    [
      <>
        url: {a}
        {"https://b"}
      </>,
      "url: ahttps://b",
    ],
    [
      <>
        a: 1<hbr />
        b: {2}
        {"\n\n"}c: 3
      </>,
      "a: 1\nb: 2\n\nc: 3",
    ],
    [["t: |\n  ", a, "b: c"], "t: |\n  ab: c"],
    [
      code`
      m:
        a: ${1}

        b: v${2}
    `,
      "m:\n  a: 1\n\n  b: v2",
    ],
  ])("and the pieces of a line stay together %#", (children, text) => {
    expect(print(<md.Frontmatter>{children}</md.Frontmatter>)).toBe(`---\n${text}\n---\n`);
  });

  it("which must come to YAML", () => {
    expect(() => print(<md.Frontmatter>title: {"Pet: a model"}</md.Frontmatter>)).toThrow(
      'is not YAML at "title: Pet: a model"',
    );
  });
});

describe.each<[string, Children]>([
  ["an array", [a, b]],
  ["fragments from map", [a, b].map((name) => <>{name}</>)],
  ["elements from map", [a, b].map((name) => <md.Text>{name}</md.Text>)],
  ["a component's array", <Pass>{[a, null, b]}</Pass>],
  [
    "a component's fragment",
    <Pass>
      <>
        {[a, b].map((name) => (
          <md.Text>{name}</md.Text>
        ))}
      </>
    </Pass>,
  ],
  ["arrays in arrays", <Show when>{[[a], <Pass>{[b]}</Pass>]}</Show>],
])("%s among other children", (_, several) => {
  it("gives items", () => {
    expect(print(<md.List ordered>x{several}y</md.List>)).toBe("1. x\n2. a\n3. b\n4. y\n");
    expect(
      print(
        <md.List>
          <For each={[1]}>{() => several}</For>
        </md.List>,
      ),
    ).toBe("- a\n- b\n");
  });

  it("gives paragraphs", () => {
    expect(print(<md.Section>x{several}y</md.Section>)).toBe("x\n\na\n\nb\n\ny\n");
    expect(print(<md.BlockQuote>x{several}</md.BlockQuote>)).toBe("> x\n>\n> a\n>\n> b\n");
  });
});

it.each<[Children, string]>([
  [
    <>
      {a}
      {b}
    </>,
    "ab",
  ],
  [
    <>
      <md.Bold>a</md.Bold>
      <md.Text>b</md.Text>
    </>,
    "**a**b",
  ],
  [code`v${1}`, "v1"],
  [["`", a, "`"], "`a`"],
  [[a, ", ", b], "a, b"],
  [<md.Link href="u">{[a, b]}</md.Link>, "[ab](u)"],
])("one piece of text stays one %#", (piece, text) => {
  expect(print(["x", <Pass>{piece}</Pass>])).toBe(`x\n\n${text}\n`);
  expect(
    print(
      <md.List>
        x<Pass>{piece}</Pass>
      </md.List>,
    ),
  ).toBe(`- x\n- ${text}\n`);
});

it("keeps a template whole as the only child", () => {
  expect(print([code`${a}${b}`])).toBe("ab\n");
  expect(print(<md.List>{code`v${1}`}</md.List>)).toBe("- v1\n");
});

it("parts emphasis, and adds no line between blocks", () => {
  expect(print(["x", [a, b].map((name) => <md.Bold>{name}</md.Bold>)])).toBe("x\n\n**a**\n\n**b**\n");
  expect(print(["x", [a, b].map((name) => <md.Heading>{name}</md.Heading>)])).toBe("x\n\n# a\n# b\n");
});

it("follows a reactive array in a component", () => {
  const names = shallowReactive([a]);
  const Names = () => names;
  const Add = () => void names.push(b);
  expect(
    print([
      <md.List ordered>
        <Names />
      </md.List>,
      <Add />,
    ]),
  ).toBe("1. a\n2. b\n");
});

describe("data is no directive", () => {
  it("as front matter or an alert", () => {
    const rule = <md.Markdown>{"---\n\na"}</md.Markdown>;
    expect(print([rule, rule])).toBe("----\n\na\n\n---\n\na\n");
    const quote = (
      <md.BlockQuote>
        <md.Markdown>{"[!NOTE]\na"}</md.Markdown>
      </md.BlockQuote>
    );
    expect(print(quote)).toBe("> \\[!NOTE]\n> a\n");
    expect(html(quote)).toContain("[!NOTE]\na");
  });

  it("as a comment", () => {
    expect(
      print(<md.Markdown>{"<!-- keep: a { -->\n\n`<!-- more -->` <!--more--> <!-- b -->"}</md.Markdown>),
    ).toBe("<!-- \\keep: a { -->\n\n`<!-- more -->` <!--\\more--> <!-- b -->\n");
    expect(print(<md.Frontmatter jsValue={{ a: "b\n<!-- keep: } -->" }} />)).toBe(
      '---\na: "b\\n<!-- keep: } -->"\n---\n',
    );
  });
});
