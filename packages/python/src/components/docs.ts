import { type Children, Comment, transformText } from "@pewter-js/core";
import { at } from "../symbols/position.js";
import { docstringLiteral } from "../text/literals.js";
import { isGiven, joined, statement } from "./layout.js";

/** A heading of a Google-style docstring, and its entries. */
export type Section = [heading: string, entries: Children[]];

const literal = (text: string): Children => /\S/.test(text) && statement(docstringLiteral(text));

/** Rewrites the text of `children`: at once if it is a string, and else when its names are final. */
function rewritten(children: Children, rewrite: (text: string) => Children): Children {
  return typeof children === "string" ? rewrite(children) : transformText(at("text", children), rewrite);
}

const entry = (content: Children): Children =>
  rewritten(content, (text) => `\n    ${text.trim().replace(/\n(?=.)/g, "\n        ")}`);

/** A docstring, or nothing if there is nothing to say. */
export function docstring(doc: Children, sections: Section[] = [], write = literal): Children {
  if (sections.length === 0) return isGiven(doc) && rewritten(doc, write);
  const given = sections.filter(([, entries]) => entries.some(isGiven));
  if (given.length === 0) return isGiven(doc) && rewritten(doc, write);
  const blocks = given.map(([heading, entries]) => [heading, ":", entries.filter(isGiven).map(entry)]);
  return rewritten(joined([doc, ...blocks], "\n\n"), write);
}

/** The same for a class. Python stores that as UTF-8, which has no half of a surrogate pair. */
export const classDocstring = (doc: Children, sections?: Section[]): Children =>
  docstring(doc, sections, (text) => literal(text.replace(/\p{Cs}/gu, "\uFFFD")));

/** The props of `PyDoc` and `SimpleCommentBlock`. */
export interface TextProps {
  /** Any text. A reference in it prints its name, and imports nothing. */
  children?: Children;
}

/** A docstring, for where there is no `doc` prop. */
export function PyDoc(props: TextProps): Children {
  return () => docstring(props.children);
}

/** A comment on lines of its own. */
export function SimpleCommentBlock(props: TextProps): Children {
  return statement(Comment({ children: at("text", () => props.children) }));
}
