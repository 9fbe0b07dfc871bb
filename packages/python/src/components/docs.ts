import { type Children, Comment } from "@pewter-js/core";
import { isGiven, statement } from "@pewter-js/core/language";
import { at } from "../symbols/position.js";
import { docstringLiteral } from "../text/literals.js";
import { rewritten, type Sections, withSections } from "./google-style.js";

const literal = (text: string): Children => /\S/.test(text) && statement(docstringLiteral(text));

/** A docstring, or nothing if there is nothing to say. `sections` are merged with those that `doc` has. */
export function docstring(doc: Children, sections?: Sections, write = literal): Children {
  if (!sections) return isGiven(doc) && rewritten(doc, write);
  const parts = withSections(doc, sections);
  return parts.length > 0 && rewritten(parts.length === 1 ? parts[0] : parts, write);
}

/** Python stores a class's docstring as UTF-8, which has no half of a surrogate pair. */
const classLiteral = (text: string): Children => literal(text.replace(/\p{Cs}/gu, "\uFFFD"));

/** `docstring`, for a class. */
export const classDocstring = (doc: Children, sections?: Sections): Children =>
  docstring(doc, sections, classLiteral);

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
