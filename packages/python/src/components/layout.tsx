// The pieces that statements are made of. Blank lines and line breaks are left to ../format.
import {
  afterLink,
  type Children,
  DeclarationContext,
  freshLine,
  type OutputScope,
  provideContext,
  ScopeContext,
  terminator,
} from "@pewter-js/core";
import { BLOCK_EDGE } from "../format/logical-lines.js";
import { notesOf } from "../link/uses.js";
import type { PythonSymbol } from "../symbols/python-symbol.js";
import { ModuleScope } from "../symbols/scopes.js";

/** Starts a new line if anything follows on this one. */
export const END: Children = terminator({ text: "", ownsLine: true, wouldJoin: (_, gap) => gap !== "line" });

/** Whether a prop holds anything to print. */
export const isGiven = (value: unknown): boolean =>
  value !== undefined && value !== null && value !== false && value !== "";

/** `content`, on lines of its own. */
export const statement = (content: Children): Children => [freshLine, content, END];

/** A colon, and `body` indented below it. */
export const suite = (body: Children): Children => [
  `:${BLOCK_EDGE}`,
  <indent>{[freshLine, body, BLOCK_EDGE]}</indent>,
  END,
];

/** Those of `items` that are given, with `separator` between them. */
export function joined(items: readonly Children[], separator = ", "): Children[] {
  const parts: Children[] = [];
  for (const item of items) {
    if (!isGiven(item)) continue;
    if (parts.length > 0) parts.push(separator);
    parts.push(item);
  }
  return parts;
}

/** A line for each decorator that is given. */
export function decorated(decorators: readonly Children[]): Children {
  const lines: Children[] = [];
  for (const each of decorators) if (isGiven(each)) lines.push("@", each, freshLine);
  return lines;
}

/** `children`, which declare their names in `scope`. */
export function within(scope: OutputScope, children: Children): Children {
  return () => {
    provideContext(ScopeContext, scope);
    return children;
  };
}

/** Binds a module's name a second time, if a class needs it where a member hides it. */
export function secondName(symbol: PythonSymbol): Children {
  if (!(symbol.scope instanceof ModuleScope)) return undefined;
  return afterLink((file) => {
    const local = notesOf(file).detours.get(symbol);
    return local && statement([local.name, " = ", symbol.name]);
  });
}

/** The statement that declares `symbol`. To be called in the thunk that made it. */
export function declaration(symbol: PythonSymbol, content: Children): Children {
  provideContext(DeclarationContext, symbol);
  return [freshLine, content, END, secondName(symbol)];
}
