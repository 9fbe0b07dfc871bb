export {
  isProxy,
  isReactive,
  isRef,
  reactive,
  type Ref,
  ref,
  shallowReactive,
  type ShallowRef,
  shallowRef,
  toRaw,
  toRef,
  toRefs,
  track,
  TrackOpTypes,
  trigger,
  TriggerOpTypes,
  watch,
} from "@vue/reactivity";

export { type ContextKey, provideContext, useContext } from "../running/context.js";
export { computed, effect, memo } from "../reactive/effects.js";
export type { SourceLocation } from "../running/frame.js";
export { type Cleanup, onCleanup, root } from "../running/owner.js";
export * from "../reactive/reactive-union-set.js";
export { flushJobs } from "../running/scheduler.js";
export { untrack } from "../running/untrack.js";
