import {
  afterLink,
  type Children,
  type ContextKey,
  type DependencyMerger,
  gatherDependencies,
  type LinkedFile,
  provideContext,
  refuse,
  SourceDirectory,
  SourceDirectoryContext,
  SourceFile,
  type SymbolDependency,
  useContext,
  useScope,
} from "@pewter-js/core";
import { relativePath } from "@pewter-js/core/language";
import { dirname, join } from "pathe";
import { type DependencyKind, type ExternalPackage, PACKAGE_NAME } from "../../libraries/create-package.js";
import { graphOf } from "../../link/module-graph.js";
import { compiledPath, isDeclarationFile } from "../../link/specifier.js";
import { enterScope, findScope, type TSModuleScope, TSPackageScope } from "../../symbols/scopes.js";
import { useStyle } from "../../style/format-options.js";
import { withShortLists } from "../prettier/arrays.js";

/** Where a package's export leads, by condition. */
export interface ExportConditions {
  [condition: string]: string | ExportConditions;
}

/** The props of `PackageJsonFile`. */
export interface PackageJsonFileProps {
  /** The package's name. */
  name: string;
  /** Its version. */
  version: string;
  /** Its description. */
  description?: string;
  /** Its license. */
  license?: string;
  /** Its author. */
  author?: string;
  /** Its home page. */
  homepage?: string;
  /** Its repository. */
  repository?: string | { type: string; url: string };
  /** Its keywords. */
  keywords?: string[];
  /** Defaults to `"module"`. */
  type?: "module" | "commonjs";
  /** Dependencies besides those that references add. */
  dependencies?: Record<string, string>;
  /** Development dependencies besides those that references add. */
  devDependencies?: Record<string, string>;
  /** Peer dependencies besides those that references add. */
  peerDependencies?: Record<string, string>;
  /** Its scripts. */
  scripts?: Record<string, string>;
  /** Exports besides the files that have `export`. */
  exports?: string | ExportConditions;
  /** Changes the range or the section of packages that references add. */
  packages?: readonly (readonly [ExternalPackage, { version?: string; kind?: DependencyKind }])[];
  /** Chooses the range where two are needed that no version meets. Without it, that is an error. */
  mergeDependencies?: DependencyMerger;
}

/** The package that a component is in. */
export interface PackageContext {
  /** Its scope, which has its name, version and path. */
  scope: TSPackageScope;
}

/** The package that the running component is in, if any. */
export function usePackage(): PackageContext | undefined {
  const scope = findScope(useScope(), TSPackageScope);
  return scope && { scope };
}

const OutDirContext: ContextKey<string> = { default: "dist" };

/** `path` from `directory`. Both are normalized, and from the root of the output. */
const pathFrom = (directory: string, path: string): string => relativePath(join(directory, "file"), path);

/** The deepest directory that holds all of the package's sources. The compiler mirrors it in `outDir`. */
function sourceRoot(pkg: TSPackageScope, modules: TSModuleScope[]): string {
  let root: string | undefined;
  const file = join(pkg.path, "file");
  for (const module of modules) {
    const path = relativePath(file, module.name);
    root ??= dirname(path);
    while (root !== "." && !path.startsWith(`${root}/`)) root = dirname(root);
    if (root === ".") break;
  }
  return root ?? ".";
}

function exportsOf(
  given: PackageJsonFileProps["exports"],
  pkg: TSPackageScope | undefined,
  file: LinkedFile,
): PackageJsonFileProps["exports"] {
  const modules = pkg ? graphOf(file).modulesOf(pkg) : [];
  const exported = modules.filter((module) => module.publicPath !== undefined);
  if (!pkg || exported.length === 0) return given;
  const isByPath = typeof given === "object" && Object.keys(given).every((key) => key.startsWith("."));
  const exports: ExportConditions = isByPath ? { ...given } : given === undefined ? {} : { ".": given };
  const root = sourceRoot(pkg, modules);
  const owners = new Map<string, string>();
  for (const { name, publicPath = "." } of exported) {
    const rival = owners.get(publicPath);
    if (rival)
      refuse(`${rival} and ${name} are both exported as "${publicPath}".\nGive each its own \`export\`.`);
    owners.set(publicPath, name);
    const source = pathFrom(pkg.path, name);
    // The compiler does not copy a declaration file.
    exports[publicPath] = isDeclarationFile(name)
      ? { types: `./${source}` }
      : `./${join(useContext(OutDirContext) ?? "", compiledPath(pathFrom(root, source)))}`;
  }
  return exports;
}

