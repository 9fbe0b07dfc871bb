import type { ContextKey, OutputSymbol } from "@pewter-js/core";

/** The type that is being declared, wherever it may hold by value what is referred to. */
export const HolderContext: ContextKey<OutputSymbol | undefined> = { default: undefined };

/** It is true between `if`, `for` or `switch` and its block, where a brace would open the block. */
export const HeaderContext: ContextKey<boolean> = { default: false };
