import { shallowReactive } from "@vue/reactivity";
import { effect } from "./effects.js";
import { changed, observe } from "./observe.js";
import { onCleanup, root } from "../running/owner.js";
import { untrack } from "../running/untrack.js";

/** What a `ReactiveUnionSet` calls as members come and go. */
export interface ReactiveUnionSetOptions<T> {
  /** Called for a new member. What it returns is stored in its place. */
  onAdd?(value: T): T;
  /** Called for a member that has gone. */
  onDelete?(value: T): void;
}

/** A reactive set that also holds the members of other reactive sets, for as long as any of them does. */
export class ReactiveUnionSet<T> extends Set<T> {
  readonly #options: ReactiveUnionSetOptions<T>;
  /** For each value that was added: what is stored for it, and how many times it was added. */
  readonly #added = new Map<T, { stored: T; count: number }>();
  readonly #listeners: { add(value: T): void; delete(value: T): void }[] = [];

  constructor(options: ReactiveUnionSetOptions<T> = {}) {
    super();
    this.#options = options;
  }

  override add(value: T): this {
    const entry = this.#added.get(value) ?? {
      stored: untrack(() => this.#options.onAdd?.(value)) ?? value,
      count: 0,
    };
    this.#added.set(value, entry);
    if (entry.count++ > 0) return this;
    super.add(entry.stored);
    for (const listener of this.#listeners) listener.add(entry.stored);
    changed(this, "members");
    return this;
  }

  override delete(value: T): boolean {
    const entry = this.#added.get(value);
    if (!entry || --entry.count > 0) return entry !== undefined;
    this.#added.delete(value);
    super.delete(entry.stored);
    untrack(() => this.#options.onDelete?.(value));
    for (const listener of this.#listeners) listener.delete(entry.stored);
    changed(this, "members");
    return true;
  }

  override has(value: T): boolean {
    observe(this, "members");
    return super.has(value);
  }

  override get size(): number {
    observe(this, "members");
    return super.size;
  }

  override values(): SetIterator<T> {
    observe(this, "members");
    return super.values();
  }

  override keys(): SetIterator<T> {
    return this.values();
  }

  override [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** Holds the members of `subset` from now on. `options` apply to those alone, before the set's own. */
  addSubset(subset: Set<T>, options: ReactiveUnionSetOptions<T> = {}): void {
    const held = new Map<T, T>();
    effect(() => {
      const members = new Set(subset);
      untrack(() => {
        for (const [member, value] of held) {
          if (members.has(member)) continue;
          held.delete(member);
          options.onDelete?.(member);
          this.delete(value);
        }
        for (const member of members) {
          if (held.has(member)) continue;
          const value = options.onAdd?.(member) ?? member;
          held.set(member, value);
          this.add(value);
        }
      });
    });
  }

  /** Keeps what `keysOf` gives for each member in `index`, for as long as it gives that. */
  #follow<U>(keysOf: (value: T) => U | U[], index: Map<U, T>, set?: Set<U>): void {
    const holders = new Map<U, Set<T>>();
    const disposers = new Map<T, () => void>();
    function hold(key: U, value: T, isHeld: boolean): void {
      const values = holders.get(key) ?? new Set();
      holders.set(key, values);
      values[isHeld ? "add" : "delete"](value);
      for (const first of values) return void (index.set(key, first), set?.add(key));
      for (const each of [holders, index, set]) each?.delete(key);
    }
    function track(value: T): void {
      const given = keysOf(value);
      for (const key of Array.isArray(given) ? given : [given]) {
        untrack(() => hold(key, value, true));
        onCleanup(() => hold(key, value, false));
      }
    }
    const listener = {
      add: (value: T) => root((dispose) => (disposers.set(value, dispose), effect(() => track(value)))),
      delete: (value: T) => (disposers.get(value)?.(), void disposers.delete(value)),
    };
    this.#listeners.push(listener);
    for (const value of super.values()) listener.add(value);
  }

  /** A reactive set of what `mapper` gives for the members. */
  createDerivedSet<U>(mapper: (value: T) => U | U[]): ReadonlySet<U> {
    const derived = shallowReactive(new Set<U>());
    this.#follow(mapper, new Map(), derived);
    return derived;
  }

  /** A reactive map of the members, by what `mapper` gives for each. */
  createIndex<U>(mapper: (value: T) => U | U[]): ReadonlyMap<U, T> {
    const index = shallowReactive(new Map<U, T>());
    this.#follow(mapper, index);
    return index;
  }
}
