import { createNamedContext, type ComponentContext } from "../../elements/create-context.js";
import { useContext } from "../../running/context.js";

/** Recases the name of one kind of element. */
export interface NamePolicyGetter {
  (originalName: string): string;
}

/** Recases names by the kind of element that has them. */
export interface NamePolicy<TElements extends string> {
  /** `originalName` as an `element` is called. Without an element, it stays. */
  getName(originalName: string, element: TElements | undefined): string;
  /** `getName` for one kind of element. */
  for(element: TElements | undefined): NamePolicyGetter;
}

/** A name policy that calls `namer` for each name. */
export function createNamePolicy<T extends string>(
  namer: (name: string, element: T) => string,
): NamePolicy<T> {
  const getName = (name: string, element: T | undefined): string =>
    element === undefined ? name : namer(name, element);
  const getters = new Map<T | undefined, NamePolicyGetter>();
  return {
    getName,
    for(element) {
      let getter = getters.get(element);
      if (!getter) getters.set(element, (getter = (name) => getName(name, element)));
      return getter;
    },
  };
}

const NO_POLICY = createNamePolicy((name) => name);

/** The name policy in force. `Output` provides it. */
export const NamePolicyContext: ComponentContext<NamePolicy<string>> = createNamedContext(
  "NamePolicy",
  NO_POLICY,
);

/** The name policy in force, or one that changes nothing. */
export function useNamePolicy(): NamePolicy<string> {
  return useContext(NamePolicyContext) ?? NO_POLICY;
}
