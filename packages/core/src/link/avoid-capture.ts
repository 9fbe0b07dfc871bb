// Sees to it that each name, where it is used, means what the reference meant.
import { reportError } from "../diagnostics/diagnostics.js";
import type { Spelling } from "../symbols/files/language.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { ReferenceNode } from "../references/linked-nodes.js";
import type { FileLinks } from "./file-links.js";
import { findHider } from "./find-hider.js";
import { subjectOf } from "./spell-references.js";
import { FreshNames } from "./fresh-names.js";

/** Whether code elsewhere counts on its name. */
const isPromised = (symbol: OutputSymbol): boolean => symbol.hasPublicName || symbol.lockedName !== undefined;

/** Literal text may use a name that has no refkey, and code elsewhere may use a public one. */
function canRename(symbol: OutputSymbol): boolean {
  if (symbol.ignoreNameConflict || isPromised(symbol)) return false;
  return symbol.refkeys.length > 0 || symbol.renameReason !== undefined;
}

function reportCapture(file: FileLinks, node: ReferenceNode, meant: OutputSymbol, hider: OutputSymbol): void {
  const fix =
    hider.refkeys.length === 0 && !isPromised(hider) && !hider.ignoreNameConflict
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
      else if (isPromised(hider) && canRename(head)) fresh.rename(head, head.tables);
      else if (isPromised(hider) && spelling.detour) {
        spelling.head = spelling.detour();
        if (spelling.head.renameReason) return;
        return fresh.rename(spelling.head, file.context?.scope?.spaces ?? []);
      } else return reportCapture(file, node, head, hider);
    }
  });
}
