// Tells from the text before a place whether a statement starts there.
import type { Passage } from "@pewter-js/core";
import { endsOperand, type Token, tokensOf } from "./tokens.js";

/** Only the last lines matter, and the text may start in the middle of anything. */
function lastTokens(before: string): Token[] {
  const code = before.slice(-2000);
  const lineBreak: Token = { kind: "comment", text: "\n", start: 0, end: 0, depth: 0 };
  const tokens = tokensOf(code).filter(({ kind }) => kind !== "comment");
  return /\n/.test(code.slice(tokens.at(-1)?.end ?? 0)) ? [...tokens, lineBreak] : tokens;
}

/** Whether the `)` that `tokens` end with closes the head of a statement, such as `if (…)`. Unknown counts as one. */
function endsHead(tokens: Token[]): boolean {
  const { depth } = tokens[tokens.length - 1];
  const open = tokens.findLastIndex((token) => token.kind === "open" && token.depth === depth);
  return open < 0 || /^(?:if|for|while|with|await)$/.test(tokens[open - 1]?.text ?? "");
}

/** Whether the line before ends as a statement with no semicolon could, so that a bracket might continue it. */
export function lacksSemicolon(before: string): boolean {
  const tokens = lastTokens(before);
  if (tokens.pop()?.text !== "\n") return false;
  const [previous, last] = [tokens.at(-2), tokens.at(-1)];
  if (last?.text === ")") return !endsHead(tokens);
  return (
    endsOperand(last, previous) ||
    (/^(?:>+|!|\+\+|--|const|void)$/.test(last?.text ?? "") && !/ >\s*$/.test(before))
  );
}

/**
 * `"statement"` where one starts, `"arrow"` where an arrow's body does, and `"unended"` after an expression that
 * has no semicolon, which a bracket would continue.
 */
export function placeOf(passage: Passage): "statement" | "arrow" | "unended" | undefined {
  // Most expressions follow one of these, and need no closer look.
  if (/(?:[^=]=|[(,[]|\breturn) ?$/.test(passage.previous)) return undefined;
  const { before } = passage;
  const tokens = lastTokens(before);
  const hasLineBreak = tokens.at(-1)?.text === "\n" && tokens.pop() !== undefined;
  const last = tokens.at(-1);
  if (!last || /^(?:[;{}]|else|do)$/.test(last.text)) return "statement";
  if (last.text === "=>") return "arrow";
  if (last.text === ":")
    return /(?:^|\n)\s*(?:case\b.*|default):\s*$/.test(before.slice(-500)) ? "statement" : undefined;
  if (last.text === ")") return endsHead(tokens) ? "statement" : "unended";
  return hasLineBreak && endsOperand(last, tokens.at(-2)) ? "unended" : undefined;
}

/** Whether `code` ends with a call that no word can follow. One in a string, a comment, JSX text or a decorator does not count. */
export function endsWithCall(code: string): boolean {
  const tokens = tokensOf(code.slice(-2000));
  const last = tokens.at(-1);
  const isTemplate = last?.kind !== "text" && last?.kind !== "comment" && last?.text.endsWith("`");
  if (!last || (last.text !== ")" && !isTemplate)) return false;
  const outer = tokens.filter(({ depth }) => depth <= last.depth);
  const isLink = ({ kind, text, depth }: Token): boolean =>
    depth === last.depth && kind !== "text" && (kind !== "punctuation" || /^(?:\??\.|!)$/.test(text));
  const start = outer.findLastIndex((token) => !isLink(token));
  const lead: Token | undefined = outer[start];
  // Before a parenthesis, `>` ends type arguments. Elsewhere it may end a tag.
  const followsTag = lead?.text === ">" && outer[start + 1]?.text !== "(";
  return !(lead?.kind === "text" || lead?.text === "@" || followsTag);
}
