import {
  BasicScope,
  type OutputScope,
  type OutputSymbol,
  type ShallowRef,
  shallowRef,
} from "@pewter-js/core";
import type { ClassKind } from "../names/legal-name.js";
import type { PythonSymbol } from "./python-symbol.js";

/** The top level of a file. */
export class ModuleScope extends BasicScope {
  /** The directory that absolute imports start from. */
  root = "";
  hasRelativeImports = false;
  /** Chooses the symbols of neighbouring modules that it exports again. */
  reexports: ((symbol: OutputSymbol) => boolean) | undefined = undefined;
  /** Stands for the statements that are in no declaration. */
  statements: OutputSymbol | undefined = undefined;
}

/** The body of a class. */
export class ClassScope extends BasicScope {
  /** It is a dataclass whose fields may be passed by position. */
  isPositional = false;
  /** A member has had the name of a built-in type. */
  readonly hidesBuiltin: ShallowRef<boolean> = shallowRef(false);

  constructor(
    parent: OutputScope,
    readonly owner: PythonSymbol,
    readonly kind: ClassKind,
  ) {
    super("class", parent);
  }

  override get reachesInnerScopes(): boolean {
    return false;
  }
}

/** The parameters and body of a function. */
export class FunctionScope extends BasicScope {
  /** A method's `self` or `cls`. */
  receiver: OutputSymbol | undefined = undefined;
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
