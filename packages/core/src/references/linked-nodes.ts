// The nodes of the tree that the link pass works on.
import type { Call } from "../running/frame.js";
import type {
  CopyFileContext,
  SourceDirectoryContext,
  SourceFileContext,
} from "../symbols/files/file-contexts.js";
import type { Binder } from "../symbols/scopes/binder.js";
import type { Language } from "../symbols/files/language.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { Refkey } from "../keys/refkey.js";
import type { LinkedFile } from "../symbols/files/linked-file.js";
import type { FileAttributes, PrintTreeOptions } from "../output/output-types.js";
import type { SyntaxCheck } from "../output/syntax.js";
import type { TreeNode } from "../tree/nodes.js";

/** A symbol's final name. The first one of a symbol in the tree gives it its place in naming. */
export interface NameNode {
  kind: "name";
  symbol: OutputSymbol;
  format: ((name: string) => string) | undefined;
  /** A property key is named whatever its place. */
  isKey: boolean;
}

export class ReferenceNode {
  readonly kind = "reference";
  /** Set by the link pass, as are the symbol that it means and the binding that its text starts with. */
  text = "";
  target: OutputSymbol | undefined = undefined;
  head: OutputSymbol | undefined = undefined;
  /** What few have: a function that their text goes through, or after a quote the nodes that they are among. */
  extras: { format?: (text: string) => string; siblings?: TreeNode[] } | undefined = undefined;

  constructor(
    readonly refkey: Refkey,
    readonly scope: OutputScope | undefined,
    readonly position: string | undefined,
    /** The declaration that evaluates it while the file loads. */
    readonly dependent: OutputSymbol | undefined,
    readonly language: Language | undefined,
    readonly binder: Binder,
    readonly call: Call | undefined,
  ) {}
}

/** Content that is made from the results of the link pass. */
export interface LateNode {
  kind: "late";
  /** Set by the link pass. */
  file: LinkedFile | undefined;
  content(): TreeNode[];
}

export interface FileNode {
  kind: "file";
  context: SourceFileContext;
  parent: SourceDirectoryContext | undefined;
  options: PrintTreeOptions;
  attributes: FileAttributes;
  checkSyntax: SyntaxCheck | false | undefined;
  call: Call | undefined;
  children: TreeNode[];
}

export interface CopyNode {
  kind: "copy";
  context: CopyFileContext;
  parent: SourceDirectoryContext | undefined;
  call: Call | undefined;
}

export interface DirectoryNode {
  kind: "directory";
  context: SourceDirectoryContext;
  parent: SourceDirectoryContext | undefined;
  call: Call | undefined;
  children: TreeNode[];
}

declare module "../tree/nodes.js" {
  interface NodeKinds {
    name: NameNode;
    reference: ReferenceNode;
    late: LateNode;
    file: FileNode;
    copy: CopyNode;
    directory: DirectoryNode;
  }
}
