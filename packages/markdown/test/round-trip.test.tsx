import { type Children, refkey } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import fc from "fast-check";
import type { Nodes } from "mdast";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { always, parse, print } from "./judge.js";

const PIECES = [
  ..."\\`*_[]()<>!#|~&-+=:.;\"'$^{}% \t\n\r\u00a0\u2028\u0085\ufeffaé1😀",
  ...[
    "```",
    "---",
    "1. ",
    "    ",
    "&amp;",
    "&#35;",
    "<!--",
    "<b>",
    "\r\n",
    "[ ] ",
    "\\|",
    "[^a]",
    "null",
    ": ",
  ],
];
const anyText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 });

/** A parsed tree as nested tags. HTML that stands for a construct counts as that construct. */
function shape(node: Nodes): string {
  if (node.type === "text") return node.value;
  if (node.type === "html") {
    const tag = node.value
      .replace("em>", "emphasis>")
      .replace("del>", "delete>")
      .replace("code>", "inlineCode>");
    return tag === "<!---->" ? "" : tag.replace("<", "«").replace(">", "»");
  }
  const inside = "children" in node ? node.children.map(shape).join("") : "value" in node ? node.value : "";
  return node.type === "root" ? inside : tags(node.type, inside);
}

function tags(path: string, inside: string): string {
  return path.split(" ").reduceRight((text, tag) => `«${tag}»${text}«/${tag}»`, inside);
}

const POSITIONS: [string, (content: Children) => Children][] = [
  ["paragraph", (content) => <md.Paragraph>{content}</md.Paragraph>],
  ["heading", (content) => <md.Heading>{content}</md.Heading>],
  ["paragraph link", (content) => <md.Link href="u">{content}</md.Link>],
  ["paragraph emphasis", (content) => <md.Italic>{content}</md.Italic>],
  ["paragraph strong", (content) => <md.Bold>{content}</md.Bold>],
  ["paragraph delete", (content) => <md.Strikethrough>{content}</md.Strikethrough>],
  ["list listItem paragraph", (content) => <md.List>{content}</md.List>],
  ["blockquote paragraph", (content) => <md.BlockQuote>{content}</md.BlockQuote>],
  ["table tableRow tableCell", (content) => <md.Table columns={[content]} rows={[]} />],
];

describe.each(POSITIONS)("in %s", (path, place) => {
  it("any text comes back", () => {
    always(anyText, (text) => expect(shape(parse(place(<md.Text>{text}</md.Text>)))).toBe(tags(path, text)));
  });

  it("any inline code comes back, on one line", () => {
    always(anyText, (text) => {
      const code = text.replace(/\r\n?|\n/g, " ");
      expect(shape(parse(place(<md.InlineCode>{text}</md.InlineCode>)))).toBe(
        tags(`${path} inlineCode`, code),
      );
    });
  });
});

it("gives back text that is in two pieces", () => {
  always(fc.tuple(anyText, anyText), (texts) => {
    const pieces = texts.map((text) => <md.Text>{text}</md.Text>);
    expect(shape(parse(<md.Paragraph>{pieces}</md.Paragraph>))).toBe(tags("paragraph", texts.join("")));
  });
});

it("gives back text that would be a list, a definition or a byte order mark", () => {
  const pieces = ["1", ". a"].map((text) => <md.Text>{text}</md.Text>);
  expect(shape(parse(<md.Paragraph>{pieces}</md.Paragraph>))).toBe(tags("paragraph", "1. a"));
  expect(shape(parse(<md.Text>{"\ufeffa"}</md.Text>))).toBe(tags("paragraph", "\ufeffa"));
  const link = (
    <md.Link href="u">
      <md.InlineCode>[k]:v</md.InlineCode>
    </md.Link>
  );
  expect(shape(parse(link))).toBe(tags("paragraph link inlineCode", "[k]:v"));
});

it("gives back any string in a table", () => {
  always(anyText, (text) => {
    const row = tags("tableRow", tags("tableCell", text).repeat(2));
    expect(shape(parse(<md.Table columns={[text, text]} rows={[[text, text]]} />))).toBe(
      tags("table", row + row),
    );
  });
});

