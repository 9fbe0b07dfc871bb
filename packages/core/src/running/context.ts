import { assertOneCore } from "./one-core.js";
import { running } from "./frame.js";

/** Identifies a kind of context value. */
export interface ContextKey<T> {
  /** The value where no provider is above. */
  readonly default: T | undefined;
}

/** The value of the nearest provider of `context`, or else its default. */
export function useContext<T>(context: ContextKey<T>): T | undefined {
  for (let entry = running.provided; entry !== undefined; entry = entry.outer) {
    // `provideContext` pairs each context with a value of its type.
    if (entry.context === context) return entry.value as T;
  }
  assertOneCore();
  return context.default;
}

/** The value of the nearest provider of `context` that `accepts` takes. */
export function findContext<T>(
  context: ContextKey<T>,
  accepts: (value: T | undefined) => boolean,
): T | undefined {
  for (let entry = running.provided; entry !== undefined; entry = entry.outer) {
    if (entry.context !== context) continue;
    const value = entry.value as T;
    if (accepts(value)) return value;
  }
  return undefined;
}

/** Provides `value` to the rest of the running component and to what it returns, without a `Provider` element. */
export function provideContext<T>(context: ContextKey<T>, value: T | undefined): void {
  running.provided = { context, value, outer: running.provided };
}
