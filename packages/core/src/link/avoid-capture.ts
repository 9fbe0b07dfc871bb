// Sees to it that each name, where it is used, means what the reference meant.
import { reportError } from "../diagnostics/diagnostics.js";
import { isFree, take } from "../symbols/naming/distinct-names.js";
import type { Spelling } from "../symbols/files/language.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { OutputDeclarationSpace, type SymbolTable } from "../symbols/scopes/symbol-table.js";
import type { ReferenceNode } from "../references/linked-nodes.js";
import type { FileLinks } from "./file-links.js";
import { findHider, sharedTablesOf } from "./find-hider.js";
import { subjectOf } from "./spell-references.js";

function scopesOf(tables: readonly SymbolTable[]): OutputScope[] {
  return tables.flatMap((table) => (table instanceof OutputDeclarationSpace ? table.scope : []));
}

/** Hands out names that neither hide nor are hidden by anything in the file, so that one pass is enough. */
class FreshNames {
  readonly #inFile: Set<string>;
  readonly #shared: SymbolTable[];
  /** For each name handed out: the scopes that bind it, and all scopes around those. */
  readonly #given = new Map<string, { binding: Set<OutputScope>; around: Set<OutputScope> }>();

  constructor(file: FileLinks) {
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

  rename(symbol: OutputSymbol, tables: readonly SymbolTable[]): void {
    const scopes = scopesOf(tables);
    let number = 2;
    while (!this.#isAvailable(`${symbol.wantedName}_${number}`, scopes)) number++;
    const name = `${symbol.wantedName}_${number}`;

    const given = this.#given.get(name) ?? { binding: new Set(), around: new Set() };
    this.#given.set(name, given);
    for (const scope of scopes) {
      given.binding.add(scope);
      for (let at: OutputScope | undefined = scope; at; at = at.parent) given.around.add(at);
    }
    for (const table of tables) table.release(symbol);
    take(tables, name, symbol);
    symbol.linkedName = name;
    symbol.renameReason = "capture";
  }
}

/** Literal text may use a name that has no refkey, and code elsewhere may use a public one. */
function canRename(symbol: OutputSymbol): boolean {
  if (symbol.ignoreNameConflict || symbol.hasPublicName) return false;
  return symbol.refkeys.length > 0 || symbol.renameReason !== undefined;
}

function reportCapture(file: FileLinks, node: ReferenceNode, meant: OutputSymbol, hider: OutputSymbol): void {
  const fix =
    hider.refkeys.length === 0 && !hider.hasPublicName && !hider.ignoreNameConflict
      ? "Give the inner one a refkey and refer to it by that, so that it can be renamed."
      : "Neither name may be changed for you, so rename one of them.";
  const inner = hider.call?.component.name;
  reportError(
    `${subjectOf(file)} refers to "${meant.currentName}", but there an inner "${hider.originalName}"` +
      `${inner ? ` of <${inner}>` : ""} hides it.\n${fix}`,
    node.call,
  );
}

/** Renames what is in the way of the file's references. `spellings` are theirs, in order. */
export function avoidCapture(file: FileLinks, spellings: Spelling[]): void {
  let fresh: FreshNames | undefined;
  spellings.forEach((spelling, i) => {
    if (typeof spelling === "string" || !("head" in spelling)) return;
    const { head, space } = spelling;
    const node = file.references[i];
    const isImport = head.isAlias && head.tables.length === 0;
    // What is not in scope at all is the language's to qualify or to report.
    if (!isImport && !head.scope?.contains(node.scope)) return;

    for (let hider; (hider = findHider(node.scope, head.currentName, space, head));) {
      fresh ??= new FreshNames(file);
      if (isImport) return fresh.rename(head, file.context?.scope?.spaces ?? []);
      if (canRename(hider)) fresh.rename(hider, hider.tables);
      else if (hider.hasPublicName && canRename(head)) fresh.rename(head, head.tables);
      else if (hider.hasPublicName && spelling.detour) {
        spelling.head = spelling.detour();
        if (spelling.head.renameReason) return;
        return fresh.rename(spelling.head, file.context?.scope?.spaces ?? []);
      } else return reportCapture(file, node, head, hider);
    }
  });
}
