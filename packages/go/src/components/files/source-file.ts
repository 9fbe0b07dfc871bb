import {
  afterLink,
  type Children,
  type FileProps,
  Notice,
  onCleanup,
  refuse,
  type SourceFileContext,
  useBinder,
  useContext,
  useScope,
  verbatim,
} from "@pewter-js/core";
import { fileOfKind, isGiven, perObject } from "@pewter-js/core/language";
import { checkImportPath, packageHandle } from "../../libraries/create-module.js";
import { importDeclaration } from "../../link/import-declaration.js";
import { go } from "../../link/language.js";
import { identifier, packageNameOf } from "../../names/legal-name.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { FileScope, type GoModule, ModuleContext, packageOf, PackageScope } from "../../symbols/scopes.js";
import { docOf } from "../comments.js";
import { statementsOf } from "../statement-breaks.js";
import { directoryPath, PackageNameContext } from "./directories.js";
import { useGoNamePolicy } from "../../names/name-policy.js";

/** The props of `SourceFile`. */
export interface SourceFileProps extends Omit<FileProps, "tabWidth" | "useTabs" | "insertFinalNewLine"> {
  /** Its package, where that is not its directory's: `main`, or `shop_test`. */
  package?: string;
  /** The package's doc comment. */
  doc?: Children;
  /** Goes first, as it is: a `//go:build` line, say. */
  header?: Children;
  /** A comment that goes before the package's, such as a licence. */
  headerComment?: Children;
  /** The paths of the packages that its text uses by name. They are imported whether it does or not. */
  imports?: string[];
  /** The paths of the packages that it imports as `_`, for their side effects. */
  blankImports?: string[];
}

/** The packages of each module, or of each render for those that are in none. */
const packagesOf = perObject((_owner: GoModule | object) => new Map<string, PackageScope>());

function usePackage(path: string, given: string | undefined): PackageScope {
  const module = useContext(ModuleContext);
  const directory = directoryPath(path.slice(0, path.lastIndexOf("/") + 1));
  const around = useContext(PackageNameContext);
  const name = given ?? (around?.directory === directory ? around.name : undefined);
  const known = packagesOf(module ?? useBinder() ?? {});
  const found = known.get(`${directory} ${name}`);
  if (found) return found;

  if (name !== undefined && (name === "_" || identifier(name, "x") !== name))
    refuse(`${JSON.stringify(name)} cannot be the name of a Go package.\nUse lower-case letters and digits.`);
  const source = directory === module?.directory ? module.name : directory;
  const final = name ?? (source === "" ? "main" : packageNameOf(source));
  const scope = known.get(`${directory} ${final}`) ?? new PackageScope(final, directory, module);
  if (scope.importPath !== undefined) checkImportPath(scope.importPath);
  scope.language = go;
  scope.handle ??= packageHandle(final);
  known.set(`${directory} ${name}`, scope).set(`${directory} ${final}`, scope);
  return scope;
}

/** An example is a program of its own, which imports the output as any other would. */
function examplePackage(name = "main"): PackageScope {
  const scope = new PackageScope(name, "", { name: "example", directory: "" });
  scope.language = go;
  scope.handle = packageHandle(name);
  return scope;
}

function createScope({ path, isExcerpt }: SourceFileContext, props: SourceFileProps): FileScope {
  const scope = new FileScope(
    path,
    isExcerpt ? examplePackage(props.package) : usePackage(path, props.package),
  );
  scope.hasConstraint = isGiven(props.header);
  props.blankImports?.forEach(checkImportPath);
  const { imports } = props;
  if (!imports) return scope;
  scope.textImports = new Map();
  for (const each of new Set(imports)) {
    checkImportPath(each);
    const symbol = new GoSymbol(packageNameOf(each), scope.symbols, { ignoreNameConflict: true });
    onCleanup(symbol);
    scope.textImports.set(each, symbol);
  }
  return scope;
}

function safePath(path: string): string {
  const stem = path.replace(/\.go$/, "");
  return `${useGoNamePolicy().getName(stem, "file") || stem}.go`;
}

function head(props: SourceFileProps): Children {
  const { header, headerComment, blankImports } = props;
  return [
    isGiven(header) && [header, "\n\n"],
    isGiven(headerComment) && [docOf(headerComment), "\n"],
    props.notice && [Notice, "\n\n"],
    docOf(props.doc),
    `package ${packageOf(useScope()?.file)?.packageName}\n\n`,
    afterLink((file) => importDeclaration(file, blankImports)),
  ];
}

/** A Go file. Its package clause and its imports are written for it. */
export function SourceFile(props: SourceFileProps): Children {
  return () =>
    fileOfKind(props, {
      safePath,
      filetype: "go",
      language: go,
      // The printer adds no margin and trims no line, either of which would change a raw string. `format` does both.
      tabWidth: 0,
      useTabs: false,
      // `head` prints these, in Go's order.
      header: undefined,
      notice: false,
      createScope: (context) => createScope(context, props),
      children: verbatim([() => head(props), statementsOf(props)]),
    });
}
