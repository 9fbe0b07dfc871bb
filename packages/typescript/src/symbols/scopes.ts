import {
  onCleanup,
  OutputScope,
  type OutputScopeOptions,
  type OutputSpace,
  provideContext,
  ScopeContext,
  type SourceDirectoryContext,
  useScope,
} from "@pewter-js/core";
import type { TSOutputSymbol } from "./ts-symbol.js";
import { type ImportExtension, useStyle } from "../style/format-options.js";
import type { Style } from "../style/style.js";

/** A module, function, block or the like: a scope with a space for values and one for types. */
export class TSLexicalScope extends OutputScope {
  static override readonly declarationSpaces: readonly string[] = ["values", "types"];

  /** @internal A `var` in it belongs to the scope around it. */
  isBlock = false;
  /** @internal It holds declarations without bodies, as a `.d.ts` file does. */
  isAmbient: boolean = this.parent instanceof TSLexicalScope && this.parent.isAmbient;
  /** @internal The declarations in it that carry `merge`, by name, and how many parts each has. */
  merged: Map<string, { symbol: TSOutputSymbol; parts: number }> | undefined = undefined;

  /** @internal Its statements are those of a module, or of a namespace in one. */
  get runsAtLoad(): boolean {
    const { parent } = this;
    return !this.isAmbient && parent instanceof TSNamespaceScope && parent.runsAtLoad;
  }

  /** Its variables, functions, classes, enums and namespaces. */
  get values(): OutputSpace {
    return this.ownSpace("values");
  }

  /** Its interfaces, aliases, type parameters, classes, enums and namespaces. */
  get types(): OutputSpace {
    return this.ownSpace("types");
  }
}

/** What has members. */
export type MemberOwnerKind = "class" | "interface" | "enum" | "object";

/** The body of a class, interface, enum or object. */
export class TSMemberScope extends TSLexicalScope {
  /** @internal It is a class that extends another. */
  hasBase = false;
  /** @internal The style where the body opens, so that no member has to look it up. */
  readonly style: Style = useStyle();
  /** @internal */
  isAbstract = false;
  #hasConstructor = false;

  constructor(
    /** What kind of body it is. */
    readonly kind: MemberOwnerKind,
    parent: OutputScope | undefined,
    /** The symbol whose members it declares. */
    readonly owner: TSOutputSymbol,
  ) {
    super(kind, parent, { ownerSymbol: owner });
  }

  /** @internal Whether the running component is the first to write the class's constructor. */
  claimConstructor(): boolean {
    if (this.#hasConstructor) return false;
    onCleanup(() => (this.#hasConstructor = false));
    return (this.#hasConstructor = true);
  }
}

/** What a namespace exports. All parts of a merged namespace share it, and each has a scope of its own inside. */
export class TSNamespaceScope extends TSLexicalScope {
  constructor(
    parent: OutputScope | undefined,
    readonly namespace: TSOutputSymbol,
  ) {
    super("namespace", parent);
  }

  override get runsAtLoad(): boolean {
    return !this.namespace.isAmbient && this.parent instanceof TSLexicalScope && this.parent.runsAtLoad;
  }
}

/** A generated package. */
export class TSPackageScope extends OutputScope {
  /** @internal */
  isCommonJs = false;

  constructor(
    name: string,
    parent: OutputScope | undefined,
    /** Its version. */
    readonly version: string,
    /** Its directory, from the root of the output. */
    readonly path: string,
  ) {
    super(name, parent);
  }
}

/** The top level of a file. Its name is the file's path. */
export class TSModuleScope extends TSLexicalScope {
  /** The package that it is in. */
  readonly package: TSPackageScope | undefined = findScope(this.parent, TSPackageScope);
  /** @internal */
  directory: SourceDirectoryContext | undefined = undefined;
  /** @internal Its key in the package's `exports`. */
  publicPath: string | undefined = undefined;
  /** @internal */
  isBarrel = false;
  /** @internal For a barrel: the name of the namespace that it exports a module as, if it does. */
  namespaceOf: ((module: TSModuleScope) => string | undefined) | undefined = undefined;
  /** @internal */
  importExtension: ImportExtension = ".js";
  /** @internal */
  readonly style: Style = useStyle();

  /** @internal */
  override get runsAtLoad(): boolean {
    return !this.isAmbient;
  }

  /** @internal */
  get isCommonJs(): boolean {
    return (
      !this.isAmbient &&
      (/\.c[jt]s$/i.test(this.name) || (this.package?.isCommonJs === true && !/\.m[jt]s$/i.test(this.name)))
    );
  }
}

/** The innermost scope of a class, starting at `from`. */
export function findScope<T extends OutputScope>(
  from: OutputScope | undefined,
  Class: new (...args: never) => T,
): T | undefined {
  for (let scope = from; scope; scope = scope.parent) if (scope instanceof Class) return scope;
  return undefined;
}

/** Makes `scope` the current one for the rest of the running component. */
export function enterScope<T extends OutputScope>(scope: T): T {
  onCleanup(scope);
  provideContext(ScopeContext, scope);
  return scope;
}

export function enterLexicalScope(name: string, options?: OutputScopeOptions): TSLexicalScope {
  return enterScope(new TSLexicalScope(name, useScope(), options));
}

export function enterBlockScope(name: string, options?: OutputScopeOptions): TSLexicalScope {
  const scope = enterLexicalScope(name, options);
  scope.isBlock = true;
  return scope;
}

export function enterMemberScope(kind: MemberOwnerKind, owner: TSOutputSymbol): TSMemberScope {
  return enterScope(new TSMemberScope(kind, useScope(), owner));
}

/** Whether declarations here have no bodies. */
export function isAmbient(): boolean {
  const scope = useScope();
  return scope instanceof TSLexicalScope && scope.isAmbient;
}
