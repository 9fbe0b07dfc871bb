import { groupBy } from "../collections/group-by.js";
import { isFree, Numbering, proposeNames, take } from "../symbols/naming/distinct-names.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { SymbolTable } from "../symbols/scopes/symbol-table.js";
import type { FileLinks } from "./file-links.js";
import { sharedTablesOf } from "./find-hider.js";

/** A string on one line, which holds no names, or else a word that is not a member's name. */
const STRING_OR_WORD =
  /"(?:[^"\\\n]|\\.)*"|(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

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
function inOrderOfClaim(file: FileLinks): OutputSymbol[] {
  const locals = file.imports.map(({ local }) => local);
  const resolvedAt = ({ aliasTarget }: OutputSymbol): number =>
    Math.max(file.index, file.fileOf(aliasTarget?.file)?.index ?? 0);
  return locals.sort((a, b) => resolvedAt(a) - resolvedAt(b));
}

/** Binds the file's imports in every space of its scope, under an alias where the name is taken there or in its package. */
export function nameImports(file: FileLinks): void {
  const { node, imports } = file;
  if (imports.length === 0 || !node?.context.scope) return;
  const tables = node.context.scope.spaces;
  const shared = sharedTablesOf(node.context.scope);
  const inSight = shared.length > 0 ? [...tables, ...shared] : tables;
  const { language } = node.context;
  let words: Set<string> | undefined;
  const meetsText = (name: string): boolean =>
    language?.globals?.has(name)
      ? (words ??= new Set(file.literalText().match(STRING_OR_WORD))).has(name)
      : language?.mayBind?.(file.literalText(), name) === true;
  const tryToBind = (local: OutputSymbol): boolean => {
    const name = local.currentName;
    const isTaken = !isFree(inSight, name);
    const isBound = !isTaken && !meetsText(name);
    if (isBound) take(tables, name, local);
    if (!isBound || name !== local.wantedName) local.renameReason = isTaken ? "clash" : "capture";
    return isBound;
  };

  const hasResolver = imports[0].local.binder?.nameConflictResolver !== undefined;
  // The order counts only if some import cannot have its name.
  if (!hasResolver && imports.every(({ local }) => tryToBind(local))) return;
  const locals = inOrderOfClaim(file);
  for (const local of locals) {
    for (const table of tables) table.release(local);
    local.renameReason = undefined;
  }
  if (locals[0].binder?.nameConflictResolver) consultResolver(locals, tables);
  const numbering = new Numbering();
  for (const local of locals.filter((each) => !tryToBind(each))) {
    local.linkedName = numbering.next(file, local.currentName, (name) => isFree(inSight, name));
    take(tables, local.linkedName, local);
  }
}
