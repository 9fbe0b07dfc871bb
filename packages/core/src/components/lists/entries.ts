import { isReactive, isRef, isShallow, shallowReadArray, toRaw, toReactive } from "@vue/reactivity";
import { refuse } from "../../running/refusal.js";
import { readRef } from "../../reactive/own-vue.js";
import { dependencyOrder } from "./dependency-order.js";
import { isSkipped } from "./list.js";

/** A collection as it was at one moment. */
export interface Entries {
  /** An array's or set's items, or a map's keys. */
  ids: readonly unknown[];
  /** A map's values. */
  values: readonly unknown[] | undefined;
  /** The ids come from a deeply reactive array, and are made reactive only when they are rendered. */
  isDeep: boolean;
}

export interface EntryOptions {
  skipFalsy?: boolean;
  dependsOn?: Callback<Iterable<unknown>>;
}

/** A user's function. The types of `For` have matched its parameters with the collection. */
export type Callback<TResult> = (...args: never) => TResult;

export function call<TResult>(callback: Callback<TResult>, args: unknown[]): TResult {
  return Reflect.apply(callback, undefined, args);
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Libraries have maps of their own, which do not extend `Map`. */
function isMapLike(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isIterable(value) && "get" in value && "keys" in value && "values" in value;
}

function snapshot(given: unknown): Entries {
  let source = given;
  while (typeof source === "function" || isRef(source))
    source = typeof source === "function" ? source() : readRef(source);
  if (Array.isArray(source)) {
    if (!isReactive(source)) return { ids: source.slice(), values: undefined, isDeep: false };
    // This subscribes once, where reading through the proxy would subscribe to each index.
    return { ids: shallowReadArray(source).slice(), values: undefined, isDeep: !isShallow(source) };
  }
  if (isMapLike(source)) return { ids: [...source.keys()], values: [...source.values()], isDeep: false };
  if (source === undefined || source === null) return { ids: [], values: undefined, isDeep: false };
  if (isIterable(source)) return { ids: [...source], values: undefined, isDeep: false };
  return refuse(
    `\`each\` must be an array, map, set or iterator, but it is of type ${typeof source}.\nFor an object, use Object.entries.`,
  );
}

/** What the callback of a list gets for an entry: the item, or a key and a value, and then the index. */
export function argumentsOf({ ids, values, isDeep }: Entries, index: number): unknown[] {
  return values ? [ids[index], values[index], index] : [isDeep ? toReactive(ids[index]) : ids[index], index];
}

function select({ ids, values, isDeep }: Entries, indexes: number[]): Entries {
  return { ids: indexes.map((i) => ids[i]), values: values && indexes.map((i) => values[i]), isDeep };
}

export function readEntries(source: unknown, { skipFalsy, dependsOn }: EntryOptions): Entries {
  const all = snapshot(source);
  const kept = skipFalsy
    ? select(
        all,
        [...all.ids.keys()].filter((i) => !isSkipped((all.values ?? all.ids)[i])),
      )
    : all;
  if (!dependsOn) return kept;
  const needsOf = (index: number): unknown[] =>
    Array.from(call(dependsOn, argumentsOf(kept, index).slice(0, -1)), toRaw);
  return select(kept, dependencyOrder(kept.ids.map(toRaw), needsOf));
}
