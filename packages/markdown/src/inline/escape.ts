import { useMdx } from "../layout/dialect.js";

/** Every character as a numeric reference, which no rule of Markdown touches. */
export function asReferences(text: string): string {
  return Array.from(text, (character) => `&#${character.codePointAt(0)};`).join("");
}

/** Markup anywhere in a line. An underscore within a word is none, nor is an ampersand before a space. */
const INLINE = /[\\`*[\]<~|$]|&(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

/** What would start a block, or underline a heading or a table's header, at the start of a line. */
const LINE_START = /^(?:[#>+=-]|:(?=-))|(?<=^\d*)[.)](?=\s|$)/gm;

/** An expression's braces, an admonition, and the start of a bare URL, which would take in the escapes after it. */
const MDX_MARKUP = /[{}]|^:(?=::)|(?<=https?):(?=\/\/)|(?<=www)\./gi;

/** Most text is words and sentences that none of these rules touches. */
const PLAIN = /^(?:[A-Za-z](?:[A-Za-z\d .,;'"()/?!-]|(?<=[a-z\d])_(?=[a-z\d]))*(?<! ))?$/;

/** Markdown that is read as exactly `text`, wherever it stands. */
export function escapeText(text: string, isMdx = useMdx()): string {
  if (!isMdx && text.length < 1000 && PLAIN.test(text)) return text;
  const inline = text.replace(INLINE, "\\$&");
  return (
    (isMdx ? inline.replace(MDX_MARKUP, "\\$&") : inline)
      .replace(LINE_START, "\\$&")
      // A parser drops white space at the ends of a line and a leading BOM, and a line break may end the construct.
      .replace(/^[ \t\uFEFF]|[ \t]$|[\r\n]/g, asReferences)
  );
}

/** A code span that is read as `text`. Its line breaks become spaces, as a parser would make them. */
export function codeSpan(text: string): string {
  if (text === "") return "";
  const code = text.replace(/\r\n?|\n/g, " ");
  const runs = new Set(code.match(/`+/g));
  let fence = "`";
  while (runs.has(fence)) fence += "`";
  const isStripped = code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code);
  const pad = isStripped || code.startsWith("`") || code.endsWith("`") ? " " : "";
  return fence + pad + code + pad + fence;
}

/** An escape, a code span with its fence and its code, or backticks that open none. */
export const ESCAPE_OR_SPAN = /\\.|(`+)(?!`)(.*?)(?<!`)\1(?!`)|`+/gs;

/** Writes as HTML each code span of `markdown` that holds `hazard`, since a span has no escapes. */
export function withoutSpansHolding(hazard: string, markdown: string): string {
  if (!markdown.includes(hazard)) return markdown;
  return markdown.replace(ESCAPE_OR_SPAN, (token, _, code?: string) => {
    if (!code?.includes(hazard)) return token;
    return `<code>${escapeText(/^ .*[^ ].* $/s.test(code) ? code.slice(1, -1) : code)}</code>`;
  });
}

/** Keeps backslashes and character references from being read as such. */
export function escapeLiteral(text: string): string {
  return text.replace(/\\|&(?=#?\w+;)/g, "\\$&");
}

/** `url` as the destination of a link or image. */
export function destination(url: string): string {
  return escapeLiteral(url.replace(/[\p{Cc} <>]/gu, encodeURIComponent)).replace(/[()`]/g, "\\$&");
}

/** Markdown on one line. */
export function oneLine(markdown: string): string {
  if (!/[\r\n]|^[ \t]|[ \t]$/.test(markdown)) return markdown;
  const lines = markdown.split(/\r\n?|\n/).map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ""));
  return lines.filter(Boolean).join(" ");
}
