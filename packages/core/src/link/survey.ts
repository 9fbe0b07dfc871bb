import { reportError } from "../diagnostics/diagnostics.js";
import { overrideOptions } from "../print/print-text.js";
import type { SourceFileContext } from "../symbols/files/file-contexts.js";
import { OutputSymbol } from "../symbols/output-symbol.js";
import type { TreeNode } from "../tree/nodes.js";
import type { CopyNode, DirectoryNode, FileNode, LateNode } from "../references/linked-nodes.js";
import type { PrintTreeOptions, SymbolDependency } from "../output/output-types.js";
import { type TreeVisitor, walkTree } from "../references/walk.js";
import { FileLinks } from "./file-links.js";
import { SafeName } from "./safe-name.js";

export type PathNode = FileNode | CopyNode | DirectoryNode;

/** Marks a package that a file needs for a reason other than a reference. */
export class DependencyMark {
  constructor(readonly dependency: SymbolDependency) {}
}

/** What one walk over the settled tree finds, each in the order of the tree. */
export interface Survey {
  files: FileLinks[];
  /** Stands for all that is outside any file. */
  outside: FileLinks;
  paths: PathNode[];
  symbols: OutputSymbol[];
  late: LateNode[];
  safeNames: SafeName[];
}

/** Drops deleted symbols from the render's list, in place. */
function compact(registered: OutputSymbol[]): void {
  let kept = 0;
  for (let i = 0; i < registered.length; i++)
    if (!registered[i].isDeleted) registered[kept++] = registered[i];
  registered.length = kept;
}

/**
 * A package with no `Language` makes its imports as aliases, which are nowhere in the tree. Each is
 * placed before the first symbol that was made after it.
 */
function withHandMadeImports(
  placed: OutputSymbol[],
  registered: OutputSymbol[],
  run: object,
): OutputSymbol[] {
  const isHandMade = (symbol: OutputSymbol): boolean =>
    symbol.placedIn !== run && !symbol.language && symbol.isAlias;
  if (!registered.some(isHandMade)) return placed;
  const before = new Map<OutputSymbol, OutputSymbol[]>();
  const waiting: OutputSymbol[] = [];
  for (const symbol of registered) {
    if (isHandMade(symbol)) waiting.push(symbol);
    else if (symbol.placedIn === run && waiting.length > 0) before.set(symbol, waiting.splice(0));
  }
  for (const imports of before.values()) for (const symbol of imports) symbol.placedIn = run;
  return placed.flatMap((symbol) => [...(before.get(symbol) ?? []), symbol]);
}

export function survey(root: TreeNode[], registered: OutputSymbol[], format: PrintTreeOptions): Survey {
  const files: FileLinks[] = [];
  const byContext = new Map<SourceFileContext | undefined, FileLinks>();
  const outside = new FileLinks(undefined, -1, format, files, byContext);
  const found: Survey = { files, outside, paths: [], symbols: [], late: [], safeNames: [] };
  const open = [outside];
  let file = outside;

  // Names go by the order of the tree, not of creation, so that reruns leave no trace in them.
  const run = {};
  function place(symbol: OutputSymbol): void {
    if (symbol.placedIn === run || symbol.isDeleted) return;
    symbol.placedIn = run;
    found.symbols.push(symbol);
  }

  function enterFile(node: FileNode): void {
    if (file !== outside && !node.context.isExcerpt) {
      reportError(
        `${node.context.path} is inside the file ${file.path}.\nMove it out of that file.`,
        node.call,
      );
    }
    files.push(
      (file = new FileLinks(node, files.length, overrideOptions(node.options, format), files, byContext)),
    );
    byContext.set(node.context, file);
    open.push(file);
  }

  const visitor: TreeVisitor = {
    literal: undefined,
    enter(node) {
      switch (node.kind) {
        case "reference":
          file.references.push(node);
          break;
        case "name":
          node.symbol.isNamePrinted = true;
          if (!node.isKey) place(node.symbol);
          break;
        case "mark":
          if (node.value instanceof OutputSymbol && !node.value.options.propertyKey) place(node.value);
          else if (node.value instanceof DependencyMark) file.addDependency(node.value.dependency);
          else if (node.value instanceof SafeName) found.safeNames.push(node.value);
          break;
        case "late":
          node.file = file;
          found.late.push(node);
          break;
        case "file":
          enterFile(node);
          // Such a language asks for the text of every file, which would take a second walk.
          visitor.literal = node.context.language?.mayBind && [];
          if (!node.context.isExcerpt) found.paths.push(node);
          break;
        case "copy":
        case "directory":
          found.paths.push(node);
      }
    },
    leaveFile() {
      file.knownText = visitor.literal?.join("");
      visitor.literal = undefined;
      open.pop();
      file = open[open.length - 1];
    },
  };
  walkTree(root, visitor);

  compact(registered);
  found.symbols = withHandMadeImports(found.symbols, registered, run);
  registered.forEach(place);
  found.symbols.forEach((symbol) => (byContext.get(symbol.file) ?? outside).symbols.push(symbol));
  return found;
}
