// What the engine assumes of Vue. If it did not hold, reruns would stop without a word.
import { customRef, ReactiveEffect, type Ref, shallowRef, computed, toRef, ref } from "@vue/reactivity";
import { reportWarning } from "../diagnostics/diagnostics.js";

declare module "@vue/reactivity" {
  interface ReactiveEffect {
    /** @internal The head of Vue's list of what the last run read. Vue leaves it out of its types. */
    deps?: object;
  }
}

/** Throws unless an effect shows what it has read, and leaves its rerun to its scheduler. */
export function assertVueBehaves(): void {
  const source = shallowRef(0);
  let [runs, scheduled] = [0, 0];
  const effect = new ReactiveEffect(() => (runs += 1 + source.value));
  effect.scheduler = () => scheduled++;
  effect.run();
  const showsReads = effect.deps !== undefined;
  source.value++;
  const behaves = showsReads && runs === 1 && scheduled === 1 && effect.dirty;
  effect.stop();
  if (!behaves)
    throw new Error(
      "This version of @vue/reactivity does not schedule effects as Pewter needs, so its output would be stale.\n" +
        "Install @vue/reactivity 3.5, and take out any override of its version.",
    );
}

/** Vue's kinds of ref. One that has such a name and another class is from another copy. */
const OWN_REFS = new Map(
  [ref(), computed(() => 0), customRef(() => ({ get() {}, set() {} })), toRef(() => 0)].map((each) => [
    each.constructor.name,
    each.constructor,
  ]),
);

/** The value of a ref that the output must follow. */
export function readRef<T>(source: Ref<T>): T {
  const { constructor } = source;
  if ((OWN_REFS.get(constructor.name) ?? constructor) !== constructor && constructor.name.endsWith("Impl"))
    reportWarning(
      "This ref is from another copy of Vue, so the output would not follow it.\nImport `ref` and `computed` from @pewter-js/core.",
    );
  return source.value;
}
