import { useBinder } from "../symbols/contexts.js";

/** Calls `make` once for each object, and keeps none alive. With a `LinkedFile`, that is once for each link pass. */
export function perObject<TKey extends object, TValue extends object>(
  make: (key: TKey) => TValue,
): (key: TKey) => TValue {
  let made: WeakMap<TKey, TValue> | undefined;
  return (key) => {
    let value = (made ??= new WeakMap()).get(key);
    if (!value) made.set(key, (value = make(key)));
    return value;
  };
}

const NO_BINDER = {};

/** Calls `make` once for each `Output` that asks. A library's descriptor outlives any one, and its symbols must not. */
export function perOutput<T extends object>(make: () => T): () => T {
  const made = perObject<object, T>(() => make());
  return () => made(useBinder() ?? NO_BINDER);
}

const MOST_ANSWERS = 20_000;

/** A pure function that remembers its recent answers. Generated code says the same things again and again. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size === MOST_ANSWERS) answers.clear();
      answers.set(text, (answer = compute(text)));
    }
    return answer;
  };
}
