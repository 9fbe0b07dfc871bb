import { changed } from "../../reactive/observe.js";
import { ambientScheduler, Priority } from "../../running/scheduler.js";
import { makeNamesDistinct, resetNames } from "./distinct-names.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { SymbolTable } from "../scopes/symbol-table.js";

/** Tells the readers of each name that differs from the one in `before`. */
export function announceNames(symbols: readonly OutputSymbol[], before: Map<OutputSymbol, string>): void {
  symbols.forEach((symbol) => {
    if (symbol.linkedName === undefined && before.size === 0) return;
    if (symbol.currentName !== (before.get(symbol) ?? symbol.wantedName)) changed(symbol, "name");
  });
}

const waiting = new Set<SymbolTable>();

function nameWaitingTables(): void {
  const symbols = [...new Set([...waiting].flatMap((table) => table.all))];
  waiting.clear();
  const before = resetNames(symbols);
  makeNamesDistinct(symbols);
  announceNames(symbols, before);
}

/** Symbols that are made outside a render have no link pass, so their tables are named at the next flush. */
export function nameWhenIdle(tables: readonly SymbolTable[]): void {
  if (waiting.size === 0) ambientScheduler.enqueue({ runIfQueued: nameWaitingTables }, Priority.memo);
  for (const table of tables) waiting.add(table);
}
