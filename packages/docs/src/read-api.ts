// Reads the public API from the declaration files that users get.
import { workspacePackages } from "@pewter-js/tooling/workspace";
import { join } from "node:path";
import ts from "typescript";

export interface Member {
  signature: string;
  doc: string;
}

export interface Export {
  name: string;
  /** Identifies it across the entry points that export it. */
  symbol: object;
  /** Its declarations, less the members of an interface or class. */
  signature: string;
  doc: string;
  members: Member[];
  /** The symbols that its declarations mention. */
  mentions: object[];
  /** The library that it is passed on from. */
  from: string | undefined;
}

export interface EntryPoint {
  specifier: string;
  exports: Export[];
}

export interface PackageApi {
  name: string;
  entryPoints: EntryPoint[];
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function print(node: ts.Node, file: ts.SourceFile): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, file)
    .replace(/^(export |declare |default )+|import\("[^"]*"\)\.|;$/g, "")
    .replace(/^( {4})+/gm, (indentation) => " ".repeat(indentation.length / 2));
}

function docOf(node: ts.Node): string {
  const comments = ts.getJSDocCommentsAndTags(node).map(({ comment }) => ts.getTextOfJSDocComment(comment));
  const advice = ts.getTextOfJSDocComment(ts.getJSDocDeprecatedTag(node)?.comment);
  if (advice !== undefined) return `Deprecated. ${advice}`;
  return (comments.at(-1) ?? "").replace(/\s*\n\s*/g, " ");
}

function hasMembers(node: ts.Node): node is ts.InterfaceDeclaration | ts.ClassDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);
}

function signatureOf(node: ts.Declaration, name: string): string {
  if (ts.isSourceFile(node)) return `namespace ${name}`;
  const text = print(node, node.getSourceFile());
  if (hasMembers(node)) return text.slice(0, text.search(/ \{\n/));
  return ts.isVariableDeclaration(node) ? `const ${text}` : text;
}

function membersOf(node: ts.Declaration): Member[] {
  const file = node.getSourceFile();
  const all: readonly ts.Node[] = hasMembers(node)
    ? node.members
    : ts.isSourceFile(node)
      ? node.statements.filter(ts.isVariableStatement)
      : [];
  return all
    .map((member) => ({ signature: print(member, file).replace(/\s*\n\s*/g, " "), doc: docOf(member) }))
    .filter(({ signature }) => !/^(#|private )/.test(signature))
    .map((member) =>
      ts.isSourceFile(node) ? { ...member, signature: member.signature.replace(/:.*/, "") } : member,
    );
}

class ApiReader {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;

  constructor(files: string[]) {
    this.#program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
    this.#checker = this.#program.getTypeChecker();
  }

  #dealias(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #mentions(node: ts.Node, found: Set<ts.Symbol>): Set<ts.Symbol> {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined;
    const symbol = name && this.#checker.getSymbolAtLocation(name);
    if (symbol) found.add(this.#dealias(symbol));
    node.forEachChild((child) => void this.#mentions(child, found));
    return found;
  }

  #read(exported: ts.Symbol): Export {
    const { name } = exported;
    const symbol = this.#dealias(exported);
    const all = symbol.declarations ?? [];
    const from = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(all[0]?.getSourceFile().fileName ?? "")?.[1];
    const declarations = from ? [] : all;
    const docs = [...declarations, ...(exported.declarations ?? []).map(({ parent }) => parent)].map(docOf);
    return {
      name,
      symbol,
      signature: declarations.map((node) => signatureOf(node, name)).join("\n"),
      doc: [...new Set(docs)].join(" ").trim(),
      members: declarations.flatMap(membersOf),
      mentions: [...declarations.reduce((found, node) => this.#mentions(node, found), new Set<ts.Symbol>())],
      from,
    };
  }

  exportsOf(path: string): Export[] {
    const file = this.#program.getSourceFile(path);
    const module = file && this.#checker.getSymbolAtLocation(file);
    const exports = module
      ? this.#checker.getExportsOfModule(module).map((symbol) => this.#read(symbol))
      : [];
    const key = ({ name }: Export): string => `${name.toLowerCase()} ${name}`;
    return exports.sort((a, b) => (key(a) < key(b) ? -1 : 1));
  }
}

/** Every public package that exports anything, with the declaration file of each entry point. */
export function publicPackages(): { name: string; entries: { specifier: string; path: string }[] }[] {
  return workspacePackages()
    .filter(({ manifest }) => !manifest.private)
    .map(({ directory, manifest: { name, exports = {} } }) => ({
      name,
      entries: Object.entries(exports)
        .filter(([subpath]) => !subpath.startsWith("./internal/"))
        .flatMap(([subpath, target]) =>
          typeof target === "string"
            ? []
            : { specifier: name + subpath.slice(1), path: join(directory, target.types) },
        ),
    }))
    .filter(({ entries }) => entries.length > 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** What every public package exports. */
export function readApi(): PackageApi[] {
  const packages = publicPackages();
  const reader = new ApiReader(packages.flatMap(({ entries }) => entries.map(({ path }) => path)));
  return packages.map(({ name, entries }) => ({
    name,
    entryPoints: entries.map(({ specifier, path }) => ({ specifier, exports: reader.exportsOf(path) })),
  }));
}
