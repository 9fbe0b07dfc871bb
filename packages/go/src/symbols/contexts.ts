import { type Children, type ContextKey, type OutputSymbol, provideContext } from "@pewter-js/core";

/** The type that is being declared, wherever it may hold by value what is referred to. */
export const HolderContext: ContextKey<OutputSymbol | undefined> = { default: undefined };

/** It is true between `if`, `for` or `switch` and its block, where a brace would open the block. */
export const HeaderContext: ContextKey<boolean> = { default: false };

/** `children`, with `value` for `context`. Text has no need of one. */
export function providing<T>(context: ContextKey<T>, value: T, children: Children): Children {
  if (typeof children === "string" || children === undefined) return children;
  return () => {
    provideContext(context, value);
    return children;
  };
}
