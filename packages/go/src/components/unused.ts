// Go refuses a local variable that is never read.
import {
  afterLink,
  capture,
  type Children,
  enclose,
  type Language,
  type Passage,
  referenceTo,
} from "@pewter-js/core";
import { usesOf } from "../link/uses.js";
import type { GoSymbol } from "../symbols/go-symbol.js";
import { depthChange, isQuote, type Token, tokenize } from "../text/tokens.js";

/** Whether the name at `index` is all of one target of an assignment. */
function isAssigned(tokens: Token[], index: number): boolean {
  if (
    !tokens[index].gap.includes("\n") &&
    !/^(?:[,;{:]|if|for|switch|case)$/.test(tokens[index - 1]?.text ?? ";")
  )
    return false;
  if (!/^(?:,|:?=)$/.test(tokens[index + 1]?.text ?? "")) return false;
  for (let i = index + 1, depth = 0; i < tokens.length && depth >= 0; i++) {
    const { text, gap } = tokens[i];
    if (gap.includes("\n") || text === ";" || text === ":" || text === "{") return false;
    if (depth === 0 && (text === "=" || text === ":=")) return true;
    depth += depthChange(text);
  }
  return false;
}

/** Whether the name at `index` is after a dot, or may be a key of a struct's literal. */
function isField(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]?.text;
  return before === "." || (tokens[index + 1]?.text === ":" && (before === "{" || before === ","));
}

/** Whether the rest of a block reads `name`. It is undefined if `code` ends too soon to tell. */
function reads(code: string, name: string): boolean | undefined {
  const tokens = tokenize(code.slice(0, code.lastIndexOf("\n") + 1));
  let depth = 0;
  let isKept = false;
  for (const [i, { text }] of tokens.entries()) {
    // The user may replace what a keep starts with.
    if (text.startsWith("// keep: ")) isKept = text.trimEnd().endsWith("{");
    if (isKept) continue;
    if (isQuote(text)) return undefined;
    if ((depth += depthChange(text)) < 0 || (depth === 0 && (text === "case" || text === "default")))
      return false;
    if (text === name && !isField(tokens, i) && !isAssigned(tokens, i)) return true;
  }
  return undefined;
}

function isReadAfter(passage: Passage, name: string): boolean {
  let length = 80;
  // Looking again only when the text has doubled keeps this linear.
  const isEnough = (text: string): boolean =>
    text.length > length && ((length = text.length * 2), reads(text, name) !== undefined);
  return reads(`${passage.readOn(isEnough)}\n`, name) !== false;
}

/** Marks where a local variable's scope starts, for the references that are spelled after it. */
const SCOPE_START: Language = {
  name: "Go",
  spell({ file, symbol }) {
    (usesOf(file).inScope ??= new Set()).add(symbol);
    return "";
  },
};

/** Ends the declaration of a local variable, and reads it there if the rest of its block does not. */
export function silenceUnused(symbol: GoSymbol): Children {
  symbol.mustBeRead = true;
  const read = afterLink((file) => {
    const { name } = symbol;
    if (name === "_") return undefined;
    const use = `\n_ = ${name}`;
    if (symbol.refkeys.length > 0 && !usesOf(file).locals?.has(symbol)) return use;
    return enclose(undefined, (passage) => (isReadAfter(passage, name) ? undefined : [use, ""]));
  });
  return [capture(referenceTo(symbol.key, SCOPE_START)), read];
}
