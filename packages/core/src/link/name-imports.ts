import { groupBy } from "../collections/group-by.js";
import type { Import } from "../symbols/files/linked-file.js";
import { proposeNames } from "../symbols/naming/distinct-names.js";
import { Numbering, resolveClashes } from "../symbols/naming/resolve-clashes.js";
import { isFree, take } from "../symbols/naming/symbol-claim.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { SymbolTable } from "../symbols/scopes/symbol-table.js";
import type { FileLinks } from "./file-links.js";
import { sharedTablesOf } from "./find-hider.js";
import { importClaim, type ImportSpace } from "./import-claim.js";

/** Shows a user's resolver each import together with the declarations that have its name. Only imports move. */
function consultResolver(locals: OutputSymbol[], tables: readonly SymbolTable[]): void {
  for (const [name, rivals] of groupBy(locals, (local) => local.wantedName)) {
    const declared = [...new Set(tables.flatMap((table) => table.holderOf(name) ?? []))];
    const names = declared.map((symbol) => symbol.linkedName);
    proposeNames([...declared, ...rivals]);
    declared.forEach((symbol, i) => (symbol.linkedName = names[i]));
  }
}

/** Of two imports with one name, the one that a reader of the tree would resolve first keeps it. */
function inOrderOfResolution(file: FileLinks): Import[] {
  const resolvedAt = ({ target }: Import): number =>
    Math.max(file.index, file.fileOf(target.file)?.index ?? 0);
  return file.imports.toSorted((a, b) => resolvedAt(a) - resolvedAt(b));
}

function inOrderOfModules({ imports }: FileLinks): Import[] {
  const keyOf = ({ module, name }: Import): string => `${module}\0${name}`;
  return imports.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** The names that a file's imports may have. */
class Bindings implements ImportSpace {
  readonly #inSight: readonly SymbolTable[];

  constructor(
    private readonly file: FileLinks,
    private readonly tables: readonly SymbolTable[],
  ) {
    const shared = sharedTablesOf(file.context?.scope);
    this.#inSight = shared.length > 0 ? [...tables, ...shared] : tables;
  }

  /** What a package's own module imports is a name of that package too, so the lock has a say. */
  isTaken(name: string, { target }: Import): boolean {
    const { path, lock } = this.file;
    return !isFree(this.#inSight, name) || (lock?.isExportedForOther(path, name, target) ?? false);
  }

  #meetsText(name: string): boolean {
    const { file } = this;
    const language = file.context?.language;
    return language?.globals?.has(name)
      ? file.usesWord(name)
      : language?.mayBind?.(file.literalText(), name) === true;
  }

  /** Text that has an alias cannot mean the import, since its author did not know of one. */
  isFree(name: string, entry: Import): boolean {
    const isAlias = name !== entry.local.wantedName;
    return !this.isTaken(name, entry) && !(isAlias ? this.file.usesWord(name) : this.#meetsText(name));
  }

  take(name: string, { local }: Import): void {
    local.setLinkedName(name, local.renameReason ?? "clash");
    take(this.tables, name, local);
  }

  /** Binds the import under its current name, or notes why that cannot be. */
  tryToBind(entry: Import): boolean {
    const { local } = entry;
    const name = local.currentName;
    const isTaken = this.isTaken(name, entry);
    const isBound = !isTaken && !this.#meetsText(name);
    if (isBound) take(this.tables, name, local);
    if (!isBound || name !== local.wantedName) local.renameReason = isTaken ? "clash" : "capture";
    return isBound;
  }

  release({ local }: Import): void {
    for (const table of this.tables) table.release(local);
  }
}

/** Binds the file's imports in every space of its scope, under an alias where the name is taken there or in its package. */
export function nameImports(file: FileLinks): void {
  const scope = file.context?.scope;
  if (file.imports.length === 0 || !scope) return;
  const bindings = new Bindings(file, scope.spaces);
  const { binder } = file.imports[0].local;
  // The order counts only if some import cannot have its name.
  if (!binder?.nameConflictResolver && file.imports.every((entry) => bindings.tryToBind(entry))) return;
  const imports = binder?.isIdiomatic ? inOrderOfModules(file) : inOrderOfResolution(file);
  for (const entry of imports) {
    bindings.release(entry);
    entry.local.renameReason = undefined;
  }
  const locals = imports.map(({ local }) => local);
  if (binder?.nameConflictResolver) consultResolver(locals, scope.spaces);
  const displaced = imports.filter((entry) => !bindings.tryToBind(entry));
  if (binder?.isIdiomatic) {
    const contested = new Set(displaced.map(({ local }) => local.currentName));
    const rivals = imports.filter(({ local }) => contested.has(local.currentName));
    for (const entry of rivals) bindings.release(entry);
    const claims = rivals.map((entry) => importClaim(entry, bindings));
    return resolveClashes(claims, true);
  }
  const numbering = new Numbering();
  for (const entry of displaced) {
    const name = numbering.next(file, entry.local.currentName, (each) => !bindings.isTaken(each, entry));
    bindings.take(name, entry);
  }
}
