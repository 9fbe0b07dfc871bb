// The user reads the file on disk, where keeps, embeds and formatting have moved the lines.
import { diffArrays } from "diff";

/** A part of a text, as offsets. */
export interface Range {
  start: number;
  end: number;
}

/** A line or a word. Its text is trimmed, and its range is not. */
export type Piece = Range & { text: string };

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

/** The number of the line that has this offset. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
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

/** Leads from places in one version of a text to the same places in another. */
export class Alignment {
  readonly #from: Piece[];
  readonly #to: Piece[];
  readonly #pairs: (number | undefined)[];

  constructor(
    private readonly source: string,
    private readonly target: string,
  ) {
    [this.#from, this.#to] = [linesOf(source), linesOf(target)];
    this.#pairs = pairUp(this.#from, this.#to);
  }

  /** Each word of a line that differs, with its place in the target. None unless all have one. */
  #wordPairs(index: number): [Piece, Piece][] {
    const [from, to, pairs] = [this.#from, this.#to, this.#pairs];
    // Lines without words match by chance, so they do not bound the lines that differ.
    const isAnchor = (i: number): boolean => pairs[i] !== undefined && /\w/.test(from[i].text);
    const before = pairs.findLastIndex((_, i) => i < index && isAnchor(i));
    const after = pairs.findIndex((_, i) => i > index && isAnchor(i));
    const words = wordsOf(from.slice(before + 1, after < 0 ? undefined : after), this.source);
    const candidates = wordsOf(to.slice((pairs[before] ?? -1) + 1, pairs[after]), this.target);
    const found: [Piece, Piece][] = [];
    for (const [i, match] of pairUp(words, candidates).entries()) {
      if (words[i].start < from[index].start || words[i].end > from[index].end) continue;
      if (match === undefined) return [];
      found.push([words[i], candidates[match]]);
    }
    return found;
  }

  /** The part of the target that stands for line `index` of the source, if any does. */
  rangeOf(index: number): Range | undefined {
    const same = this.#pairs[index];
    if (same !== undefined) return this.#to[same];
    const words = this.#wordPairs(index).map(([, word]) => word);
    return words.length > 0 ? { start: words[0].start, end: words[words.length - 1].end } : undefined;
  }

  /** The offset in the target of what is `column` characters into line `index` of the source. */
  offsetOf(index: number, column: number): number | undefined {
    const line = this.#from[index];
    const offset = line.start + column;
    const same = this.#pairs[index];
    if (same === undefined) {
      const words = this.#wordPairs(index);
      return (words.find(([{ end }]) => end > offset) ?? words.at(-1))?.[1].start;
    }
    const intoText = Math.max(0, offset - this.source.indexOf(line.text, line.start));
    return this.target.indexOf(line.text, this.#to[same].start) + Math.min(intoText, line.text.length);
  }
}
