import { isNotFound, type Resolver } from "./resolver.js";

export const VUE = "@vue/reactivity";
export const CORE = "@pewter-js/core";

/** Gives every module the copy of Vue that its core has. A render would not notice a change in another's refs. */
export function withOneVue(next: Resolver): Resolver {
  return function* (specifier, parentURL) {
    if (specifier !== VUE) return yield* next(specifier, parentURL);
    try {
      return yield* next(VUE, (yield* next(CORE, parentURL)).url);
    } catch (error) {
      if (!isNotFound(error)) throw error;
      return yield* next(VUE, parentURL);
    }
  };
}
