import type { Nodes, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown, gfmToMarkdown } from "mdast-util-gfm";
import { type Options, toMarkdown } from "mdast-util-to-markdown";
import { gfm } from "micromark-extension-gfm";
import { withJsx } from "./html-to-jsx.js";

/** What MDX may read otherwise than Markdown does. Without any of it, the slow parser is not needed. */
const DIFFERS = /[{<\t]| {4}|^(?:import|export)\b|:::/m;

const MDX_SYNTAX: Options = {
  bullet: "-",
  // MDX has neither indented code nor links in angle brackets.
  fences: true,
  resourceLink: true,
  unsafe: [
    { character: "{", inConstruct: "phrasing" },
    { character: "<", inConstruct: "phrasing" },
    { atBreak: true, character: "i", after: "mport\\b" },
    { atBreak: true, character: "e", after: "xport\\b" },
    { atBreak: true, character: ":", after: "::" },
  ],
};

const HOLDS_BLOCKS = new Set(["root", "blockquote", "list", "listItem", "footnoteDefinition"]);

const holdsHtml = (node: Nodes): boolean =>
  node.type === "html" || ("children" in node && node.children.some(holdsHtml));

/** Text is escaped one node at a time, so markup that is split over two would be missed. */
function withTextJoined(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else joined.push(node);
  }
  return joined;
}

/** A tag that is alone on its line ends a paragraph, so running text with tags goes `onOneLine`. */
function adapt(node: RootContent, onOneLine: boolean): RootContent {
  if (node.type === "inlineCode" || (node.type === "text" && onOneLine))
    node.value = node.value.replaceAll("\n", " ");
  if (node.type === "break" && onOneLine) return { type: "html", value: "<br />" };
  if (node.type === "listItem" && node.children.some(({ type }) => type === "html")) node.spread = true;
  if ("children" in node) {
    const parent: { children: RootContent[] } = node;
    const areBlocks = HOLDS_BLOCKS.has(node.type);
    parent.children = adaptAll(parent.children, areBlocks, !areBlocks && (onOneLine || holdsHtml(node)));
  }
  return node;
}

function adaptAll(nodes: RootContent[], areBlocks: boolean, onOneLine: boolean): RootContent[] {
  const adapted = nodes.map((node) => (node.type === "break" ? node : adapt(node, onOneLine)));
  return withTextJoined(withJsx(adapted, areBlocks))
    .map((node) => (node.type === "break" ? adapt(node, onOneLine) : node))
    .filter(
      (node) =>
        !(
          "children" in node &&
          node.children.length === 0 &&
          /emphasis|strong|delete|paragraph/.test(node.type)
        ),
    );
}

/** MDX that reads as the GitHub Flavored `markdown` does, and runs no code. */
export function toMdx(markdown: string): string {
  if (!DIFFERS.test(markdown)) return markdown;
  const root = fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
  root.children = adaptAll(root.children, true, false);
  return toMarkdown(root, { ...MDX_SYNTAX, extensions: [gfmToMarkdown()] }).trimEnd();
}
