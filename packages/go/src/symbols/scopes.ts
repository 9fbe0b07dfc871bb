import {
  BasicScope,
  type ContextKey,
  onCleanup,
  type OutputScope,
  type OutputSymbol,
  type SourceFileContext,
  track,
  TrackOpTypes,
  trigger,
  TriggerOpTypes,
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
  /** What readers of a type subscribe to, by its name. */
  readonly #changes = {};
  readonly #types = new Map<string, OutputSymbol>();

  constructor(
    readonly packageName: string,
    readonly directory: string,
    readonly module: GoModule | undefined,
  ) {
    super(packageName, undefined);
  }

  /** The type that text means by `name`. Reactive. */
  typeNamed(name: string): OutputSymbol | undefined {
    track(this.#changes, TrackOpTypes.GET, name);
    return this.#types.get(name);
  }

  /** Lets text find a type by its name, unless another has that, for as long as the running component lives. */
  listType(name: string, type: OutputSymbol): void {
    if (this.#types.has(name)) return;
    this.#types.set(name, type);
    trigger(this.#changes, TriggerOpTypes.SET, name);
    onCleanup(() => {
      this.#types.delete(name);
      trigger(this.#changes, TriggerOpTypes.SET, name);
    });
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
  textImports: Map<string, OutputSymbol> | undefined = undefined;
  /** It has a build constraint, so it need not be built with its neighbours. */
  hasConstraint = false;

  constructor(
    path: string,
    readonly home: PackageScope,
  ) {
    super(path, home);
  }
}

/** A function's body, a block in one, or the value of a package's variable. */
export class BlockScope extends BasicScope {
  /** Around a method: its own type parameters, by those of its type. */
  standIns: Map<OutputSymbol, OutputSymbol> | undefined = undefined;

  /** The package's function, variable or constant that it is part of. */
  readonly partOf: OutputSymbol | undefined;

  constructor(parent: OutputScope, partOf?: OutputSymbol) {
    super("block", parent);
    this.partOf = partOf ?? (parent instanceof BlockScope ? parent.partOf : undefined);
  }
}

/** The package of a file, if it is a Go file. */
export function packageOf(file: SourceFileContext | undefined): PackageScope | undefined {
  return file?.scope instanceof FileScope ? file.scope.home : undefined;
}
