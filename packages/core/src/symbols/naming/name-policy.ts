import { createNamedContext, type ComponentContext } from "../../elements/create-context.js";
import { findContext, useContext } from "../../running/context.js";
import { useIdiomatic } from "../contexts.js";
import { SourceFileContext } from "../files/file-contexts.js";

/** Recases the name of one kind of element. */
export interface NamePolicyGetter {
  (originalName: string): string;
}

/** Recases names by the kind of element that has them. */
export interface NamePolicy<TElements extends string> {
  /** The name of the language that it is for. Other languages that have a policy of their own pass it by. */
  readonly language?: string;
  /** `originalName` as an `element` is called. Without an element, it stays. */
  getName(originalName: string, element: TElements | undefined): string;
  /** `getName` for one kind of element. */
  for(element: TElements | undefined): NamePolicyGetter;
}

/** A name policy that calls `namer` for each name. With a `language`, such as `"Go"`, it is for that language alone. */
export function createNamePolicy<T extends string>(
  namer: (name: string, element: T) => string,
  language?: string,
): NamePolicy<T> {
  const getName = (name: string, element: T | undefined): string =>
    element === undefined ? name : namer(name, element);
  const getters = new Map<T | undefined, NamePolicyGetter>();
  return {
    language,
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

/**
 * The nearest name policy that is for the language of `standard`, or for any language. If there is none,
 * it is `standard` under `idiomatic`, and else one that changes nothing.
 */
export function useLanguagePolicy(standard: NamePolicy<string>): NamePolicy<string> {
  const isForLanguage = (policy: NamePolicy<string> | undefined): boolean =>
    policy?.language === undefined || policy.language === standard.language;
  return findContext(NamePolicyContext, isForLanguage) ?? (useIdiomatic() ? standard : NO_POLICY);
}

/** The name policy in force for the language of the current file, or one that changes nothing. */
export function useNamePolicy(): NamePolicy<string> {
  const standard = useContext(SourceFileContext)?.language?.naming?.policy;
  return standard ? useLanguagePolicy(standard) : (useContext(NamePolicyContext) ?? NO_POLICY);
}
