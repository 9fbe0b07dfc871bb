import type { CommentForm } from "../syntax/syntax.js";

/** Pewter's own markers, which are comments in every language. */
const MARKERS = /(?<=^[ \t]*)(?:keep:(?=.*[{}][ \t]*$)|pewter:)/m;

/** The text of a comment, with a backslash in each directive that `isMeant` does not vouch for. */
export function withoutDirectives(
  text: string,
  { directives }: CommentForm,
  isMeant: (directive: string, before: string) => boolean,
): string {
  let result = text;
  for (const pattern of directives ? [MARKERS, directives] : [MARKERS]) {
    const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
    for (const { 0: found, index } of [...result.matchAll(everywhere)].reverse()) {
      if (found === "" || isMeant(found, result.charAt(index - 1))) continue;
      result = `${result.slice(0, index + 1)}\\${result.slice(index + 1)}`;
    }
  }
  return result;
}
