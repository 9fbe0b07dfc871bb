import { reportError, reportWarning } from "../diagnostics/diagnostics.js";
import { pageOf } from "../print/print-text.js";
import { transcribe, type Transcript } from "../print/transcribe.js";
import { inFrame, TOP_FRAME } from "../running/frame.js";
import type { SourceFileContext } from "../symbols/files/file-contexts.js";
import type {
  ExportRequest,
  Import,
  ImportRequest,
  LinkedFile,
  LoadTimeReference,
  NamePlace,
} from "../symbols/files/linked-file.js";
import { OutputSymbol } from "../symbols/output-symbol.js";
import type { FileNode, ReferenceNode } from "../references/linked-nodes.js";
import type { PrintTreeOptions, SymbolDependency } from "../output/output-types.js";
import { walkTree } from "../references/walk.js";
import type { LockPass } from "./lock-pass.js";
import { type NamedExport, nameExports } from "./name-exports.js";

/** A string on one line, which holds no names, or else a word that is not a member's name. */
const STRING_OR_WORD =
  /"(?:[^"\\\n]|\\.)*"|(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** The local name of an import. It is in no table and no render's registry: it lasts for one link pass. */
class ImportBinding extends OutputSymbol {}

/** What one run of the link pass learns about a file. */
export class FileLinks implements LinkedFile {
  readonly context: SourceFileContext | undefined;
  readonly path: string;
  readonly printWidth: number;
  readonly indent: string;
  readonly symbols: OutputSymbol[] = [];
  readonly references: ReferenceNode[] = [];
  readonly imports: Import[] = [];
  readonly loadTimeReferences: LoadTimeReference[] = [];
  exports: readonly NamedExport[] = [];
  lock: LockPass | undefined = undefined;
  /** Its `literalText`, once that has been gathered. */
  knownText: string | undefined;
  #transcript: Transcript | undefined;
  #order: Map<object, number> | undefined;
  #words: Set<string> | undefined;
  /** By name, and then by module if more than one has that name. */
  #importsByName: Map<string, Import | Map<string, Import>> | undefined;
  #dependencies: Map<string, SymbolDependency> | undefined;

  constructor(
    readonly node: FileNode | undefined,
    /** Its place among `allFiles`. */
    readonly index: number,
    format: PrintTreeOptions,
    readonly allFiles: FileLinks[],
    private readonly byContext: Map<SourceFileContext | undefined, FileLinks>,
  ) {
    ({ printWidth: this.printWidth, indent: this.indent } = pageOf(format));
    this.context = node?.context;
    this.path = this.context?.path ?? "";
  }

  get dependencies(): SymbolDependency[] {
    return this.#dependencies ? [...this.#dependencies.values()] : [];
  }

  fileOf(context: SourceFileContext | undefined): FileLinks | undefined {
    return this.byContext.get(context);
  }

  #transcribed(): Transcript {
    return (this.#transcript ??= transcribe(this.node?.children ?? []));
  }

  flatText(): string {
    return this.#transcribed().text;
  }

  literalText(): string {
    if (this.knownText === undefined) {
      const literal: string[] = [];
      walkTree(this.node?.children ?? [], { literal });
      this.knownText = literal.join("");
    }
    return this.knownText;
  }

  /** Whether its literal text has `name`, other than in a string or as a member's name. */
  usesWord(name: string): boolean {
    return (this.#words ??= new Set(this.literalText().match(STRING_OR_WORD))).has(name);
  }

  placesOf(names: ReadonlySet<string>): NamePlace[] {
    if (!this.references.some(({ head }) => head && names.has(head.currentName))) return [];
    return [...transcribe(this.node?.children ?? [], () => true).offsets].flatMap(
      ([node, start]): NamePlace[] => {
        const symbol = node.kind === "name" ? node.symbol : node.head;
        if (!symbol || !names.has(symbol.currentName)) return [];
        if (node.kind === "name") return [{ symbol, start }];
        return [{ symbol, start, report: (message) => reportError(message, node.call) }];
      },
    );
  }

  /** The place of each reference, and of each symbol's first name. */
  #placeOf(subject: ReferenceNode | OutputSymbol): number {
    if (!this.#order) {
      const order = (this.#order = new Map<object, number>());
      walkTree(this.node?.children ?? [], {
        enter(node) {
          const key = node.kind === "name" ? node.symbol : node.kind === "reference" && node;
          if (key && !order.has(key)) order.set(key, order.size);
        },
      });
    }
    return this.#order.get(subject) ?? NaN;
  }

  addLoadTimeReference(
    node: ReferenceNode,
    dependent: OutputSymbol,
    declaration: OutputSymbol,
    members: readonly OutputSymbol[],
  ): void {
    this.loadTimeReferences.push({
      dependent,
      declaration,
      members,
      precedes: (symbol) => this.#placeOf(node) < this.#placeOf(symbol),
      scope: node.scope,
      range: () => {
        const start = this.#transcribed().offsets.get(node);
        return start === undefined ? undefined : { start, end: start + node.text.length };
      },
      report: (message, severity) => (severity === "error" ? reportError : reportWarning)(message, node.call),
    });
  }

  #createImport({ module, name, target, typeOnly = false }: ImportRequest): Import {
    const { context: file } = this;
    const options = { aliasTarget: target, binder: target.binder, language: file?.language, file };
    // As in Alloy, an import from a later file asks for the target's final name, and others for its first choice.
    const isLater = target.linkedName !== undefined && (this.fileOf(target.file)?.index ?? -1) > this.index;
    const wanted = isLater || target.binder?.isIdiomatic ? target.currentName : target.wantedName;
    const local = inFrame(TOP_FRAME, () => new ImportBinding(wanted, undefined, options));
    const entry = { module, name, target, typeOnly, local };
    this.imports.push(entry);
    return entry;
  }

  addImport(request: ImportRequest): OutputSymbol {
    const { module, name } = request;
    const byName = (this.#importsByName ??= new Map<string, Import | Map<string, Import>>());
    const known = byName.get(name);
    let entry = known instanceof Map ? known.get(module) : known?.module === module ? known : undefined;
    if (!entry) {
      entry = this.#createImport(request);
      const byModule = known instanceof Map ? known : known && new Map([[known.module, known]]);
      byName.set(name, byModule?.set(module, entry) ?? entry);
    }
    entry.typeOnly &&= request.typeOnly ?? false;
    return entry.local;
  }

  nameExports(requests: readonly ExportRequest[]): string[] {
    this.exports = nameExports(this, requests, this.lock);
    return this.exports.map(({ name }) => name);
  }

  addDependency(dependency: SymbolDependency): void {
    const { kind = "dependencies", name, version } = dependency;
    (this.#dependencies ??= new Map()).set(`${kind}\0${name}\0${version}`, dependency);
  }
}
