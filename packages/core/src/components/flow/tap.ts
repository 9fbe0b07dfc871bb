import { shallowRef, type ShallowRef } from "@vue/reactivity";
import type { Children } from "../../elements/children.js";
import { useContext } from "../../running/context.js";
import { DeclarationContext, MemberDeclarationContext, useScope } from "../../symbols/contexts.js";
import { SourceFileContext } from "../../symbols/files/file-contexts.js";
import type { OutputScope } from "../../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../../symbols/output-symbol.js";

/** A component that prints nothing, and hands a value from where it is placed to whoever made it. */
export interface Tap<T> {
  (): Children;
  /** The value, once the tap has been rendered. */
  ref: ShallowRef<T | undefined>;
}

/** Called with a tap's value. */
export type TapHandler<T> = (value: T) => void;

/** Creates a tap, which calls `read` where it is placed. */
export function createTap<T = unknown>(read: () => T | undefined, handler?: TapHandler<T>): Tap<T> {
  const ref = shallowRef<T>();
  function Tap(): Children {
    const value = (ref.value = read());
    if (value !== undefined) handler?.(value);
  }
  return Object.assign(Tap, { ref });
}

/** A tap for the symbol of the innermost declaration. */
export function createDeclarationTap<T extends OutputSymbol = OutputSymbol>(handler?: TapHandler<T>): Tap<T>;
export function createDeclarationTap(handler?: TapHandler<OutputSymbol>): Tap<OutputSymbol> {
  return createTap(() => useContext(DeclarationContext), handler);
}

/** A tap for the symbol of the innermost member declaration. */
export function createMemberTap<T extends OutputSymbol = OutputSymbol>(handler?: TapHandler<T>): Tap<T>;
export function createMemberTap(handler?: TapHandler<OutputSymbol>): Tap<OutputSymbol> {
  return createTap(() => useContext(MemberDeclarationContext), handler);
}

/** A tap for the innermost scope. */
export function createScopeTap<T extends OutputScope = OutputScope>(handler?: TapHandler<T>): Tap<T>;
export function createScopeTap(handler?: TapHandler<OutputScope>): Tap<OutputScope> {
  return createTap(useScope, handler);
}

/** A tap for the file. */
export function createSourceFileTap(handler?: TapHandler<SourceFileContext>): Tap<SourceFileContext> {
  return createTap(() => useContext(SourceFileContext), handler);
}
