// What Markdown from data must not say to the tools that read its page.
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { BlockRule } from "../layout/slot.js";

/** The start of a comment that Pewter, a formatter, a linter or a site's generator obeys. */
const DIRECTIVE =
  /<!--\s*(?=keep:|pewter:|prettier-ignore|(?:markdownlint|eslint|textlint)-(?:dis|en|conf|capt|rest)|lint (?:dis|en|ig)|(?:truncate|more)\s*-->)/g;

function htmlIn(node: Nodes): Nodes[] {
  return node.type === "html" ? [node] : "children" in node ? node.children.flatMap(htmlIn) : [];
}

/** `markdown`, with a backslash at the start of each such comment. Code stays as it is. */
export function withoutDirectives(markdown: string): string {
  if (markdown.search(DIRECTIVE) < 0) return markdown;
  const html = htmlIn(fromMarkdown(markdown));
  const isHtml = (at: number): boolean =>
    html.some(({ position }) => (position?.start.offset ?? 0) <= at && at < (position?.end.offset ?? 0));
  return markdown.replace(DIRECTIVE, (start, at: number) => (isHtml(at) ? `${start}\\` : start));
}

/** What keeps the first line of `markdown` from opening front matter or an alert. Four dashes are a rule too. */
export function guardOf(markdown: string): BlockRule["guard"] {
  if (/^---[ \t]*(?:\n|$)/.test(markdown)) return { container: "file", text: "-" };
  if (/^\+\+\+[ \t]*(?:\n|$)/.test(markdown)) return { container: "file", text: "\\" };
  if (/^\[![a-z]+\][ \t]*(?:\n|$)/i.test(markdown)) return { container: "quote", text: "\\" };
}
