import { isRef, type Ref, shallowReactive } from "@vue/reactivity";
import { effect } from "../reactive/effects.js";
import { running } from "../running/frame.js";
import { onCleanup } from "../running/owner.js";
import { untrack } from "../running/untrack.js";
import { findSession } from "./session.js";

/** A value that is loaded asynchronously. Its properties are reactive. */
export interface Resource<T> {
  /** The value, once it has loaded. */
  data: T | null;
  /** Whether it is still loading. */
  loading: boolean;
  /** Why it failed to load. */
  error: Error | null;
}

/** Loads a value once. `renderAsync` waits for it. */
export function createResource<U>(fetcher: () => Promise<U>): Resource<U>;
/** Loads a value, and again whenever `source` changes. `renderAsync` waits for it. */
export function createResource<T, U>(
  source: Ref<T> | (() => T),
  fetcher: (input: T) => Promise<U>,
): Resource<U>;
export function createResource(
  source: Ref<unknown> | (() => unknown),
  fetcher?: (input: unknown) => Promise<unknown>,
): Resource<unknown> {
  const resource = shallowReactive<Resource<unknown>>({ data: null, loading: true, error: null });
  const read = (): unknown => (isRef(source) ? source.value : source());
  const session = findSession();

  effect(() => {
    const input = fetcher && read();
    let isWanted = true;
    const finish = (result: Partial<Resource<unknown>>): void => {
      session?.loading.delete(request);
      if (isWanted) Object.assign(resource, { ...result, loading: false });
    };
    Object.assign(resource, { loading: true, error: null });
    const request: Promise<void> = untrack(async () => (fetcher ? fetcher(input) : read())).then(
      (data) => finish({ data }),
      (error) => finish({ data: null, error: error instanceof Error ? error : new Error(String(error)) }),
    );
    session?.loading.set(request, running.call);
    onCleanup(() => {
      isWanted = false;
      session?.loading.delete(request);
    });
  });
  return resource;
}
