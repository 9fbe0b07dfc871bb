// Which names are part of the output's API. A language may say so itself, in its `naming`.
import type { OutputSymbol } from "../output-symbol.js";

/** Whether the symbol is declared in its file's outermost scope, or in one that files share. */
export function isTopLevel({ scope, file }: OutputSymbol): boolean {
  return scope !== undefined && file !== undefined && (scope.file !== file || scope.parent?.file !== file);
}

/** The symbol through which other code reaches this one. */
export function ownerOf(symbol: OutputSymbol): OutputSymbol | undefined {
  return symbol.language?.naming?.ownerOf?.(symbol) ?? symbol.ownerSymbol;
}

/** Whether other code may use the symbol, provided that it can reach its owner. */
export function isVisible(symbol: OutputSymbol): boolean {
  if (symbol.isAlias || symbol.tables.length === 0 || !symbol.file || symbol.file.isExcerpt) return false;
  return symbol.language?.naming?.isPublic?.(symbol) ?? true;
}

/** Whether code outside the output can use the symbol by its name. */
export function isPublic(symbol: OutputSymbol): boolean {
  if (!isVisible(symbol)) return false;
  const owner = ownerOf(symbol);
  return owner ? isPublic(owner) : isTopLevel(symbol);
}

/** What tells the symbol from another sort of thing that was given the same name, such as a type from a function. */
export function kindOf(symbol: OutputSymbol): string | undefined {
  const naming = symbol.language?.naming;
  if (naming?.kindOf) return naming.kindOf(symbol);
  const { scope, tables } = symbol;
  return scope?.spaces.length === 1 ? undefined : tables.at(-1)?.key;
}

/** The symbol's name after those of its owners, as in `Pet.name`. */
export function dottedNameOf(symbol: OutputSymbol): string {
  const owner = ownerOf(symbol);
  return owner ? `${dottedNameOf(owner)}.${symbol.currentName}` : symbol.currentName;
}

/** A field's key in data, or undefined for anything else. A property key is its own. */
export function wireKeyOf(symbol: OutputSymbol): string | undefined {
  return symbol.options.propertyKey ? symbol.currentName : symbol.language?.wireNameOf?.(symbol);
}
