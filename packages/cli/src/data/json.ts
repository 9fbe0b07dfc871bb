import type { DataText } from "./data-text.js";
import { checkDepth, MOST_LEVELS, TOO_DEEP } from "./limits.js";
import { checkNumber, isInexact } from "./numbers.js";
import { parser } from "./parsers.js";

/**
 * Only a number with sixteen digits, or three in its exponent, can be inexact.
 * V8 skips ahead ten times as fast for two patterns that are spelt out as for one with `|` and `{16}`.
 */
const SUSPECTS = [new RegExp(`${"[\\d.]".repeat(16)}[-+\\d.eE]*`, "g"), /\d[eE][-+]?\d\d\d+/g];

/** The first offset from `goal` on that is in no string. `start` is in none, and neither is any line break. */
function skipStrings(text: string, start: number, goal: number): number {
  let isInString = false;
  let at = start + text.slice(start, goal).lastIndexOf("\n") + 1;
  for (; at < goal || isInString; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === '"') isInString = !isInString;
  }
  return at;
}

/** Looks at the few places in valid JSON that may be inexact numbers, since a tokenizer is slower than JSON.parse. */
function checkNumbers(file: DataText): void {
  const { text } = file;
  for (const suspect of SUSPECTS) {
    let checked = 0;
    for (const { 0: found, index } of text.matchAll(suspect)) {
      if (index < checked) continue;
      let start = index;
      while (start > checked && /[-\d.]/.test(text[start - 1])) start--;
      const literal = text.slice(start, index + found.length);
      if (!isInexact(literal)) continue;
      checked = skipStrings(text, checked, start);
      if (checked === start) checkNumber(file, literal, start);
    }
  }
}

/** JSON.parse would take seconds over millions of levels, where the other parser stops at the limit. */
function startsTooDeep(text: string): boolean {
  const start = text.slice(0, Math.max(0, text.search(/[\]}]/)));
  return start.split(/[[{]/, MOST_LEVELS + 2).length > MOST_LEVELS + 1;
}

/** The value of a file that is plainly JSON by the letter, or else undefined. */
export function parseStrictJson(file: DataText): unknown {
  if (startsTooDeep(file.text)) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(file.text);
  } catch {
    return undefined;
  }
  checkDepth(file, value);
  checkNumbers(file);
  return value;
}

const AS_EDITORS_ALLOW = { allowTrailingComma: true, allowEmptyContent: true };

/** JSON, with the comments and trailing commas that editors allow in it. */
export function parseJsonWithComments(file: DataText): unknown {
  const { getNodeValue, parseTree, printParseErrorCode, visit } = parser("jsonc-parser");
  const { text } = file;
  const numbers: [offset: number, length: number][] = [];
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > MOST_LEVELS) throw file.error(offset, TOO_DEEP);
  };
  const leave = (): void => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: (value, offset, length) =>
        void (typeof value === "number" && numbers.push([offset, length])),
      onError(error, offset, length) {
        const words = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
        const found =
          length > 0 ? JSON.stringify(text.slice(offset, offset + Math.min(length, 30))) : "the end";
        throw file.error(offset, `is not JSON: ${words.toLowerCase()} at ${found}.`);
      },
    },
    AS_EDITORS_ALLOW,
  );
  for (const [offset, length] of numbers) checkNumber(file, text.slice(offset, offset + length), offset);
  const tree = parseTree(text, [], AS_EDITORS_ALLOW);
  // Its objects have no prototype, and their clones do.
  return tree && structuredClone(getNodeValue(tree));
}
