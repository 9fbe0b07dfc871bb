import type { SymbolDependency } from "../../output/output-types.js";
import type { SourceFileContext } from "./file-contexts.js";
import type { OutputScope } from "../scopes/output-scope.js";
import type { OutputSymbol } from "../output-symbol.js";

/** What a reference needs imported. */
export interface ImportRequest {
  /** The module, as the import statement will name it. */
  module: string;
  /** The name that the module exports it under. */
  name: string;
  /** The symbol that is imported. Unless something is in the way, the import is bound to its name. */
  target: OutputSymbol;
  /** The reference needs it as a type only. */
  typeOnly?: boolean;
}

/** One imported name of a file. */
export interface Import extends ImportRequest {
  /** The binding in the importing file. Its name differs from the target's where an alias was needed. */
  local: OutputSymbol;
}

/** Something of another file that a barrel or a package exports again. */
export interface ExportRequest {
  /** The name that it asks for. */
  name: string;
  /** The file that it is taken from. */
  from: LinkedFile;
  /** Its declaration, or the file that it stands for if it is a whole module. */
  target: OutputSymbol | LinkedFile;
  /** Whether the exporting file needs a name for something else. */
  isTaken?(name: string): boolean;
}

/** A reference that a declaration evaluates while its file loads. */
export interface LoadTimeReference {
  /** What the language's `dependentOf` said. */
  dependent: OutputSymbol;
  /** The symbol that is meant, or for a member its outermost owner. */
  declaration: OutputSymbol;
  /** The members that lead from there to what is meant. */
  members: readonly OutputSymbol[];
  /** Whether the file declares `symbol` further down than the reference. */
  precedes(symbol: OutputSymbol): boolean;
  /** The scope that the reference is in. */
  scope: OutputScope | undefined;
  /** Where it is in the file's `flatText`, if it is printed. Asking prints the file. */
  range(): { start: number; end: number } | undefined;
  /** Reports a diagnostic at the reference. */
  report(message: string, severity: "error" | "warning"): void;
}

/** A declaration's name, or the start of a reference, in a file's `flatText`. */
export interface NamePlace {
  /** The binding that has the name. */
  symbol: OutputSymbol;
  /** Where the name starts. */
  start: number;
  /** Reports an error at the reference. A declaration has none. */
  report?(message: string): void;
}

/** A file, as one run of the link pass found it. Each run makes new ones, so they serve as keys of caches. */
export interface LinkedFile {
  /** The whole path from the root of the output. It is empty for what stands outside any file. */
  readonly path: string;
  /** The context that the file provides to its children. */
  readonly context: SourceFileContext | undefined;
  /** Every file of the render, in the order of the tree. */
  readonly allFiles: readonly LinkedFile[];
  /** The symbols that the file declares at any depth, in the order of the tree. Property keys come last, and only those with a refkey. */
  readonly symbols: readonly OutputSymbol[];
  /** The column that its lines will wrap at. */
  readonly printWidth: number;
  /** One level of its indentation. */
  readonly indent: string;
  /** Its imports, in the order of first use. */
  readonly imports: readonly Import[];
  /** The packages that its references need. */
  readonly dependencies: readonly SymbolDependency[];
  /** Its references that are evaluated while it loads, in order. */
  readonly loadTimeReferences: readonly LoadTimeReference[];
  /** For `checkFiles`: its code with no line wrapped, and without what went through a filter, such as comments' text. */
  flatText(): string;
  /** Its literal text, with a space for each name and reference. Unlike `flatText`, it does not print the file. */
  literalText(): string;
  /** For `checkFiles`: where these names are declared and referred to. If nothing refers to any, it is empty and prints nothing. */
  placesOf(names: ReadonlySet<string>): NamePlace[];
  /** The linked file that has this context. */
  fileOf(context: SourceFileContext | undefined): LinkedFile | undefined;
  /** Imports a name, once however often it is asked for, and returns its local binding. */
  addImport(request: ImportRequest): OutputSymbol;
  /** Chooses a distinct name for each of the file's re-exports. Call it once, from `spell` or `afterLink`. */
  nameExports(requests: readonly ExportRequest[]): string[];
  /** Records that the file needs a package. */
  addDependency(dependency: SymbolDependency): void;
}
