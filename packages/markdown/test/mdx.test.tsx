import { createProcessor } from "@mdx-js/mdx";
import { type Children, Keep, NoticeContext, Output, refkey, render, writeOutput } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import type { Nodes, Root } from "mdast";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import { describe, expect, it } from "vitest";
import { always, parse } from "./judge.js";

const files = (tree: Children) => filesOf(render(<Output>{tree}</Output>));
const print = (content: Children) => files(<md.SourceFile path="a.mdx">{content}</md.SourceFile>)["a.mdx"];

const compiler = createProcessor({ remarkPlugins: [remarkGfm, remarkFrontmatter] });

/** Compiles `source`, and gives the tree that the compiler read. */
function compile(source: string): Root {
  compiler.processSync(source);
  return compiler.parse(source);
}

/** What a reader sees. Code that would run is marked, so that it equals no text. */
function shown(node: Nodes): string {
  if (/Expression|Esm/.test(node.type) && "value" in node)
    return /^\/\*((?!\*\/)[^])*\*\/$/.test(node.value) ? "" : `«runs ${node.value}»`;
  if (node.type === "image") return `${node.alt}${node.title ?? ""}`;
  if (node.type === "yaml") return "";
  return "children" in node ? node.children.map(shown).join("") : "value" in node ? node.value : "";
}

const PIECES = [
  ..."\\`*_[]()<>!#|~&-+=:.\"'${}/ \t\n\u00a0aé1",
  ...[
    "import ",
    "export ",
    "ex",
    "port ",
    "{a}",
    "{#a}",
    "{/*",
    "*/}",
    "<!--",
    "<X>",
    "</",
    "```",
    "    ",
    "\n\n",
  ],
  ...["https://a.b/", "www.a.b", "&amp;", "\\|", "]:", ":::", "---", "1. ", "- ", "> "],
];
const anyText = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 });

function expectShown(content: Children, text: string): void {
  const source = print(content);
  expect(shown(compile(source)), source).toBe(text);
}

describe("any text comes back from MDX", () => {
  it.each<[string, (content: Children) => Children]>([
    ["Paragraph", (content) => <md.Paragraph>{content}</md.Paragraph>],
    ["Heading", (content) => <md.Heading>{content}</md.Heading>],
    ["Link", (content) => <md.Link href="u">{content}</md.Link>],
    ["Italic", (content) => <md.Italic>{content}</md.Italic>],
    ["Bold", (content) => <md.Bold>{content}</md.Bold>],
    ["Strikethrough", (content) => <md.Strikethrough>{content}</md.Strikethrough>],
    [
      "List",
      (content) => (
        <md.List>
          <md.ListItem>{content}</md.ListItem>
        </md.List>
      ),
    ],
    [
      "BlockQuote",
      (content) => (
        <md.BlockQuote>
          <md.Paragraph>{content}</md.Paragraph>
        </md.BlockQuote>
      ),
    ],
    ["Table", (content) => <md.Table columns={[content]} rows={[]} />],
  ])("in %s", (_, place) => {
    const piece = fc.tuple(fc.boolean(), anyText);
    always(fc.array(piece, { minLength: 1, maxLength: 3 }), (pieces) => {
      const content = pieces.map(([isCode, text]) =>
        isCode ? <md.InlineCode>{text}</md.InlineCode> : <md.Text>{text}</md.Text>,
      );
      expectShown(
        place(content),
        pieces.map(([isCode, text]) => (isCode ? text.replaceAll("\n", " ") : text)).join(""),
      );
    });
  });

  it("in code, cells, targets, titles and links to headings", () => {
    const key = refkey();
    always(anyText, (text) => {
      const page = [
        <md.Frontmatter jsValue={{ text }} />,
        <md.Heading refkey={key}>
          <md.Text>{text}</md.Text>
        </md.Heading>,
        <md.TableOfContents minLevel={1} />,
        key,
        <md.Code lang={text}>{text}</md.Code>,
        <md.Table columns={[text]} rows={[[text]]} />,
        <md.Link href={text} title={text} />,
        <md.Image src={text} alt={text} title={text} />,
      ];
      expectShown(page, text.repeat(9));
    });
  });

  it("in a description, as GitHub shows it", () => {
    const holdsHtml = (node: Nodes): boolean =>
      node.type === "html" || ("children" in node && node.children.some(holdsHtml));
    const tag = fc.constantFrom(
      "",
      "",
      "",
      "<b>",
      "</b>",
      "<br>",
      "\n<div>\n",
      "\n</div>\n",
      "<https://a.b/{c}>",
      "-->",
    );
    const bare = (tree: Root) => shown(tree).replace(/\s/g, "");
    always(fc.array(fc.tuple(tag, anyText), { maxLength: 4 }), (parts) => {
      const page = [<md.Markdown>{parts.flat().join("")}</md.Markdown>, "end"];
      const [source, github] = [print(page), parse(page)];
      const text = bare(compile(source));
      expect(text, source).toMatch(/^[^«]*end$/);
      if (!holdsHtml(github)) expect(text, source).toBe(bare(github));
    });
  });
});

