import { perObject } from "../collections/per-object.js";
import { useBinder } from "../symbols/contexts.js";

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
