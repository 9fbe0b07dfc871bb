// MDX has no HTML, only JSX, in which every tag must be closed within the block that opened it.
import type { Html, PhrasingContent, RootContent, Text } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString } from "mdast-util-to-string";
import { escapeText } from "../inline/escape.js";

const VOID = new Set("br col hr img source wbr".split(" "));
const PAIRED = new Set(
  (
    "a abbr b blockquote caption cite code colgroup dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 " +
    "h6 i ins kbd li mark ol p picture pre q s samp small span strike strong sub summary sup table tbody td tfoot th " +
    "thead tr tt u ul var"
  ).split(" "),
);

const TOKEN = /(<!--(?:-?>|[^]*?(?:-->|$))|<\/?[a-z][a-z\d]*(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?\/?>)/i;
const ATTRIBUTE = /\s([a-z][\w-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/gi;
const JSX_NAMES = new Map(["colSpan", "rowSpan", "srcSet"].map((name) => [name.toLowerCase(), name])).set(
  "class",
  "className",
);
/** React throws if one of these is a string. */
const NO_STRING = /^(?:style|ref|children|dangerously.*|on.*)$/;

/** A tag, a comment or the text between them. */
interface Token {
  source: string;
  /** The node that it is part of. */
  node: Html;
  /** In lower case. Only a tag has one. */
  name: string | undefined;
  partner?: Token;
}

function tokensOf(node: Html): Token[] {
  return node.value.split(TOKEN).flatMap((source, i) => {
    const name = i % 2 === 1 ? /^<\/?(\w+)/.exec(source)?.[1].toLowerCase() : undefined;
    const isComment = i % 2 === 1 && name === undefined;
    return source === "" || isComment ? [] : [{ source, node, name }];
  });
}

function pair(tokens: Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (!PAIRED.has(token.name ?? "") || token.source.endsWith("/>")) continue;
    const start = token.source[1] === "/" ? open.findLastIndex(({ name }) => name === token.name) : undefined;
    if (start === undefined) open.push(token);
    else if (start >= 0) (token.partner = open.splice(start)[0]).partner = token;
  }
}

function jsxOf({ source, name = "", partner }: Token): string | undefined {
  if (source[1] === "/") return partner && `</${name}>`;
  // These two need no end tag in HTML.
  if (!partner && (name === "p" || name === "li")) return "<br />";
  if (!partner && !VOID.has(name) && !(PAIRED.has(name) && source.endsWith("/>"))) return undefined;
  const attributes = Array.from(source.matchAll(ATTRIBUTE), ([, given, ...values]) => {
    const key = given.toLowerCase();
    const value = values
      .find((each) => each !== undefined)
      ?.replace(/["|\n]/g, (c) => `&#${c.charCodeAt(0)};`);
    return NO_STRING.test(key)
      ? ""
      : ` ${JSX_NAMES.get(key) ?? key}${value === undefined ? "" : `="${value}"`}`;
  });
  return `<${name}${attributes.join("")}${partner ? "" : " /"}>`;
}

function inlineOf(token: Token): Html | Text {
  const jsx = token.name && jsxOf(token);
  if (jsx) return { type: "html", value: jsx };
  const text = token.source.replace(/&#?\w+;/g, (reference) => toString(fromMarkdown(reference)));
  return /^\s*<pre/i.test(token.node.value)
    ? { type: "html", value: escapeText(text, true) }
    : { type: "text", value: text.replace(/[ \t\n]+/g, " ") };
}

/** React allows no text, not even a space, between the parts of a table. */
const isTablePart = (token: Token | undefined): boolean =>
  /^(?:t(?:able|head|body|foot|[rhd])|col(?:group)?|caption)$/.test(token?.name ?? "");

/** A tag that is closed in another block gets a line to itself, and all else is running text. */
function blocksOf(tokens: Token[]): RootContent[] {
  const blocks: RootContent[] = [];
  let run: PhrasingContent[] | undefined;
  tokens.forEach((token, i) => {
    const next = tokens.at(i + 1);
    const isIdle = !run || !next || isTablePart(next) || isTablePart(tokens[i - 1]);
    if (isIdle && token.source.trim() === "") return;
    if (token.partner && token.partner.node !== token.node) {
      run = undefined;
      return void blocks.push(inlineOf(token));
    }
    if (!run) blocks.push({ type: "paragraph", children: (run = []) });
    run.push(inlineOf(token));
  });
  return blocks;
}

/** `siblings`, with their HTML as JSX. Comments are dropped, and a tag that is unknown or has no partner is text. */
export function withJsx(siblings: RootContent[], areBlocks: boolean): RootContent[] {
  const tokens = siblings.map((node) => (node.type === "html" ? tokensOf(node) : undefined));
  pair(tokens.flatMap((each) => each ?? []));
  return tokens.flatMap((own, i) => (!own ? [siblings[i]] : areBlocks ? blocksOf(own) : own.map(inlineOf)));
}
