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
import { END_OF_BLOCK } from "../format/logical-lines.js";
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
  ":",
  <indent>{[freshLine, body, END_OF_BLOCK]}</indent>,
  END,
];

/** Those of `items` that are given, with `separator` between them. */
export function joined(items: readonly Children[], separator = ", "): Children[] {
  const parts: Children[] = [];
  for (const item of items) if (isGiven(item)) parts.push(parts.length > 0 && separator, item);
  return parts;
}

export const decorated = (decorators: readonly Children[] = []): Children =>
  decorators.map((each) => isGiven(each) && statement(["@", each]));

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
