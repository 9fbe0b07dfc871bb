import type { Ref } from "@vue/reactivity";
import { refuse } from "../../running/refusal.js";
import type { Children } from "../../elements/children.js";
import { isComponentCreator } from "../../elements/component.js";
import { readEntries } from "./entries.js";
import type { JoinOptions } from "./list.js";
import { Repeat } from "./repeat.js";
import type { BaseListProps } from "./separators.js";

/** What `For` can go through. */
export type ForSupportedCollections = Iterable<unknown> & object;

/** A collection, or a ref or function that gives one. */
export type ForSource =
  ForSupportedCollections | Ref<ForSupportedCollections> | (() => ForSupportedCollections);

/** What a list's callback gets before the index: a map's key and value, or another collection's item. */
export type ForCallbackArgs<T> = [T] extends [Ref<infer U>]
  ? ForCallbackArgs<U>
  : [T] extends [() => infer U]
    ? ForCallbackArgs<U>
    : [T] extends [ReadonlyMap<infer K, infer V>]
      ? [key: K, value: V]
      : [T] extends [Iterable<infer U>]
        ? [value: U]
        : [];

/** The props of `For`. */
export interface ForProps<T extends ForSource, U extends Children = Children> extends BaseListProps {
  /** The collection. If it is reactive, the list follows it, and unchanged items are not rendered again. */
  each: T;
  /** Renders one item. */
  children: (...args: [...ForCallbackArgs<T>, index: number]) => U;
  /** Leaves out items that are null, undefined or false. */
  skipFalsy?: boolean;
  /** The items (for a map, the keys) that must come before this one. Otherwise the order is kept. */
  dependsOn?: (...args: ForCallbackArgs<T>) => Iterable<unknown>;
}

/** Renders each item of a collection, with separators between those that print text. */
export function For<T extends ForSource, U extends Children>(props: ForProps<T, U>): Children {
  return () => {
    const render = props.children;
    if (typeof render !== "function" || isComponentCreator(render)) {
      refuse("<For> needs a function as its only child.\nWrite <For each={items}>{(item) => …}</For>.");
    }
    return new Repeat(() => readEntries(props.each, props), render, props);
  };
}

/** `For`, as a function. */
export function mapJoin<T extends ForSupportedCollections>(
  source: () => T,
  render: (...args: [...ForCallbackArgs<T>, index: number]) => Children,
  options: JoinOptions = {},
): () => Children {
  return () => new Repeat(() => readEntries(source, options), render, options);
}
