import type { Seam } from "@pewter-js/core";
import { endsOperand, INFIX_WORDS, type Token, tokensOf } from "./tokens.js";

/** Words that stand before a parameter or a member. */
const MODIFIER = /^(?:public|private|protected|override|get|set|out)$/;

function startsItem({ kind, text, end }: Token, last: Token, { isFirm }: Seam, code: string): boolean {
  // A name before a template is its tag.
  if (text[0] === "`") return isFirm && last.kind !== "word";
  if (kind === "word") return !INFIX_WORDS.has(text) || !/\s/.test(code[end] ?? "");
  if (kind === "literal" || text === "..." || text === "{") return true;
  // No index is followed by a colon, so this is a computed key.
  if (text === "[" && /^[^[\]?]*\]:/.test(code.slice(end, end + 200))) return true;
  return isFirm && (kind === "open" || (/^[-+!~]$/.test(text) && /\S/.test(code[end] ?? "")));
}

/** The tokens of `code`, with none that reaches over a seam unless it is quoted or a comment. */
function tokensBetween(code: string, seams: readonly Seam[]): Token[] {
  const offsets = [...new Set(seams.map(({ offset }) => offset))];
  const spaced = [0, ...offsets].map((start, i) => code.slice(start, offsets[i])).join(" ");
  let passed = 0;
  const unspaced = (offset: number): number => {
    while (passed < offsets.length && offsets[passed] + passed < offset) passed++;
    return offset - passed;
  };
  return tokensOf(spaced).map((token) => ({
    ...token,
    start: unspaced(token.start),
    end: unspaced(token.end),
  }));
}

/** The `>` that end type arguments, and the `!` that follow an operand. */
function suffixesAmong(tokens: Token[]): Set<Token> {
  const suffixes = new Set<Token>();
  let angles = 0;
  tokens.forEach((token, i) => {
    const { text, start } = token;
    const touches =
      tokens[i - 1]?.end === start &&
      (endsOperand(tokens[i - 1], tokens[i - 2]) || suffixes.has(tokens[i - 1]));
    if (text === "<" && touches) angles++;
    else if (/^>+$/.test(text) && angles > 0) {
      angles = Math.max(0, angles - text.length);
      if (angles === 0) suffixes.add(token);
    } else if (text === "!" && touches) suffixes.add(token);
  });
  return suffixes;
}

/** A comma for each seam at which one item ends and another starts with nothing to part them. */
export function missingCommas(code: string, seams: readonly Seam[]): (string | undefined)[] {
  const isParted = ({ offset }: Seam): boolean => /^\s*,|^$/.test(code.slice(offset, offset + 20));
  if (seams.every((seam) => seam.offset === 0 || isParted(seam))) return [];
  const all = tokensBetween(code, seams);
  const tokens = all.filter(({ kind }) => kind !== "comment");
  const comments = all.filter(({ kind }) => kind === "comment");
  const suffixes = suffixesAmong(tokens);
  let [next, parted] = [0, -1];
  return seams.map((seam) => {
    const { offset } = seam;
    while (next < tokens.length && tokens[next].start < offset) next++;
    const [last, first] = [tokens[next - 1], tokens[next]];
    if (!last || !first || next === parted || last.end > offset || first.depth !== 0) return undefined;
    const hasGap = last.end < first.start;
    const isEnded = endsOperand(last, tokens[next - 2])
      ? !(hasGap && MODIFIER.test(last.text))
      : suffixes.has(last);
    const isInComment = comments.some(
      ({ start, end, text }) => start < offset && (offset < end || (offset === end && text[1] === "/")),
    );
    if (!isEnded || isInComment || !startsItem(first, last, seam, code)) return undefined;
    parted = next;
    return /\s/.test(code[offset]) || offset > last.end ? "," : ", ";
  });
}
