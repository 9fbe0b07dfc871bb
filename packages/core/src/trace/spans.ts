// Finds out which component printed which text. The file is printed a second time with a marker
// before each run of text. Markers are control characters, which Prettier gives no width, and they
// follow any leading white space, so they change neither wrapping nor trimming.
import { flatten } from "../print/flatten.js";
import { formatted, optionsOf, printNodes, printPieces } from "../print/print-text.js";
import type { Call } from "../running/frame.js";
import type { FileNode, NameNode, ReferenceNode } from "../references/linked-nodes.js";
import type { PrintTreeOptions } from "../output/output-types.js";

export interface RawSpan {
  start: number;
  end: number;
  origin: Call | undefined;
  leaf: NameNode | ReferenceNode | undefined;
}

const [OPEN, CLOSE, DIGIT_ZERO] = ["\x80", "\x81", 0x90];
const MARKER = /\x80([\x90-\x9f]+)\x81/g;
const MARKER_CHARACTERS = /[\x80\x81\x90-\x9f]/g;

function markerFor(index: number): string {
  return (
    OPEN +
    index.toString(16).replace(/./g, (digit) => String.fromCharCode(DIGIT_ZERO + parseInt(digit, 16))) +
    CLOSE
  );
}

function indexIn(digits: string): number {
  return [...digits].reduce((index, digit) => index * 16 + digit.charCodeAt(0) - DIGIT_ZERO, 0);
}

/** Moves spans of `before` to `after`, which has the same characters in order, apart from white space and additions. */
function moved(spans: RawSpan[], before: string, after: string): RawSpan[] {
  const places = new Uint32Array(before.length);
  for (let from = 0, to = 0; from < before.length; from++) {
    if (/\s/.test(before[from])) continue;
    places[from] = to = Math.max(to, after.indexOf(before[from], to));
    to++;
  }
  return spans.map((span) => ({ ...span, start: places[span.start], end: places[span.end - 1] + 1 }));
}

/** The runs of text in a file, in order. White space between them belongs to none. */
export function spansOf(file: FileNode, options: PrintTreeOptions): RawSpan[] {
  const runs: (Pick<RawSpan, "origin" | "leaf"> & { length: number })[] = [];
  const texts: [start: number, end: number, Call | undefined, RawSpan["leaf"]][] = [];
  const pieces = flatten(file.children, { onText: (...text) => texts.push(text) });
  for (const [first, end, origin, leaf] of texts) {
    for (let i = first; i < end; i++) {
      const piece = pieces[i];
      if (typeof piece !== "string") continue;
      // Text that has a marker's characters gets another of no width in their place.
      const text = piece.replace(MARKER_CHARACTERS, "\x82");
      const start = text.search(/\S/);
      if (start < 0) continue;
      runs.push({ origin, leaf, length: text.trim().length });
      pieces[i] = text.slice(0, start) + markerFor(runs.length - 1) + text.slice(start);
    }
  }
  const marked = printPieces(pieces, optionsOf(file, options));
  let removed = 0;
  const spans = Array.from(marked.matchAll(MARKER), (match) => {
    const { origin, leaf, length } = runs[indexIn(match[1])];
    const start = match.index - removed;
    removed += match[0].length;
    return { start, end: start + length, origin: origin ?? file.call, leaf };
  });
  if (!file.context.language?.format) return spans;
  const text = printNodes(file.children, optionsOf(file, options));
  return moved(spans, text, formatted(text, file, optionsOf(file, options)));
}