it("gives back any code, at any depth", () => {
  always(anyText, (text) => {
    const code = <md.Code>{text}</md.Code>;
    const value = text.replace(/\r\n?/g, "\n");
    expect(shape(parse([code, "a"]))).toBe(tags("code", value) + tags("paragraph", "a"));
    expect(shape(parse(<md.BlockQuote>{code}</md.BlockQuote>))).toBe(tags("blockquote code", value));
    expect(shape(parse(<md.List>{code}</md.List>))).toBe(tags("list listItem code", value));
  });
});

it("gives back any link and image", () => {
  always(fc.tuple(anyText, anyText), ([text, url]) => {
    const encoded = url.replace(/[\p{Cc} <>]/gu, encodeURIComponent);
    expect(
      parse([<md.Link href={url} title={text} />, <md.Image src={url} alt={text} title={text} />]).children,
    ).toMatchObject([
      { children: [{ type: "link", url: encoded, children: [{ value: text }] }] },
      { children: [{ type: "image", url: encoded, alt: text, title: text }] },
    ]);
  });
});

it("gives back a heading's text in a link to it", () => {
  const key = refkey();
  always(anyText, (text) => {
    const heading = (
      <md.Heading refkey={key}>
        <md.Text>{text}</md.Text>
      </md.Heading>
    );
    expect(shape(parse([heading, key]))).toBe(tags("heading", text) + tags("paragraph link", text));
  });
});

it("gives back any nesting of emphasis, next to anything", () => {
  const KINDS = { emphasis: md.Italic, strong: md.Bold, delete: md.Strikethrough };
  type Inline = { tree: Children; expected: string };
  const { run } = fc.letrec<{ inline: Inline; run: Inline }>((tie) => ({
    inline: fc.oneof(
      { maxDepth: 3 },
      fc
        .constantFrom("a", " ", ".", "*", "_", "a b", "é", "😀")
        .map((text) => ({ tree: <md.Text>{text}</md.Text>, expected: text })),
      fc.tuple(fc.constantFrom("emphasis", "strong", "delete"), tie("run")).map(([kind, inner]) => {
        const Kind = KINDS[kind];
        return { tree: <Kind>{inner.tree}</Kind>, expected: tags(kind, inner.expected) };
      }),
    ),
    run: fc.array(tie("inline"), { minLength: 1, maxLength: 3 }).map((parts) => ({
      tree: parts.map(({ tree }) => tree),
      expected: parts.map(({ expected }) => expected).join(""),
    })),
  }));
  always(run, ({ tree, expected }) => {
    const paragraph = <md.Paragraph>{tree}</md.Paragraph>;
    expect(shape(parse(paragraph)), print(paragraph)).toBe(tags("paragraph", expected));
  });
});

it("keeps any Markdown from data from swallowing its neighbours", () => {
  const start = fc.constantFrom(
    "",
    "\n```",
    "\n<!--",
    "\n<pre>",
    "\n<?",
    "\n<![CDATA[",
    "\n<!A",
    "\n- ",
    "\n# ",
    "\n---\n",
  );
  always(fc.array(fc.tuple(start, anyText), { maxLength: 3 }), (parts) => {
    const { children } = parse([
      <md.List>a</md.List>,
      <md.Markdown>{parts.flat().join("")}</md.Markdown>,
      "z",
    ]);
    expect([children[0], children[children.length - 1]].map(shape)).toEqual([
      tags("list listItem paragraph", "a"),
      tags("paragraph", "z"),
    ]);
  });
});

it("gives back any front matter", () => {
  const text = fc.oneof(
    anyText,
    anyText.map((each) => `${each} word `.repeat(12) + each),
  );
  const value = fc.oneof(
    text,
    fc.double(),
    fc.jsonValue({ maxDepth: 2 }),
    fc.array(text),
    fc.dictionary(text, text),
  );
  always(fc.dictionary(fc.oneof(text, fc.constant("__proto__")), value, { maxKeys: 3 }), (data) => {
    const [, yaml, rest] =
      /^---\n([^]*?\n)---[ \t]*\n([^]*)$/.exec(print([<md.Frontmatter jsValue={data} />, "a"])) ?? [];
    expect(rest).toBe("\na\n");
    expect(parseYaml(yaml)).toEqual(data);
  });
});
