// Finds the lines among the children of `Frontmatter`. JSX drops line breaks, and a component may
// return a whole line or part of one, so only YAML's own syntax can tell.
import { type Children, filterText } from "@pewter-js/core";

/** Marks where one child meets the next within a line. Both halves are noncharacters. */
const SEAM = "\uFDD1\uFDEF";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
const KEY = String.raw`(?:${QUOTED}|[^\s:#"'[{](?:[^:#\n]|:\S)*):`;
/** One space before a piece parts two words. Two or more are indentation. */
const STARTS_ENTRY = new RegExp(String.raw`^(?: {2,})?${KEY}(?:\s|$)`);
const STARTS_ITEM = /^(?: {2,})?- /;
/** What comes before a line's value. */
const LEAD = new RegExp(String.raw`^\s*(?:- +)*(?:${KEY}(?: +|$))?`);
const QUOTES = new RegExp(QUOTED, "g");
const OPENS_BLOCK = /(?:^|[:-] +)[|>][+\d-]*$/;

/** `content`, for `withLines`. */
export function withSeams(content: Children): Children {
  return filterText(
    (text, previous) => (previous === "\n" || /^(?:\r?\n|$)/.test(text) ? text : SEAM + text),
    content,
  );
}

/** Whether `value` stops inside quotes or brackets. */
function isOpen(value: string): boolean {
  if (!/^["'[{]/.test(value)) return false;
  const bare = value.replace(QUOTES, "");
  return /^["']/.test(bare) || bare.split(/[[{]/).length > bare.split(/[\]}]/).length;
}

/** Whether a key starts at `pieces[start]`. It may be in pieces itself, as in `og_{name}: `. */
function startsEntry(pieces: string[], start: number): boolean {
  let [text, next] = [pieces[start], start + 1];
  while (next < pieces.length && !text.includes(":") && (/[_.-]$/.test(text) || /^[_.:-]/.test(pieces[next])))
    text += pieces[next++];
  const following = pieces.at(next) ?? "";
  // In `{image}:{tag}` the colon ends no key.
  return STARTS_ENTRY.test(text.endsWith(":") && !STARTS_ITEM.test(following) ? text + following : text);
}

/** Whether `pieces[i]` cannot go on with `line`. */
function startsLine(line: string, pieces: string[], i: number, isBlockText: boolean): boolean {
  const piece = pieces[i];
  if (/^\s*$|\s$/.test(line)) return false;
  if (isBlockText || OPENS_BLOCK.test(line)) return /^ {2}/.test(piece) || startsEntry(pieces, i);
  const isComment = /^\s*#/.test(line);
  const lead = LEAD.exec(line)?.[0] ?? "";
  if ((lead.trim() === "" && !isComment) || isOpen(line.slice(lead.length))) return false;
  if (STARTS_ITEM.test(piece)) return lead === line || /^(?:\s|- |#)/.test(line);
  return piece.startsWith("# ") || startsEntry(pieces, i);
}

const depthOf = (line: string): number => line.search(/\S|$/);

/** The text that `withSeams` printed, with a line break before each child that starts a line of YAML. */
export function withLines(text: string): string {
  const lines: string[] = [];
  /** The indentation of the line that opened the block scalar that we are in. */
  let block: number | undefined;
  const isInBlock = (line: string): boolean => block !== undefined && (depthOf(line) > block || line === "");
  const add = (line: string): void => {
    if (!isInBlock(line)) block = OPENS_BLOCK.test(line) ? depthOf(line) : undefined;
    lines.push(line);
  };
  for (const given of text.split("\n")) {
    const pieces = given.split(SEAM);
    let line = pieces[0];
    // Text in a block scalar can look like anything, so there a line that the user broke is left whole.
    const isWhole = isInBlock(line);
    for (let i = 1; i < pieces.length; i++) {
      if (isWhole || !startsLine(line, pieces, i, isInBlock(line))) line += pieces[i];
      else {
        add(line);
        line = pieces[i];
      }
    }
    add(line);
  }
  return lines.join("\n");
}
