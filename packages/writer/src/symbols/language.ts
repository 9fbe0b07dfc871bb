import type { CommentSyntax, Language } from "@pewter-js/core";
import type { Syntax } from "../syntax/syntax.js";
import { spell } from "./spell.js";

function commentsOf({ comment }: Syntax): CommentSyntax | undefined {
  if (comment?.open && comment.close) return { block: [comment.open, comment.close.trim()] };
  return comment?.prefix ? { line: comment.prefix } : undefined;
}

function identifier(name: string, keywords: ReadonlySet<string>): string {
  const word = name.replace(/\P{XID_Continue}/gu, "_").replace(/^(?![\p{XID_Start}_])/u, "_");
  return keywords.has(word) ? `${word}_` : word;
}

const languages = new WeakMap<Syntax, Language>();

/** A syntax, as core's link pass sees it. */
export function languageOf(syntax: Syntax): Language {
  let language = languages.get(syntax);
  if (!language) {
    const keywords = syntax.keywords && new Set(syntax.keywords);
    language = {
      name: syntax.name,
      comments: commentsOf(syntax),
      globals: new Set(syntax.imports?.builtins),
      legalName: keywords && ((name) => identifier(name, keywords)),
      spell,
    };
    languages.set(syntax, language);
  }
  return language;
}
