// The grammar of keep and embed markers. Users have them in their files, so it may only grow.
import type { CommentSyntax } from "../output/syntax.js";

/** What starts a comment in the languages that markers are found in. */
const ANY_OPENER = String.raw`(?://[/!]?|#+|--+|;+|%+|\{?/\*+|<!--|\(\*|\{-|<#|\{#|<%#|@\*|['"!]|::|\.\.|@?[Rr][Ee][Mm][ \t]|dnl[ \t])`;

/** What may end such a comment. */
const ANY_CLOSER = String.raw`(?:\*+/\}?|-->|\*\)|-\}|#>|#\}|%>|\*@)`;

/** Its groups: the indentation, the comment up to the name, `}`, the name, `{`, the comment's end, and trailing space. */
export const HOOK_MARKER = new RegExp(
  String.raw`^([ \t]*)(${ANY_OPENER}[ \t]*(?:pewter|cog):[ \t]*)(?:(\})|([^\s{}]+?)([ \t]*\{)?)([ \t]*${ANY_CLOSER})?([ \t]*)$`,
);

/** Among JSX children, a block comment is in braces. */
const escape = (text: string): string =>
  (text === "/*" ? "\\{?" : "") + text.replace(/[^\w]/g, "\\$&") + (text === "*/" ? "\\}?" : "");

/**
 * Matches a keep's marker. Its group is the id, which the closing marker lacks. Only the file's own
 * comments count, where they are known, so that a code block in Markdown can show a marker.
 */
export function keepMarkerPattern(syntax: CommentSyntax | undefined): RegExp {
  const forms =
    syntax && [syntax.line, syntax.block?.[0]].flatMap((opener) => (opener ? escape(opener) : []));
  const opener = forms ? `(?:${forms.join("|")})` : ANY_OPENER;
  const closer = syntax?.block ? escape(syntax.block[1]) : ANY_CLOSER;
  return new RegExp(
    String.raw`^[ \t]*${opener}[ \t]*keep:[ \t]*(?:([^ \t{}]+)[ \t]*\{|\})[ \t]*(?:${closer})?[ \t]*$`,
  );
}

/** The two markers of a keep, or undefined if they could not be read back. */
export function keepMarkers(
  id: unknown,
  { line, block = ["", ""] }: CommentSyntax,
): [string, string] | undefined {
  if (typeof id !== "string" || !/^[^\s{}]+$/.test(id) || (!line && id.includes(block[1].replace("}", ""))))
    return undefined;
  const marker = (text: string): string =>
    line ? `${line} keep: ${text}` : `${block[0]} keep: ${text} ${block[1]}`;
  return [marker(`${id} {`), marker("}")];
}

/** A marker that does not pair up, or the like. */
export class MarkerError extends Error {
  constructor(
    readonly line: number | undefined,
    problem: string,
  ) {
    super(problem);
  }

  /** The message, after the file and line. */
  in(path: string): string {
    return `${path}${this.line === undefined ? "" : `:${this.line}`} ${this.message}`;
  }
}
