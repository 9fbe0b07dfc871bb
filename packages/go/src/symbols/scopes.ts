import {
  BasicScope,
  type ContextKey,
  type OutputScope,
  type OutputSymbol,
  shallowReactive,
  type SourceFileContext,
} from "@pewter-js/core";

/** A module that is being generated. */
export interface GoModule {
  /** Its module path. */
  name: string;
  /** Its directory from the root of the output, with no slash at the end. The root itself is empty. */
  directory: string;
}

export const ModuleContext: ContextKey<GoModule | undefined> = { default: undefined };

/** The one scope of all files in a directory. */
export class PackageScope extends BasicScope {
  /** What its importers bind. */
  handle: OutputSymbol | undefined = undefined;
  /** Its types by their names, for code that names one in text. */
  readonly types: Map<string, OutputSymbol> = shallowReactive(new Map());

  constructor(
    readonly packageName: string,
    readonly directory: string,
    readonly module: GoModule | undefined,
  ) {
    super(packageName, undefined);
  }

  /** What other packages import it as. Outside a module, they cannot. */
  get importPath(): string | undefined {
    const { module, directory } = this;
    if (!module || directory === module.directory) return module?.name;
    return `${module.name}/${directory.slice(module.directory.length).replace(/^\//, "")}`;
  }
}

/** The top level of a file. It holds only imports, since declarations are the package's. */
export class FileScope extends BasicScope {
  /** The packages that its text uses by name, by their paths. */
  readonly textImports = new Map<string, OutputSymbol>();
  /** It has a build constraint, so it need not be built with its neighbours. */
  hasConstraint = false;

  constructor(
    path: string,
    readonly home: PackageScope,
  ) {
    super(path, home);
  }
}

/** A function's body, or a block in one. */
export class BlockScope extends BasicScope {
  /** Around a method: its own type parameters, by those of its type. */
  standIns: Map<OutputSymbol, OutputSymbol> | undefined = undefined;

  constructor(parent: OutputScope) {
    super("block", parent);
  }
}

/** The package of a file, if it is a Go file. */
export function packageOf(file: SourceFileContext | undefined): PackageScope | undefined {
  return file?.scope instanceof FileScope ? file.scope.home : undefined;
}
