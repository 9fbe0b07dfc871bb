import { otherNamesOf } from "../symbols/naming/alternatives.js";
import type { Claim } from "../symbols/naming/claim.js";
import { isPublic, isTopLevel } from "../symbols/naming/public-names.js";
import { qualifiersOfFile } from "../symbols/naming/qualifiers.js";
import { isFree, isRetired, SymbolClaim, take } from "../symbols/naming/symbol-claim.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";
import { OutputDeclarationSpace, type SymbolTable } from "../symbols/scopes/symbol-table.js";
import type { FileLinks } from "./file-links.js";
import { findHider, sharedTablesOf } from "./find-hider.js";
import { importClaim } from "./import-claim.js";

function scopesOf(tables: readonly SymbolTable[]): OutputScope[] {
  return tables.flatMap((table) => (table instanceof OutputDeclarationSpace ? table.scope : []));
}

const ANY_NAME = { isFree: () => true, take: () => {} };

/** Hands out names that neither hide nor are hidden by anything in the file, so that one pass is enough. */
export class FreshNames {
  readonly #inFile: Set<string>;
  readonly #shared: SymbolTable[];
  /** For each name handed out: the scopes that bind it, and all scopes around those. */
  readonly #given = new Map<string, { binding: Set<OutputScope>; around: Set<OutputScope> }>();

  constructor(private readonly file: FileLinks) {
    const bindings = [...file.symbols, ...file.imports.map(({ local }) => local)];
    this.#inFile = new Set(bindings.map((symbol) => symbol.currentName));
    this.#shared = sharedTablesOf(file.context?.scope);
  }

  #isAvailable(name: string, scopes: OutputScope[]): boolean {
    if (this.#inFile.has(name) || !isFree(this.#shared, name)) return false;
    const given = this.#given.get(name);
    if (!given) return true;
    return scopes.every((scope) => {
      for (let at = scope.parent; at; at = at.parent) if (given.binding.has(at)) return false;
      return !given.around.has(scope);
    });
  }

  /** An import is named for its module, and what is declared for its file or for being local. A public name stays nearly itself. */
  #otherNamesOf(symbol: OutputSymbol): string[] {
    const isIdiomatic = symbol.binder?.isIdiomatic ?? false;
    const entry = symbol.isAlias ? this.file.imports.find(({ local }) => local === symbol) : undefined;
    if (entry && !isIdiomatic) return [];
    if (!entry && isIdiomatic && isPublic(symbol)) return [`${symbol.currentName}_`];
    const qualifiers = symbol.file && isTopLevel(symbol) ? qualifiersOfFile(symbol.file) : ["local"];
    const claim: Claim = entry ? importClaim(entry, ANY_NAME) : new SymbolClaim(symbol, qualifiers);
    return otherNamesOf(claim, [], isIdiomatic);
  }

  /** Unlike a numbered name, a word may be in the file's text already, or be a field that has no symbol. */
  #isUnused(name: string, symbol: OutputSymbol): boolean {
    const { file } = this;
    if (file.usesWord(name) || symbol.language?.isReserved?.(name, symbol)) return false;
    if (!symbol.isAlias && !isTopLevel(symbol)) return true;
    return !file.references.some(({ scope }) => findHider(scope, name, undefined));
  }

  rename(symbol: OutputSymbol, tables: readonly SymbolTable[]): void {
    const scopes = scopesOf(tables);
    const isAvailable = (name: string): boolean =>
      this.#isAvailable(name, scopes) && !isRetired(symbol, name);
    const word = this.#otherNamesOf(symbol).find((each) => isAvailable(each) && this.#isUnused(each, symbol));
    let number = 2;
    while (word === undefined && !isAvailable(`${symbol.wantedName}_${number}`)) number++;
    const name = word ?? `${symbol.wantedName}_${number}`;

    const given = this.#given.get(name) ?? { binding: new Set(), around: new Set() };
    this.#given.set(name, given);
    for (const scope of scopes) {
      given.binding.add(scope);
      for (let at: OutputScope | undefined = scope; at; at = at.parent) given.around.add(at);
    }
    for (const table of tables) table.release(symbol);
    take(tables, name, symbol);
    symbol.setLinkedName(name, "capture", word === undefined);
  }
}