it("is chosen by the extension, the file's prop or the options", () => {
  const page = (path: string, mdx?: boolean) => (
    <md.SourceFile path={path} mdx={mdx}>
      <md.Text>{"export {id}"}</md.Text>
    </md.SourceFile>
  );
  const [plain, escaped] = ["export {id}\n", "&#101;xport \\{id\\}\n"];
  expect(
    files([
      page("a.md"),
      page("b.MDX"),
      page("c.md", true),
      <md.Options mdx>{[page("d.md"), page("e.md", false)]}</md.Options>,
    ]),
  ).toEqual({ "a.md": plain, "b.MDX": escaped, "c.md": escaped, "d.md": escaped, "e.md": plain });
});

it("writes comments as expressions, and leaves your own MDX alone", () => {
  const source = files(
    <NoticeContext.Provider value="From **/*.yaml.">
      <md.SourceFile path="a.mdx" notice>
        {'import Tabs from "./tabs.js";'}
        <md.List>a</md.List>
        <md.List>b</md.List>
        <Keep id="notes">{"<Tabs />"}</Keep>
        <md.Table columns={[<>{"c\nd"}</>]} rows={[]} />
      </md.SourceFile>
    </NoticeContext.Provider>,
  )["a.mdx"];
  expect(source).toBe(
    '{/* From ** /*.yaml. */}\n\nimport Tabs from "./tabs.js";\n\n- a\n\n{/* */}\n\n- b\n\n' +
      "{/* keep: notes { */}\n<Tabs />\n{/* keep: } */}\n\n| c<br />d |\n| -------- |\n",
  );
  expect(shown(compile(source))).toBe('«runs import Tabs from "./tabs.js";»abcd');
});

it("carries a keep over when a file turns into MDX", async () => {
  const directory = temporaryDirectory();
  const path = join(directory, "a.md");
  const write = (mdx: boolean) => {
    const page = (
      <md.SourceFile path="a.md" mdx={mdx}>
        <Keep id="notes">start</Keep>
      </md.SourceFile>
    );
    return writeOutput(render(<Output>{page}</Output>), directory, { manifest: true });
  };
  await write(false);
  writeFileSync(path, readFileSync(path, "utf8").replace("start", "mine"));
  await write(true);
  expect(readFileSync(path, "utf8")).toBe("{/* keep: notes { */}\nmine\n{/* keep: } */}\n");
});

it("links to a heading's own id, and to headings in plain Markdown", () => {
  const [own, plain] = [refkey(), refkey()];
  const { "a.mdx": source } = files([
    <md.SourceFile path="a.mdx">
      <md.Heading refkey={own}>{"Pets {#all}"}</md.Heading>
      {own}, {plain}
    </md.SourceFile>,
    <md.SourceFile path="b.md">
      <md.Heading refkey={plain}>{"GET /{id}"}</md.Heading>
    </md.SourceFile>,
  ]);
  expect(source).toBe("# Pets \\{#all}\n\n[Pets](#all), [GET /\\{id\\}](b.md#get-id)\n");
  expect(shown(compile(source))).toBe("Pets {#all}Pets, GET /{id}");
});

it.each([
  ["GET /{id} if a <= b", "GET /\\{id} if a \\<= b"],
  ["export it\n\n    a {b}", "&#x65;xport it\n\n```\na {b}\n```"],
  ["<https://a.b>", "[https://a.b](https://a.b)"],
  ["a List<Pet><br>b<!-- c -->", "a List\\<Pet><br />b"],
  ["<A href=u style='x' class=c>a\nb</A>", '<a href="u" className="c">a b</a>'],
  [
    "<details><summary>{a}</summary>\n\nb\n\n</details>",
    "<details>\n\n<summary>\\{a}</summary>\n\nb\n\n</details>",
  ],
  ["<table>\n <tr><td>a &lt; b</td></tr>\n</table>", "<table><tr><td>a \\< b</td></tr></table>"],
  ["<pre>a\n {b}</pre>", "<pre>a&#10; \\{b\\}</pre>"],
])("turns the description %j into MDX", (description, expected) => {
  const source = print(<md.Markdown>{description}</md.Markdown>);
  expect(source).toBe(`${expected}\n`);
  expect(shown(compile(source))).not.toContain("«");
});

it("writes a code block in a cell as a span for each line", () => {
  const code = "if (a || b) {\n  f(`<c>`)\n}";
  const cells = [
    <md.Markdown>{`Use:\n~~~js\n${code}\n~~~\nDone.`}</md.Markdown>,
    <md.Code lang="js">{code}</md.Code>,
  ];
  const table = <md.Table columns={["a", "b"]} rows={[cells]} />;
  const spans = (node: Nodes): string[] =>
    node.type === "inlineCode" ? [node.value] : "children" in node ? node.children.flatMap(spans) : [];
  for (const tree of [parse(table), compile(print(table))])
    expect(spans(tree)).toEqual([...code.split("\n"), ...code.split("\n")]);
});
