// The pieces that statements are made of. Blank lines and line breaks are left to ../format.
import {
  afterLink,
  type Children,
  DeclarationContext,
  freshLine,
  provideContext,
  useContext,
} from "@pewter-js/core";
import { endOfLine, isGiven, statement } from "@pewter-js/core/language";
import { BLOCK_EDGE } from "../format/logical-lines.js";
import { notesOf } from "../link/uses.js";
import type { PythonSymbol } from "../symbols/python-symbol.js";
import { ModuleScope } from "../symbols/scopes.js";

/** A colon, and `body` indented below it. */
export const suite = (body: Children): Children => [
  `:${BLOCK_EDGE}`,
  <indent>{[freshLine, body, BLOCK_EDGE]}</indent>,
  endOfLine,
];

/** A line for each decorator that is given. */
export function decorated(decorators: readonly Children[]): Children {
  const lines: Children[] = [];
  for (const each of decorators) if (isGiven(each)) lines.push("@", each, freshLine);
  return lines;
}

const SECOND_NAME = afterLink((file) => {
  const symbol = useContext(DeclarationContext);
  const local = symbol && notesOf(file).detours?.get(symbol);
  return local && statement([local.name, " = ", symbol.name]);
});

/** Within its declaration: binds a module's name a second time, if a class needs it where a member hides it. */
export const secondName = (symbol: PythonSymbol): Children =>
  symbol.scope instanceof ModuleScope && SECOND_NAME;

/** The statement that declares `symbol`. To be called in the thunk that made it. */
export function declaration(symbol: PythonSymbol, content: Children): Children {
  provideContext(DeclarationContext, symbol);
  return [freshLine, content, endOfLine, secondName(symbol)];
}
