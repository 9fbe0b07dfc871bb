import {
  type Children,
  Comment,
  createComponent,
  refuse,
  SourceFileContext,
  transformText,
  useContext,
} from "@pewter-js/core";
import { FileScope } from "../symbols/file-scope.js";
import { syntaxOf } from "../syntax/by-extension.js";
import type { CommentForm, Syntax } from "../syntax/syntax.js";
import { typescript } from "../syntax/typescript.js";
import { withoutDirectives } from "./directives.js";

export type CommentKind = "comment" | "docs";

export function formOf(syntax: Syntax, kind: CommentKind): CommentForm | undefined {
  return syntax[kind] ?? syntax.comment;
}

export function isDocstring(form: CommentForm | undefined): boolean {
  return form?.open !== undefined && form.open === form.close;
}

/** Puts a space into each opener and closer in `text`. Openers count because some comments nest. */
function partDelimiters(text: string, { open = "", close = "" }: CommentForm): string {
  let parted = text;
  for (const delimiter of [close.trim(), open.trim().slice(0, 2)]) {
    const [first, ...rest] = delimiter;
    if (first === undefined) continue;
    const harmless = rest.length > 0 ? `${first} ${rest.join("")}` : "\ufffd";
    while (parted.includes(delimiter)) parted = parted.replaceAll(delimiter, () => harmless);
  }
  return parted;
}

/** Some compilers refuse control characters even in a comment. */
const showControl = (character: string): string =>
  `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** What a comment says, and the part of that which the generator's author wrote, if not all. */
export interface CommentText {
  content: Children;
  template: string | undefined;
}

function format(given: string, form: CommentForm, kind: CommentKind, template: string | undefined): Children {
  const { open, prefix, close } = form;
  // Documentation is often given as data with no template. Only a tag that starts a word can be meant in it.
  const isMeant = (directive: string, before: string): boolean =>
    template?.includes(directive) ??
    (kind === "comment" || (/^@\w+$/.test(directive) && before.trim() === ""));
  const plain = withoutDirectives(
    given.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").trimEnd(),
    form,
    isMeant,
  );
  const text = (form.escape?.(plain) ?? partDelimiters(plain, form)).replace(/[^\P{Cc}\n\t]/gu, showControl);
  if (open === undefined && close === undefined && prefix)
    return createComponent(Comment, { syntax: { line: prefix }, children: text });
  if (open === undefined || close === undefined)
    refuse("A comment form needs a `prefix`, or both `open` and `close`.");
  if (!text.includes("\n"))
    return [open, text, close.trim()].filter(Boolean).join(isDocstring(form) ? "" : " ");
  const lines = text.split("\n").map((line) => (prefix ? `${prefix} ${line}` : line));
  return [open, ...lines, close].join("\n");
}

/** The form of the file that the comment is printed in, if it is a ready-made one. */
function useFileForm(kind: CommentKind): CommentForm | undefined {
  const file = useContext(SourceFileContext);
  const home = file?.scope instanceof FileScope ? file.scope : undefined;
  const own = home && formOf(home.syntax, kind);
  return own ?? formOf(!file || home?.isLoose ? typescript : syntaxOf(file.path), kind);
}

/** A comment that no `content` can end early. Without a form, the file decides. */
export function commentOf(
  { content, template }: CommentText,
  kind: CommentKind,
  given: CommentForm | undefined,
): Children {
  return () => {
    const form = given ?? useFileForm(kind);
    if (!form) {
      const isMeant = (marker: string): boolean => template?.includes(marker) ?? true;
      const children = template
        ? transformText(content, (text) => withoutDirectives(text, {}, isMeant))
        : content;
      return createComponent(Comment, { children });
    }
    // Only the whole text shows a terminator that is made of several values.
    return typeof content === "string"
      ? format(content, form, kind, template)
      : transformText(content, (text) => format(text, form, kind, template));
  };
}
