import { refuse } from "../running/refusal.js";
import { type ComponentContext, createNamedContext } from "../elements/create-context.js";
import { type ContextKey, useContext } from "../running/context.js";
import type { NameLock } from "../output/lock-types.js";
import type { Binder } from "./scopes/binder.js";
import type { OutputScope } from "./scopes/output-scope.js";
import type { OutputSymbol } from "./output-symbol.js";
import type { SymbolTable } from "./scopes/symbol-table.js";

/** The binder that refkeys are looked up in. `Output` provides it. */
export const BinderContext: ComponentContext<Binder> = createNamedContext("Binder");

/** The binder that refkeys are looked up in. */
export function useBinder(): Binder | undefined {
  return useContext(BinderContext);
}

/** Whether the `Output` around the running component is `idiomatic`. */
export function useIdiomatic(): boolean {
  return useBinder()?.isIdiomatic ?? false;
}

/** The innermost scope. */
export const ScopeContext: ComponentContext<OutputScope> = createNamedContext("Scope");

/** The innermost scope, if there is one. */
export function useScope(): OutputScope | undefined {
  return useContext(ScopeContext);
}

/** The innermost scope, which must be a member scope. */
export function useMemberScope(): OutputScope {
  const scope = useScope();
  return scope?.isMemberScope ? scope : refuse("This must be placed directly inside a <MemberScope>.");
}

/** The symbol of the innermost declaration. */
export const DeclarationContext: ComponentContext<OutputSymbol> = createNamedContext("Declaration");

/** The symbol of the innermost member declaration. */
export const MemberDeclarationContext: ComponentContext<OutputSymbol> =
  createNamedContext("MemberDeclaration");

/** The symbol of the innermost member declaration. */
export function useMemberDeclaration(): OutputSymbol | undefined {
  return useContext(MemberDeclarationContext);
}

/** The symbol that members are being declared on. */
export interface MemberContext {
  /** The owner of the innermost member scope. */
  ownerSymbol: OutputSymbol;
}

/** The symbol that members are being declared on, if any. */
export function useMemberContext(): MemberContext | undefined {
  for (let scope = useScope(); scope; scope = scope.parent) {
    if (scope.ownerSymbol) return { ownerSymbol: scope.ownerSymbol };
  }
  return undefined;
}

/** The symbols that one render has made, which its link pass names. */
export interface SymbolRegistry {
  readonly symbols: OutputSymbol[];
  /** Most symbols are keys that nothing refers to. Those are not listed, but their tables are. */
  readonly keyTables: SymbolTable[];
  /** Provenance is on, so every key has its symbol. */
  readonly isTraced: boolean;
  /** The lock of names that the render was given. */
  readonly lock: NameLock | undefined;
  /** Whether any component listens for emitted symbols. Until then, none need be emitted. */
  hasTakers: boolean;
}

export const SymbolRegistryContext: ContextKey<SymbolRegistry> = { default: undefined };
