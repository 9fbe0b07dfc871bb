import { computed as vueComputed, type Ref, shallowRef, triggerRef } from "@vue/reactivity";
import { Computation } from "./computation.js";
import { currentFrame, inFrame, running } from "../running/frame.js";
import { Priority } from "../running/scheduler.js";

/** Starts `action`, and keeps the context that it provides to itself. */
function startApart<T>(computation: Computation, action: () => T): T {
  const { provided } = running;
  const value = computation.start(action);
  running.provided = provided;
  return value;
}

/** Runs `action` now, and again after anything reactive that it read has changed. It gets its last result. */
export function effect<T>(action: (previous?: T) => T, initial?: T): void {
  const computation = Computation.take();
  let value = startApart(computation, () => action(initial));
  if (!computation.isLive) return;
  computation.onChange(Priority.effect, () => (value = computation.run(() => action(value))));
}

const MEMO = Symbol("memo");

function asMemo<T>(read: (() => T) & { [MEMO]?: true }): () => T {
  read[MEMO] = true;
  return read;
}

/** A memo has run already, so unlike another function it can be called without effect. */
export function isMemo(value: unknown): boolean {
  return typeof value === "function" && MEMO in value;
}

function follow<T>(computation: Computation, compute: () => T, first: T): () => T {
  let value = first;
  // A ref that held the value would unwrap a ref, so this one only signals.
  const changes = shallowRef(undefined);
  computation.onChange(Priority.memo, () => {
    const next = computation.run(compute);
    if (Object.is(next, value)) return;
    value = next;
    triggerRef(changes);
  });
  return asMemo(function pewterStringified() {
    computation.runIfQueued();
    void changes.value;
    return value;
  });
}

const [ALWAYS, NEVER] = [asMemo(() => true), asMemo(() => false)];

/** Compiled JSX makes a memo of each condition, so those share theirs. */
function constant<T>(value: T): () => T;
function constant(value: unknown): () => unknown {
  return value === true ? ALWAYS : value === false ? NEVER : asMemo(() => value);
}

/** A function that gives the current result of `compute`. Its readers rerun only when the result changes. */
export function memo<T>(compute: () => T, _equal?: boolean): () => T {
  const computation = Computation.take();
  const value = startApart(computation, compute);
  return computation.isLive ? follow(computation, compute, value) : constant(value);
}

/** The result of `compute` if it read nothing reactive, or else a memo of it. Compiled JSX calls this. */
export function dynamic<T>(compute: () => T): T | (() => T) {
  const computation = Computation.take();
  const value = startApart(computation, compute);
  return computation.isLive ? follow(computation, compute, value) : value;
}

/** A ref whose value is computed when it is read, in the context where the ref was made. */
export function computed<T>(compute: () => T): Ref<T> {
  const frame = currentFrame();
  return vueComputed(() => inFrame(frame, compute));
}
