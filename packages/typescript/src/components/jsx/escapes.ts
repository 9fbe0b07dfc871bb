// How text is written so that every JSX compiler gives it back exactly.
import { quote } from "../../names/syntax.js";
import { quoteMarkFor, type Style } from "../../style/style.js";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "{": "&#123;",
  "}": "&#125;",
  '"': "&quot;",
  "'": "&apos;",
  "\u00a0": "&nbsp;",
};

/** Compilers trim or replace these, and readers cannot see them. */
const UNSEEN = /[^\P{Z} \u00a0]|\p{C}/u;

/** An ampersand is escaped only where it would start an entity. */
function withEntities(text: string, marks: string): string {
  return text.replace(new RegExp(`&(?=[^\\s&]*;)|[\\u00a0${marks}]`, "g"), (mark) => ENTITIES[mark]);
}

/** `{"text"}`. */
export const inBraces = (text: string, style: Style): string => `{${style.requote(quote(text))}}`;

/** `text` among children, or undefined if JSX would change its white space. */
export function asJsxText(text: string): string | undefined {
  return UNSEEN.test(text) || text.includes("  ") ? undefined : withEntities(text, "<>{}");
}

/** `text` in an attribute's quotes, or undefined if it needs braces. */
export function asJsxString(text: string): string | undefined {
  if (UNSEEN.test(text)) return undefined;
  const mark = quoteMarkFor(text, false);
  return mark + withEntities(text, mark) + mark;
}
