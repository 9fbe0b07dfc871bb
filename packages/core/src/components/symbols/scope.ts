import type { Children } from "../../elements/children.js";
import { provideContext } from "../../running/context.js";
import { onCleanup } from "../../running/owner.js";
import { ScopeContext, useScope } from "../../symbols/contexts.js";
import { BasicScope, type OutputScope } from "../../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../../symbols/output-symbol.js";

/** Enters a scope that has already been made. */
export interface ScopePropsWithValue {
  /** The scope. */
  value: OutputScope;
  children?: Children;
}

/** Enters a new scope. */
export interface ScopePropsWithInfo {
  /** Its name. */
  name?: string;
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
  /** Makes it a member scope of this symbol. */
  ownerSymbol?: OutputSymbol;
  children?: Children;
}

/** The props of `Scope`. */
export type ScopeProps = ScopePropsWithValue | ScopePropsWithInfo;

function createBasicScope({ name = "", metadata, ownerSymbol }: ScopePropsWithInfo): OutputScope {
  const scope = new BasicScope(name, useScope(), { metadata, ownerSymbol });
  onCleanup(scope);
  return scope;
}

/** Gives its children a scope to declare symbols in. */
export function Scope(props: ScopeProps): Children {
  return () => {
    provideContext(ScopeContext, "value" in props ? props.value : createBasicScope(props));
    return () => props.children;
  };
}

/** The props of `MemberScope`. */
export type MemberScopeProps = ScopePropsWithValue | (ScopePropsWithInfo & { ownerSymbol: OutputSymbol });

/** Gives its children a scope in which `MemberDeclaration` declares members of `ownerSymbol`. */
export function MemberScope(props: MemberScopeProps): Children {
  return Scope(props);
}
