import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { CommentSyntax, SyntaxCheck } from "./syntax.js";
import type { UpdatedLock } from "./lock-types.js";

/** How text is laid out. */
export interface PrintTreeOptions {
  /** The column that lines wrap at. Defaults to 80. */
  printWidth?: number;
  /** Indent with tabs. Defaults to false. */
  useTabs?: boolean;
  /** The columns in one level of indentation. Defaults to 2. */
  tabWidth?: number;
  /** End each file with a line break. Defaults to true. */
  insertFinalNewLine?: boolean;
  /** The line ending. Defaults to `"lf"`. */
  endOfLine?: "lf" | "crlf";
}

/** A package that generated code needs when it uses a symbol. */
export interface SymbolDependency {
  /** The package's name. */
  name: string;
  /** The range of versions that will do. */
  version: string;
  /** The section that it is listed under. Defaults to `"dependencies"`. */
  kind?: string;
}

/** How `writeOutput` treats a file. */
export interface FileAttributes {
  /** Write the file only if it does not exist. After that it is the user's. */
  writeOnce?: boolean;
  /** Make the file executable. */
  executable?: boolean;
  /** Its comments, where its extension does not tell them. */
  comments?: CommentSyntax;
  /** Set by `Embed`: the contents go under this hook, in a hand-written file. */
  embed?: EmbedTarget;
  /** Set by `UpdateFile` and `AppendFile`: the text they started from, or null if there was no file. */
  basedOn?: string | null;
}

/** The place in a hand-written file that an `Embed` fills. */
export interface EmbedTarget {
  /** The name in the file's `pewter: HOOK` comment. */
  hook: string;
  /** The file's encoding, where it is not UTF-8 and has no byte-order mark. */
  encoding?: string;
}

/** A generated file. */
export interface ContentOutputFile extends FileAttributes {
  kind: "file";
  /** The whole path from the root of the output. */
  path: string;
  /** The `filetype` of its `SourceFile`. */
  filetype: string;
  /** The file's text. */
  contents: string;
  /** The packages that its references need, if any. */
  dependencies?: SymbolDependency[];
  /** For a file with `safeName`: its `path` prop. It is not enumerable. */
  readonly givenName?: string;
  /** Its language's parser, or false if its `checkSyntax` prop is. It is not enumerable. */
  readonly checkSyntax?: SyntaxCheck | false;
}

/** A file that is copied when the output is written. */
export interface CopyOutputFile {
  kind: "file";
  /** The whole path from the root of the output. */
  path: string;
  /** The file to copy. */
  sourcePath: string;
}

/** A file of the output. */
export type OutputFile = ContentOutputFile | CopyOutputFile;

/** A directory of the output. */
export interface OutputDirectory {
  kind: "directory";
  /** The whole path from the root of the output. */
  path: string;
  /** Its files and directories, in the order of the tree. */
  contents: (OutputDirectory | OutputFile)[];
}

/** The root directory of a render. Its entries can also be indexed and iterated on it directly. */
export interface RenderOutput extends OutputDirectory, Iterable<OutputDirectory | OutputFile> {
  readonly [index: number]: (OutputDirectory | OutputFile) & { contents?: unknown };
  /** The number of entries. */
  readonly length: number;
  /** The render's warnings, and under `errors: "report"` its errors. */
  readonly diagnostics: readonly Diagnostic[];
  /** If the render was given a lock: the next one, and how the public names have changed. */
  readonly lock?: UpdatedLock;
}