function dependenciesOf(
  props: PackageJsonFileProps,
  pkg: TSPackageScope | undefined,
  file: LinkedFile,
): SymbolDependency[] {
  const listed = (["dependencies", "devDependencies", "peerDependencies"] as const).flatMap((kind) =>
    Object.entries(props[kind] ?? {}).map(([name, version]) => ({ kind, name, version })),
  );
  const overrides = new Map(
    props.packages?.map(([external, override]) => [external[PACKAGE_NAME], override]),
  );
  const files = pkg
    ? graphOf(file)
        .modulesOf(pkg)
        .flatMap((module) => file.fileOf(module.file) ?? [])
    : [];
  const used = files
    .flatMap(({ dependencies }) => dependencies)
    .map((need) => {
      const { version = need.version, kind = need.kind } = overrides.get(need.name) ?? {};
      return { name: need.name, version, kind };
    });
  const needsCompiler =
    pkg && !props.devDependencies?.typescript && !used.some(({ name }) => name === "typescript");
  return [
    ...listed,
    ...(needsCompiler ? [{ kind: "devDependencies", name: "typescript", version: "^5.5.2" }] : []),
    ...used,
  ];
}

function jsonFile(path: string, build: (file: LinkedFile) => object): Children {
  // Prettier writes a package.json as `JSON.stringify` does.
  const isPrettier = useStyle().isPrettier && path !== "package.json";
  const content = afterLink((file) => {
    const text = JSON.stringify(build(file), undefined, 2);
    return isPrettier ? withShortLists(text) : text;
  });
  return <SourceFile path={path} filetype="json" children={content} />;
}

/** A `package.json`. In a `PackageDirectory` it lists the packages that are used and the files that are exported. */
export function PackageJsonFile(props: PackageJsonFileProps): Children {
  const pkg = usePackage()?.scope;
  return jsonFile("package.json", (file) => {
    const {
      name,
      version,
      author,
      description,
      license,
      homepage,
      repository,
      keywords,
      type = "module",
      scripts,
    } = props;
    const { dependencies, devDependencies, ...otherKinds } = gatherDependencies(
      dependenciesOf(props, pkg, file),
      props.mergeDependencies,
    );
    return {
      ...{ name, version, author, description, license, homepage, repository, keywords, type, dependencies },
      devDependencies,
      ...otherKinds,
      scripts,
      exports: exportsOf(props.exports, pkg, file),
    };
  });
}

/** The props of `TSConfigJson`. */
export interface TSConfigJsonProps {
  /** Where the compiler writes. Defaults to `dist`. */
  outDir?: string;
}

/** The `tsconfig.json` of the package that it is in. `PackageDirectory` has one already. */
export function TSConfigJson(props: TSConfigJsonProps): Children {
  const pkg =
    usePackage()?.scope ?? refuse("<TSConfigJson> is outside its parent.\nPut it in a <PackageDirectory>.");
  return jsonFile("tsconfig.json", (file) => {
    const { outDir = "dist" } = props;
    const modules = graphOf(file).modulesOf(pkg);
    const root = sourceRoot(pkg, modules);
    const extensions = new Set(modules.map(({ name }) => name.slice(name.lastIndexOf("."))));
    return {
      compilerOptions: {
        ...{
          target: "esnext",
          module: "nodenext",
          strict: true,
          declaration: true,
          sourceMap: true,
          declarationMap: true,
          outDir,
        },
        // TypeScript 6 no longer works this out.
        rootDir: root === "." ? undefined : root,
        jsx: extensions.has(".tsx") ? "react-jsx" : undefined,
        rewriteRelativeImportExtensions:
          modules.some((module) => module.importExtension === ".ts") || undefined,
      },
      include: [...extensions].sort().map((extension) => `${root}/**/*${extension}`),
      exclude: ["node_modules", outDir],
    };
  });
}

/** The props of `PackageDirectory`. */
export interface PackageDirectoryProps extends PackageJsonFileProps {
  /** Its path from the directory around it. Defaults to `.`. */
  path?: string;
  /** The props of its `tsconfig.json`. */
  tsConfig?: TSConfigJsonProps;
  children?: Children;
}

/** A package, with its `package.json` and `tsconfig.json`. Other packages import from it by name. */
export function PackageDirectory(props: PackageDirectoryProps): Children {
  function contents(): Children {
    const path = useContext(SourceDirectoryContext)?.path ?? ".";
    const outDir = props.tsConfig?.outDir ?? "dist";
    enterScope(new TSPackageScope(props.name, useScope(), props.version, path)).isCommonJs =
      props.type === "commonjs";
    provideContext(OutDirContext, outDir);
    return [PackageJsonFile(props), <TSConfigJson outDir={outDir} />, () => props.children];
  }
  return <SourceDirectory path={props.path ?? "."} children={contents} />;
}
