import { computed, type Ref } from "@vue/reactivity";
import { provideContext } from "../../running/context.js";
import { currentFrame, inFrame } from "../../running/frame.js";
import { changed, observe } from "../../reactive/observe.js";
import { untrack } from "../../running/untrack.js";
import { BinderContext, useBinder, useScope } from "../contexts.js";
import { isLibrarySymbolReference, TO_SYMBOL } from "../library-symbol.js";
import type { OutputScope } from "./output-scope.js";
import type { OutputSymbol } from "../output-symbol.js";
import { type Refkey, type Refkeyable, toRefkey } from "../../keys/refkey.js";
import { type ResolutionResult, type ResolveOptions, resolveFrom, resolveKey } from "./resolution.js";

/**
 * Proposes names for the symbols that want the same `name`, by assigning to their `name`. In a scope, it is also
 * called for a lone symbol. For a barrel or a package, it is called with the declarations that are exported under
 * one name, and what it assigns holds for that export alone. What it leaves equal is told apart as usual.
 */
export interface NameConflictResolver {
  (name: string, symbols: OutputSymbol[]): void;
}

/** Options of a binder. */
export interface BinderOptions {
  /** Has the first say where names clash. */
  nameConflictResolver?: NameConflictResolver;
  /** As `Output`'s prop. */
  idiomatic?: boolean;
}

/** Knows which symbol each refkey means. */
export class Binder {
  /** Has the first say where names clash. */
  readonly nameConflictResolver: NameConflictResolver | undefined;
  /** Whether its `Output` is `idiomatic`. */
  readonly isIdiomatic: boolean;
  readonly #symbols = new Map<Refkey, OutputSymbol>();
  /** For a refkey that is declared more than once, the symbols after the first. */
  readonly #rivals = new Map<Refkey, Set<OutputSymbol>>();
  readonly #aliases = new Map<Refkey, Refkey[]>();

  constructor(options?: BinderOptions) {
    this.nameConflictResolver = options?.nameConflictResolver;
    this.isIdiomatic = options?.idiomatic ?? false;
  }

  /** @internal */
  register(key: Refkey, symbol: OutputSymbol): void {
    if (this.#symbols.has(key)) this.#rivals.set(key, (this.#rivals.get(key) ?? new Set()).add(symbol));
    else this.#symbols.set(key, symbol);
    changed(this, key);
  }

  /** @internal */
  unregister(key: Refkey, symbol: OutputSymbol): void {
    const rivals = this.#rivals.get(key);
    rivals?.delete(symbol);
    if (this.#symbols.get(key) !== symbol) return;
    const [heir] = rivals ?? [];
    if (heir && rivals?.delete(heir)) this.#symbols.set(key, heir);
    else this.#symbols.delete(key);
    changed(this, key);
  }

  /** @internal Returns the function that takes the alias away again. */
  alias(key: Refkey, target: Refkey): () => void {
    const targets = this.#aliases.get(key) ?? [];
    this.#aliases.set(key, targets);
    targets.push(target);
    changed(this, key);
    return () => {
      targets.splice(targets.indexOf(target), 1);
      changed(this, key);
    };
  }

  /** @internal */
  get declaredKeys(): Iterable<Refkey> {
    return this.#symbols.keys();
  }

  /** @internal The key that `key` is an alias of. */
  aliasOf(key: Refkey): Refkey | undefined {
    return this.#aliases.get(key)?.[0];
  }

  /** @internal Whether any key may mean more than one thing. */
  get hasConflicts(): boolean {
    return this.#rivals.size > 0 || this.#aliases.size > 0;
  }

  /** @internal If `key` means more than one thing, the symbols among them. */
  conflictsOf(key: Refkey): OutputSymbol[] | undefined {
    const first = this.#symbols.get(key);
    const symbols = first ? [first, ...(this.#rivals.get(key) ?? [])] : [];
    return symbols.length + new Set(this.#aliases.get(key)).size > 1 ? symbols : undefined;
  }

  /** @internal The symbol that declares `key` itself. A library's is made here, on first use. Reactive. */
  declarationOf(key: Refkey): OutputSymbol | undefined {
    observe(this, key);
    const symbol = this.#symbols.get(key);
    if (symbol || !isLibrarySymbolReference(key)) return symbol;
    return inFrame(currentFrame(), () => {
      provideContext(BinderContext, this);
      return untrack(() => key[TO_SYMBOL]());
    });
  }

  /** The symbol that `key` means, if it has been declared yet. Reactive. */
  findSymbol(key: Refkeyable): OutputSymbol | undefined {
    return resolveKey(this, toRefkey(key))?.symbol;
  }

  /** `findSymbol`, as a ref. */
  getSymbolForRefkey<TSymbol extends OutputSymbol = OutputSymbol>(key: Refkeyable): Ref<TSymbol | undefined>;
  getSymbolForRefkey(key: Refkeyable): Ref<OutputSymbol | undefined> {
    const refkey = toRefkey(key);
    return computed(() => this.findSymbol(refkey));
  }

  /** A ref of what `key` means, and of the way to it from `scope`. */
  resolveDeclarationByKey<
    TScope extends OutputScope = OutputScope,
    TSymbol extends OutputSymbol = OutputSymbol,
  >(
    scope: TScope | undefined,
    key: Refkeyable,
    options?: ResolveOptions<TScope, TSymbol>,
  ): Ref<ResolutionResult<TScope, TSymbol> | undefined>;
  resolveDeclarationByKey(
    scope: OutputScope | undefined,
    key: Refkeyable,
    options?: ResolveOptions,
  ): Ref<ResolutionResult | undefined> {
    const refkey = toRefkey(key);
    return computed(() => resolveFrom(this, scope, refkey, options));
  }

  /** @internal Tells Vue not to wrap it in a proxy. */
  get __v_skip(): true {
    return true;
  }
}

/** A new binder. `Output` makes its own, so this is for tests of a language's symbols. */
export function createOutputBinder(options?: BinderOptions): Binder {
  return new Binder(options);
}

export function requireBinder(): Binder {
  const binder = useBinder();
  if (!binder) throw new Error("Refkeys can be resolved only while rendering. Call this in a component.");
  return binder;
}

/** A ref of what `key` means here. It is undefined until the declaration has been rendered. */
export function resolve<
  TScope extends OutputScope = OutputScope,
  TSymbol extends OutputSymbol = OutputSymbol,
>(
  key: Refkeyable,
  options?: ResolveOptions<TScope, TSymbol>,
): Ref<ResolutionResult<TScope, TSymbol> | undefined>;
export function resolve(key: Refkeyable, options?: ResolveOptions): Ref<ResolutionResult | undefined> {
  return requireBinder().resolveDeclarationByKey(useScope(), key, options);
}

/** A ref of the symbol that `key` means. It is undefined until the declaration has been rendered. */
export function symbolForRefkey(key: Refkeyable): Ref<OutputSymbol | undefined> {
  return requireBinder().getSymbolForRefkey(key);
}
