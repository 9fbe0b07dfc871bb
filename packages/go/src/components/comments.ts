import { type Children, enclose, type EnclosureRule, InCommentContext, transformText } from "@pewter-js/core";
import { endOfLine, isGiven, providing } from "@pewter-js/core/language";
import { defuse, docComment } from "../text/doc-comment.js";

/** What `write` makes of the text of `children`, in which references import nothing. */
function fromProse(children: Children, write: (text: string) => string): Children {
  if (typeof children === "string") return write(children);
  return isGiven(children) && transformText(providing(InCommentContext, true, children), write);
}

function asDoc(text: string): string {
  const comment = docComment(text);
  return comment && `${comment}\n`;
}

/** The lines of a doc comment. */
export const docOf = (doc: Children): Children => fromProse(doc, asDoc);

/** The doc comment of a declaration at the top level, which must not join a comment before it. */
export const topDocOf = (doc: Children): Children => fromProse(doc, (text) => `\n${asDoc(text)}`);

function asTrailing(text: string): string {
  const line = defuse(text.replace(/[\s\u0085]+/g, " ")).trim();
  return line && ` // ${line}`;
}

/** A comment for the end of a line. */
export const trailingOf = (comment: Children): Children => fromProse(comment, asTrailing);

/** The props of `LineComment` and `BlockComment`. */
export interface CommentProps {
  /** Any text. References in it import nothing. */
  children?: Children;
}

/** A comment in the form that gofmt gives a doc comment. It may also end a line of code. */
export function LineComment(props: CommentProps): Children {
  return () => [fromProse(props.children, docComment), endOfLine];
}

/** Gofmt sets a block comment apart from all but the punctuation after it. */
const spaces: EnclosureRule = ({ text, previous, after }) =>
  text === "" ? undefined : [/\S$/.test(previous) ? " " : "", /^[^\s,;)\]]/.test(after) ? " " : ""];

/** A comment between `/*` and its closer, on one line. No text can end it early. */
export function BlockComment(props: CommentProps): Children {
  const write = (text: string): string => `/* ${asTrailing(text).slice(4).replaceAll("*/", "* /")} */`;
  return () => enclose(fromProse(props.children, write), spaces);
}
