import type { Syntax } from "../syntax/syntax.js";
import { indentationOf, removeMargin } from "./margin.js";

export interface Placeholder {
  /** As it is written, for messages. */
  source: string;
  key: string;
  /** The indentation of its line, which the further lines of its value get too. */
  indentation: string;
}

/** A template: there is one text before each placeholder, and one after the last. */
export interface Template {
  texts: string[];
  placeholders: Placeholder[];
  endsLine: boolean;
}

const NAME = String.raw`([\p{L}\p{N}_]+)`;
const DOLLAR = new RegExp(
  String.raw`\$(?:(?<literal>\$)|${NAME}|\{${NAME}\}|\[${NAME}\]|<${NAME}>|\(${NAME}\))`,
  "u",
);

function scan(source: string, syntax: Syntax): Template {
  const { text, endsLine } = removeMargin(source, syntax.ambiguousIndent);
  const { placeholder: pattern = DOLLAR, placeholderKey } = syntax;
  const template: Template = { texts: [""], placeholders: [], endsLine };
  const addText = (part: string): string => (template.texts[template.texts.length - 1] += part);
  let end = 0;
  let indentation = indentationOf(text);
  for (const match of text.matchAll(new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`))) {
    const [whole, ...groups] = match;
    if (whole === "") continue;
    const before = text.slice(end, match.index);
    if (before.includes("\n")) indentation = indentationOf(before.slice(before.lastIndexOf("\n") + 1));
    end = match.index + whole.length;
    const literal = match.groups?.literal;
    addText(before + (literal ?? ""));
    if (literal !== undefined) continue;
    const name = groups.find((group) => group !== undefined) ?? whole;
    template.placeholders.push({ source: whole, key: placeholderKey?.(name) ?? name, indentation });
    template.texts.push("");
  }
  addText(text.slice(end));
  return template;
}

/** A generator has few templates and uses them often, unless it builds them from data. */
const MOST_CACHED = 2000;
const caches = new WeakMap<Syntax, Map<string, Template>>();

export function parseTemplate(source: string, syntax: Syntax): Template {
  let cache = caches.get(syntax);
  if (!cache || cache.size >= MOST_CACHED) caches.set(syntax, (cache = new Map()));
  let template = cache.get(source);
  if (!template) cache.set(source, (template = scan(source, syntax)));
  return template;
}
