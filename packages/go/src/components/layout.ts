// The pieces that declarations and statements are made of. Indentation, blank lines and columns are left to ../format.
import { afterLink, type Children, freshLine, whenContent } from "@pewter-js/core";
import { usesOf } from "../link/uses.js";
import type { GoSymbol } from "../symbols/go-symbol.js";

/** Makes what puts children on lines between brackets, or prints `empty` if they have no content. */
export function bracketing(open: string, close: string, empty: string): (children: Children) => Children {
  const affixes = { before: `${open}\n`, after: [freshLine, close], otherwise: empty };
  return (children) => whenContent(children, affixes);
}

/** Uses a local variable that nothing refers to by its refkey, since Go would refuse it. */
export function silenceUnused(symbol: GoSymbol): Children {
  if (symbol.refkeys.length === 0) return undefined;
  return afterLink((file) => !usesOf(file).locals.has(symbol) && `\n_ = ${symbol.name}`);
}
