import { capture, type Children, childrenArray, nameOf, refuse, useContext, verbatim } from "@pewter-js/core";
import { fromMarkdown } from "mdast-util-from-markdown";
import { InCellContext } from "../inline/text.js";
import { block, Container } from "../layout/container.js";
import type { BlockRule } from "../layout/slot.js";
import { declareHeading, useLevel } from "../links/targets.js";
import { toMdx } from "../mdx/from-markdown.js";
import { useMdx } from "../layout/dialect.js";
import { asSpans } from "./code.js";
import { guardOf, withoutDirectives } from "./directives.js";

type Node = ReturnType<typeof fromMarkdown>["children"][number];
type HeadingNode = Extract<Node, { type: "heading" }>;

/** The props of `Markdown`. */
export interface MarkdownProps {
  /** Markdown text, such as a description from a schema. */
  children?: Children;
}

const startOf = (node: Node | undefined): number => node?.position?.start.offset ?? 0;
const endOf = (node: Node | undefined): number => node?.position?.end.offset ?? 0;

/** The line that ends a block which no blank line does. */
function closerOf(source: string): string {
  const [, fence, tag] = /^\s*(?:(`{3,}|~{3,})|<(script|pre|style|textarea))/i.exec(source) ?? [];
  if (fence || tag) return fence ?? `</${tag}>`;
  const html = source.trimStart();
  return html.startsWith("<!--")
    ? "-->"
    : html.startsWith("<?")
      ? "?>"
      : html.startsWith("<![")
        ? "]]>"
        : ">";
}

/** A line that may start a fence, HTML or a heading, also in a list or quote, or underline a heading. */
const NOTABLE_LINE = /^[ \t>*+\d.)-]*(?:```|~~~|[<#])|^[ \t>]*[=-]+[ \t]*$/m;

/** A line that may start a list item, or go on with one. */
const LIST_LINE = /^(?:[ \t]|(?:[-+*]|\d+[.)])(?:\s|$))/m;

/** A line that surely starts an item of a list at the top, unless a fence or HTML is open. Its letter tells it from a rule. */
const BULLET_LINE = /^([-+*]) .*[A-Za-z]/;

interface Blocks {
  /** The kinds of the first and the last. */
  first: BlockRule["kind"];
  last: BlockRule["kind"];
  headings: HeadingNode[];
  /** What must be added so that the last one ends. */
  closer: string;
}

/** The kind of the block that `line` is in, if it can be told. `nearby` is all that could make it part of a list. */
function kindAt(line: string, nearby: string): BlockRule["kind"] | undefined {
  const bullet = BULLET_LINE.exec(line)?.[1];
  return bullet ? `list ${bullet}` : LIST_LINE.test(nearby) ? undefined : "paragraph";
}

/** Parsing is slow, and most descriptions have no heading, nothing to close, and plain ends. */
function blocksAtAGlance(text: string): Blocks | undefined {
  if (NOTABLE_LINE.test(text)) return undefined;
  const [firstLine] = text.split("\n", 1);
  const first = kindAt(firstLine, firstLine);
  const last = kindAt(text.slice(text.lastIndexOf("\n") + 1), text.split("\n\n").at(-1) ?? "");
  return first && last && { first, last, headings: [], closer: "" };
}

function parsedBlocks(text: string): Blocks {
  const blocks = fromMarkdown(`${text}\n\nend`).children;
  const lastStart = startOf(blocks.at(-1));
  const isEnded = lastStart >= text.length;
  if (isEnded) blocks.pop();
  return {
    first: kindOf(blocks[0], text),
    last: kindOf(blocks.at(-1), text),
    headings: headingsIn(blocks),
    closer: isEnded ? "" : `\n${closerOf(text.slice(lastStart))}`,
  };
}

function headingsIn(nodes: Node[]): HeadingNode[] {
  return nodes.flatMap((node) =>
    node.type === "heading" ? [node] : "children" in node ? headingsIn(node.children) : [],
  );
}

/** `text`, with the code blocks among `nodes` as spans. The last goes first, so that the offsets hold. */
function withoutCodeBlocks(text: string, nodes: Node[]): string {
  return nodes.reduceRight((rest, node) => {
    if (node.type !== "code") return "children" in node ? withoutCodeBlocks(rest, node.children) : rest;
    return `${rest.slice(0, startOf(node))}${asSpans(node.value)}\n${rest.slice(endOf(node))}`;
  }, text);
}

function kindOf(node: Node | undefined, text: string): BlockRule["kind"] {
  if (node?.type !== "list") return "paragraph";
  return `list ${/[-+*.)]/.exec(text.slice(startOf(node)))?.[0]}`;
}

/** `text`, with its highest heading at the level of a heading here. Each heading is declared, for its anchor. */
function withHeadings(text: string, headings: HeadingNode[]): Children {
  const shift = useLevel() - headings.reduce((highest, { depth }) => Math.min(highest, depth), 6);
  let done = 0;
  const parts = headings.map((heading) => {
    const source = text.slice(startOf(heading.children[0]), endOf(heading.children.at(-1)));
    // An underlined heading may have several lines, each with the marks of the quotes around it.
    const content = new Container(source.replace(/\n[ \t>]*/g, " "));
    const symbol = declareHeading(heading.depth + shift, content);
    const before = text.slice(done, startOf(heading));
    done = endOf(heading);
    return [before, capture(nameOf(symbol)), symbol.line()];
  });
  return [parts, text.slice(done)];
}

function textOf(child: Children): string {
  if (typeof child === "string" || typeof child === "number") return String(child);
  if (Object(child) === child) refuse("<Markdown> takes only text.\nPut elements and refkeys next to it.");
  return "";
}

/**
 * Markdown that comes from data. It keeps its formatting, but cannot swallow what follows: a fence
 * or comment that it leaves open is closed. Its headings move below the section around it.
 */
export function Markdown(props: MarkdownProps): Children {
  return () => {
    const given = childrenArray(() => props.children)
      .map(textOf)
      .join("");
    // The parser skips a byte order mark without counting it.
    const trimmed = given
      .replace(/\r\n?/g, "\n")
      .replace(/^(?:\uFEFF|[ \t]*\n)+/, "")
      .trimEnd();
    const mayHoldCode = useContext(InCellContext) && /```|~~~| {4}|\t/.test(trimmed);
    const source = mayHoldCode ? withoutCodeBlocks(trimmed, fromMarkdown(trimmed).children).trim() : trimmed;
    const text = useMdx() ? toMdx(source) : withoutDirectives(source);
    const { first, last, headings, closer } = blocksAtAGlance(text) ?? parsedBlocks(text);
    const kind = /^[ \t]/.test(text) ? "indented" : first;
    const rule: BlockRule = {
      kind,
      lastKind: last,
      guard: guardOf(text),
      before: 2,
      after: 2,
    };
    return block(rule, verbatim([withHeadings(text, headings), closer]));
  };
}
