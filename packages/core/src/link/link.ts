import { withComponentStack } from "../diagnostics/component-stack.js";
import { type Call, running } from "../running/frame.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { groupBy } from "../collections/group-by.js";
import { makeNamesDistinct, resetNames } from "../symbols/naming/distinct-names.js";
import type { SymbolRegistry } from "../symbols/contexts.js";
import { Directory } from "../symbols/files/file-contexts.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { announceNames } from "../symbols/naming/standalone-naming.js";
import type { TreeNode } from "../tree/nodes.js";
import { avoidCapture } from "./avoid-capture.js";
import { checkPaths } from "./check-paths.js";
import type { FileLinks } from "./file-links.js";
import { Hierarchy } from "./inherited-names.js";
import { nameImports } from "./name-imports.js";
import { ReferenceTexts } from "./reference-texts.js";
import { spellReferences } from "./spell-references.js";
import { type PathNode, survey, type Survey } from "./survey.js";
import { indexOf } from "../lock/lock-index.js";
import { LockedPaths } from "../lock/locked-paths.js";
import type { UpdatedLock } from "../output/lock-types.js";
import { LockPass } from "./lock-pass.js";
import { namePaths } from "./name-paths.js";
import { reportNumbers } from "./report-numbers.js";

/** The tree after the last run of the link pass. */
export interface LinkResult extends Survey {
  lock: UpdatedLock | undefined;
}

/** One run of the link pass. */
export interface LinkRun {
  /** What this run renamed, to blame if the names never settle. */
  renamed(): Call | undefined;
  /** For the last run: checks the paths and makes the late content. A run that renamed a file has none. */
  finish: (() => LinkResult) | undefined;
}

function reorderObservedDirectories(paths: PathNode[]): void {
  const observed = paths.filter(({ parent }) => parent instanceof Directory && parent.isObserved);
  for (const [parent, nodes] of groupBy(observed, (node) => node.parent)) {
    if (parent instanceof Directory) parent.reorder(nodes.map((node) => node.context));
  }
}

function forgetImports({ context }: FileLinks): void {
  for (let scope = context?.scope; scope; scope = scope.parent)
    scope.tables?.forEach((table) => (table.taken = undefined));
}

function nameEverything({ files, outside, symbols }: Survey, hierarchy: Hierarchy): void {
  const allFiles = [...files, outside];
  files.forEach(forgetImports);
  makeNamesDistinct(symbols);
  hierarchy.nameMembers();
  const texts = new ReferenceTexts();
  // Imports need the exporters' names, which are final now: only private names are changed to avoid capture.
  allFiles.forEach((file) => {
    const spellings = spellReferences(file);
    nameImports(file);
    avoidCapture(file, spellings);
    texts.add(file, spellings);
  });
  texts.finish();
}

/** Property keys are left out of naming, unless they may clash. */
function contestedKeys(registry: SymbolRegistry, hierarchy: Hierarchy): OutputSymbol[] {
  const contested = new Set([
    ...registry.keyTables.filter((table) => !table.isUncontested),
    ...hierarchy.tables,
  ]);
  return [...contested].flatMap(({ all }) => all.filter((symbol) => symbol.placedIn === undefined));
}

function finish(found: Survey, lock: LockPass | undefined): LinkResult {
  checkPaths(found.paths);
  found.late.forEach((node) => node.content());
  for (const language of new Set(found.files.map(({ context }) => context?.language)))
    language?.checkFiles?.(found.files);
  reportNumbers(found, lock !== undefined);
  return { ...found, lock: lock?.close() };
}

/**
 * Resolves every reference and gives every symbol its final name. It reads only the live tree and
 * starts from nothing, so it gives the same result however the tree came to be.
 */
export function link(root: TreeNode[], registry: SymbolRegistry, format: PrintTreeOptions): LinkRun {
  const found = survey(root, registry.symbols, format);
  const { lock: given } = registry;
  const paths = given && new LockedPaths(indexOf(given).paths, found.safeNames);
  const open = given ? found.safeNames : found.safeNames.filter(({ isIdiomatic }) => isIdiomatic);
  const moved = open.length > 0 && namePaths(open, found.paths, given?.isReset ? undefined : paths);
  if (moved) return { renamed: () => open[0].call, finish: undefined };

  const hierarchy = new Hierarchy(found.symbols);
  let keys = contestedKeys(registry, hierarchy);
  const lock = given && paths && new LockPass(given, paths, found.symbols, found.files);
  if (lock) {
    for (const file of found.files) file.lock = lock;
    // It may have made the symbols of more keys.
    keys = contestedKeys(registry, hierarchy);
  }
  found.symbols = found.symbols.concat(keys);
  const before = resetNames(found.symbols);
  lock?.pinNames();
  try {
    nameEverything(found, hierarchy);
  } catch (error) {
    throw withComponentStack(error, running.call);
  }
  announceNames(found.symbols, before);
  reorderObservedDirectories(found.paths);
  return {
    renamed: () => found.symbols.find((symbol) => symbol.linkedName !== before.get(symbol))?.call,
    finish: () => finish(found, lock),
  };
}
