import { BasicScope, type OutputScope, type OutputSpace, type OutputSymbol } from "@pewter-js/core";
import type { ClassKind } from "../names/legal-name.js";
import type { PythonSymbol } from "./python-symbol.js";

/** How a module imports and is imported. */
interface ModuleOptions {
  /** The directory that absolute imports start from. */
  root: string;
  hasRelativeImports: boolean;
  /** Whether it exports the symbols of neighbouring modules again, or which. */
  reexport: boolean | ((symbol: OutputSymbol) => boolean) | undefined;
  /** Whether it exports neighbouring modules and packages themselves, or which. */
  namespaces: boolean | ((path: string) => boolean) | undefined;
}

/** The top level of a file. */
export class ModuleScope extends BasicScope {
  /** The parts of its path from where imports start, without the extension. */
  readonly parts: readonly string[];
  /** Its absolute name, once that is known to be one that Python can import. */
  importedAs: string | undefined = undefined;
  /** It declares a pydantic model. */
  hasModels = false;
  /** Stands for the statements that are in no declaration, once one of them refers to something. */
  statements: OutputSymbol | undefined = undefined;

  constructor(
    path: string,
    parent: OutputScope | undefined,
    readonly settings: ModuleOptions,
  ) {
    super(path, parent);
    const fromRoot = path.startsWith(settings.root) ? path.slice(settings.root.length) : path;
    this.parts = fromRoot.replace(/^src\/|\.pyi?$/g, "").split("/");
  }
}

/** The body of a class. */
export class ClassScope extends BasicScope {
  /** It is a named tuple, or a dataclass whose fields may be passed by position. */
  isPositional = false;
  /** It is a pydantic model that takes a renamed field by its wire name alone. */
  isAliasOnly = false;
  /** How many pydantic models are declared directly in it. Their annotations see its names. */
  innerModels = 0;
  /** A member is its owner's, and also a name of the body, where it hides others. */
  readonly spacesOfMembers: readonly OutputSpace[];

  constructor(
    parent: OutputScope,
    readonly owner: PythonSymbol,
    readonly kind: ClassKind,
  ) {
    super("class", parent);
    this.spacesOfMembers = [owner.memberSpaces[0], this.symbols];
  }

  override keyNamed(name: string): OutputSymbol | undefined {
    return this.owner.plainFields?.get(name)?.symbol;
  }

  override get reachesInnerScopes(): boolean {
    return this.innerModels > 0;
  }
}

/** The parameters and body of a function. */
export class FunctionScope extends BasicScope {
  /** The function that it is of. */
  owner: OutputSymbol | undefined = undefined;
  /** A method's `self` or `cls`. */
  receiver: OutputSymbol | undefined = undefined;
  /** The parameters that its body knows by name whatever the data holds, such as `self` and `*args`. */
  readonly fixed: OutputSymbol[] = [];
}

/** The function around `scope` that is in no other. Code that has none runs while its module loads. */
export function outermostFunction(scope: OutputScope | undefined): FunctionScope | undefined {
  let found: FunctionScope | undefined;
  for (let at = scope; at; at = at.parent) if (at instanceof FunctionScope) found = at;
  return found;
}

/** The innermost class around `scope`. */
export function enclosingClass(scope: OutputScope | undefined): ClassScope | undefined {
  for (let at = scope; at; at = at.parent) if (at instanceof ClassScope) return at;
  return undefined;
}
