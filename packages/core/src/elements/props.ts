import { isReactive } from "@vue/reactivity";
import { memo } from "../reactive/effects.js";

type Bag = Record<PropertyKey, unknown>;
type Source<T> = T | (() => T);

/** Looks each prop up afresh in its sources, so that it stays reactive. A function source is a memo. */
const MERGED: ProxyHandler<{ sources: unknown[] }> = {
  set: ({ sources }, key, value) => sources.push({ [key]: value }) > 0,
  get({ sources }, key) {
    for (let i = sources.length - 1; i >= 0; i--) {
      const value = bagOf(sources[i])[key];
      if (value !== undefined) return value;
    }
    return undefined;
  },
  has: ({ sources }, key) => sources.some((source) => key in bagOf(source)),
  ownKeys: ({ sources }) => [...new Set(sources.flatMap((source) => Object.keys(bagOf(source))))],
  getOwnPropertyDescriptor: (target, key) =>
    MERGED.has?.(target, key)
      ? { configurable: true, enumerable: true, get: () => MERGED.get?.(target, key, target) }
      : undefined,
};

function bagOf(source: unknown): Bag {
  return Object(typeof source === "function" ? source() : source);
}

/** What is assigned goes through to a reactive source. Any other source stays as it is. */
function forward(keys: Iterable<string>, source: Bag): Bag {
  const result: Bag = {};
  for (const key of keys) {
    const set = (value: unknown): unknown =>
      isReactive(source)
        ? (source[key] = value)
        : Object.defineProperty(result, key, { value, writable: true });
    Object.defineProperty(result, key, { configurable: true, enumerable: true, get: () => source[key], set });
  }
  return result;
}

/** One props object from several, without reading any prop. The last value that is not undefined wins. */
export function mergeProps<T, U>(a: Source<T>, b: Source<U>): T & U;
export function mergeProps<T, U, V>(a: Source<T>, b: Source<U>, c: Source<V>): T & U & V;
export function mergeProps<T, U, V, W>(a: Source<T>, b: Source<U>, c: Source<V>, d: Source<W>): T & U & V & W;
export function mergeProps(...sources: unknown[]): Bag;
export function mergeProps(...sources: unknown[]): Bag {
  return new Proxy(
    { sources: sources.map((source) => (typeof source === "function" ? memo(() => source()) : source)) },
    MERGED,
  );
}

/** The result of `splitProps`: an object for each group of keys, and one for the rest. */
export type SplitProps<T, K extends (readonly (keyof T)[])[]> = [
  ...{ [I in keyof K]: Pick<T, K[I][number]> },
  Omit<T, K[number][number]>,
];

/** Splits props into an object for each group of keys and one for the rest, without reading any prop. */
export function splitProps<T extends object, K extends [readonly (keyof T)[], ...(readonly (keyof T)[])[]]>(
  props: T,
  ...groups: K
): SplitProps<T, K>;
export function splitProps(props: Bag, ...groups: (readonly string[])[]): Bag[] {
  const left = new Set(Object.keys(props));
  const take = (group: readonly string[]): string[] =>
    group.filter((key) => left.delete(key) || isReactive(props));
  return [...groups.map((group) => forward(take(group), props)), forward(left, props)];
}

/** Props with `defaults` for those that are undefined, without reading any prop. */
export function defaultProps<T extends object>(props: T, defaults: Partial<T>): T {
  return mergeProps(defaults, props);
}
