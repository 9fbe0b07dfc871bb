import type { Refkey } from "@pewter-js/core";
import { libraryKey } from "@pewter-js/core/language";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { GLOBAL_NAMES } from "./global-names.js";

/** The name of a standard global. */
export type GlobalName = (typeof GLOBAL_NAMES)[number];

/** A refkey for any global. It prints as `globalThis.name` where a declaration or import hides it. */
export function globalRefkey(name: string): Refkey {
  return libraryKey((refkeys) => {
    const symbol = new TSOutputSymbol(name, undefined, { refkeys });
    symbol.origin = { kind: "global" };
    return symbol;
  });
}

function keysFor<TName extends string>(names: readonly TName[]): Record<TName, Refkey>;
function keysFor(names: readonly string[]): Record<string, Refkey> {
  return Object.fromEntries(names.map((name) => [name, globalRefkey(name)]));
}

/** Refkeys for the standard globals. Each prints as `globalThis.name` where a declaration or import hides it. */
export const globals: Readonly<Record<GlobalName, Refkey>> = keysFor(GLOBAL_NAMES);
