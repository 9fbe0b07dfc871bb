// The user reads the file on disk, where keeps, embeds and formatting have moved the lines.
import { diffArrays } from "diff";

/** A part of a text, as offsets. */
export interface Range {
  start: number;
  end: number;
}

type Piece = Range & { text: string };

function piecesOf(text: string, pattern: RegExp, from = 0): Piece[] {
  return Array.from(text.matchAll(pattern), ({ 0: piece, index }) => ({
    text: piece.trim(),
    start: from + index,
    end: from + index + piece.length,
  }));
}

/** The lines of a text, trimmed. Their ranges include the line ending. */
export function linesOf(text: string): Piece[] {
  return piecesOf(text, /[^\n]*\n|[^\n]+/g);
}

/** For each piece of `from`, the index of the same piece in `to`, if it has one. */
function pairUp(from: Piece[], to: Piece[]): (number | undefined)[] {
  const texts = (pieces: Piece[]): string[] => pieces.map(({ text }) => text);
  let next = 0;
  return diffArrays(texts(from), texts(to)).flatMap(({ added, removed, value }) => {
    const first = next;
    if (!removed) next += value.length;
    return added ? [] : value.map((_, i) => (removed ? undefined : first + i));
  });
}

/** A formatter changes punctuation and breaks, but not words. */
function wordsOf(lines: Piece[], text: string): Piece[] {
  const start = lines.at(0)?.start ?? 0;
  return piecesOf(text.slice(start, lines.at(-1)?.end ?? 0), /[\p{L}\p{N}_$]+|[{}[\]]/gu, start);
}

/** The part of `rendered` that line `index` of `actual` came from, or undefined if it came from none. */
export function alignLine(actual: string, index: number, rendered: string): Range | undefined {
  const [from, to] = [linesOf(actual), linesOf(rendered)];
  const pairs = pairUp(from, to);
  const same = pairs[index];
  if (same !== undefined) return to[same];

  // Lines without words match by chance, so they do not bound the lines that differ.
  const isAnchor = (i: number): boolean => pairs[i] !== undefined && /\w/.test(from[i].text);
  const before = pairs.findLastIndex((_, i) => i < index && isAnchor(i));
  const after = pairs.findIndex((_, i) => i > index && isAnchor(i));
  const words = wordsOf(from.slice(before + 1, after < 0 ? undefined : after), actual);
  const candidates = wordsOf(to.slice((pairs[before] ?? -1) + 1, pairs[after]), rendered);
  const { start, end } = from[index];
  const matches = pairUp(words, candidates).filter((_, i) => words[i].start >= start && words[i].end <= end);
  const [first, last] = [matches.at(0), matches.at(-1)];
  if (first === undefined || last === undefined || matches.includes(undefined)) return undefined;
  return { start: candidates[first].start, end: candidates[last].end };
}
