// Symbols that flow up the tree, from the component that makes or refers to one to a component that wants to know.
import { isRef, type Ref, shallowReactive, shallowRef } from "@vue/reactivity";
import type { Children } from "../elements/children.js";
import { type ContextKey, provideContext, useContext } from "../running/context.js";
import { computed, effect } from "../reactive/effects.js";
import { type Call, running } from "../running/frame.js";
import { onCleanup } from "../running/owner.js";
import { untrack } from "../running/untrack.js";
import { SymbolRegistryContext } from "../symbols/contexts.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { refkey } from "../keys/refkey.js";

interface Taker {
  call: Call | undefined;
  symbols: Set<OutputSymbol>;
  outer: Taker | undefined;
}

const TakerContext: ContextKey<Taker> = { default: undefined };

/** Calls `action` for each symbol in a set. When the set changes, what it made is undone and it is called afresh. */
function forEachSymbol(
  read: () => Iterable<OutputSymbol> | undefined,
  action: (symbol: OutputSymbol) => void,
): void {
  effect(() => {
    for (const symbol of read() ?? []) untrack(() => action(symbol));
  });
}

/** A reactive set of the symbols that are emitted below the running component. They go no further up. */
export function takeSymbols(onSymbol?: (symbol: OutputSymbol) => void): Set<OutputSymbol> {
  const symbols = shallowReactive(new Set<OutputSymbol>());
  const registry = useContext(SymbolRegistryContext);
  if (registry) registry.hasTakers = true;
  provideContext(TakerContext, { call: running.call, symbols, outer: useContext(TakerContext) });
  if (onSymbol) forEachSymbol(() => symbols, onSymbol);
  return symbols;
}

/** Offers a symbol to the nearest component above that takes symbols. */
export function emitSymbol(symbol: OutputSymbol | Ref<OutputSymbol | undefined>): void {
  let taker = useContext(TakerContext);
  while (taker && taker.call === running.call) taker = taker.outer;
  offer(symbol, taker);
}

/** A reference is below the component that placed it, so that component takes it too. */
export function emitReferenced(symbol: Ref<OutputSymbol | undefined>): void {
  offer(symbol, useContext(TakerContext));
}

function offer(symbol: OutputSymbol | Ref<OutputSymbol | undefined>, taker: Taker | undefined): void {
  if (!taker) return;
  const { symbols } = taker;
  effect(() => {
    const current = isRef(symbol) ? symbol.value : symbol;
    if (!current) return;
    untrack(() => symbols.add(current));
    onCleanup(() => symbols.delete(current));
  });
}

/** Takes symbols, and moves the members of the transient ones to `target`. */
export function moveTakenMembersTo(target: OutputSymbol): void {
  takeSymbols((symbol) => symbol.isTransient && symbol.moveMembersTo(target));
}

/** Takes symbols, and copies their members from one space to another of `target`, as instantiation does. */
export function instantiateTakenMembersTo(
  target: OutputSymbol,
  toSpaceKey: string,
  fromSpaceKey: string,
): void {
  takeSymbols((symbol) => {
    const destination = target.memberSpaceFor(toSpaceKey);
    if (!destination) throw new TypeError(`${target} has no member space "${toSpaceKey}".`);
    symbol.memberSpaceFor(fromSpaceKey)?.copyTo(destination, {
      createRefkeys: (member) =>
        target.refkeys.flatMap((base) => member.refkeys.map((key) => refkey(base, key))),
    });
  });
}

/** A component that takes the symbols which its children emit. */
export interface SymbolSlot {
  (props: { children?: Children }): Children;
  /** The symbols, once the slot has been rendered. */
  ref: Ref<Set<OutputSymbol> | undefined>;
  /** The first of them. */
  firstSymbol: Ref<OutputSymbol | undefined>;
  /** Keeps copies of their members in `target`. */
  copyMembersTo(target: OutputSymbol): void;
  /** Moves the members of the transient ones to `target`. */
  moveMembersTo(target: OutputSymbol): void;
}

/** Creates a component that takes the symbols which its children emit. */
export function createSymbolSlot(): SymbolSlot {
  const ref = shallowRef<Set<OutputSymbol>>();
  function SymbolSlot(props: { children?: Children }): Children {
    ref.value = takeSymbols();
    onCleanup(() => (ref.value = undefined));
    return () => props.children;
  }
  const read = (): Set<OutputSymbol> | undefined => ref.value;
  return Object.assign(SymbolSlot, {
    ref,
    firstSymbol: computed(() => [...(ref.value ?? [])].at(0)),
    copyMembersTo: (target: OutputSymbol) => forEachSymbol(read, (symbol) => symbol.copyMembersTo(target)),
    moveMembersTo: (target: OutputSymbol) =>
      forEachSymbol(read, (symbol) => symbol.isTransient && symbol.moveMembersTo(target)),
  });
}
