// The pieces that declarations and statements are made of. Indentation, blank lines and columns are left to ../format.
import {
  afterLink,
  type Children,
  freshLine,
  type OutputScope,
  provideContext,
  ScopeContext,
  terminator,
  whenContent,
} from "@pewter-js/core";
import { usesOf } from "../link/uses.js";
import type { GoSymbol } from "../symbols/go-symbol.js";

/** Starts a new line if anything follows on this one. */
export const END: Children = terminator({
  text: "",
  ownsLine: true,
  wouldJoin: (_, gap) => gap !== "line",
});

/** Whether a prop holds anything to print. */
export const isGiven = (value: unknown): boolean =>
  value !== undefined && value !== null && value !== false && value !== "";

/** `content`, on lines of its own. */
export const statement = (content: Children): Children => [freshLine, content, END];

/** Those of `items` that are given, with `separator` between them. */
export function joined(items: readonly Children[], separator = ", "): Children[] {
  const parts: Children[] = [];
  for (const item of items) if (isGiven(item)) parts.push(parts.length > 0 && separator, item);
  return parts;
}

/** `children`, which declare their names in `scope`. */
export function within(scope: OutputScope, children: Children): Children {
  return () => {
    provideContext(ScopeContext, scope);
    return children;
  };
}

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
