import { effectScope, getCurrentScope, ReactiveEffect } from "@vue/reactivity";
import { LIMITS, limitExceeded } from "../diagnostics/limits.js";
import { withComponentStack } from "../diagnostics/component-stack.js";
import { type Call, currentFrame, type Provided, running, setFrame } from "../running/frame.js";
import { assertVueBehaves } from "./own-vue.js";
import { currentOwner, Owner, setOwner, withOwner } from "../running/owner.js";
import { ambientScheduler, type Job, Priority } from "../running/scheduler.js";

assertVueBehaves();

/** Vue would stop the effect together with any `effectScope` that it happened to be made in. */
function createDetachedEffect(run: () => unknown): ReactiveEffect {
  if (!getCurrentScope()) return new ReactiveEffect(run);
  const create = (): ReactiveEffect => new ReactiveEffect(run);
  return effectScope(true).run(create) ?? create();
}

/** Computations that read nothing reactive, ready to be used again. */
const spare: Computation[] = [];

/**
 * Runs a function and records what it reads. Nearly every function reads nothing reactive: then the
 * computation is recycled at once, and has cost no allocation or subscription.
 */
export class Computation extends Owner implements Job {
  /** Whether the first run read something reactive. Ask right after `start`, before it is recycled. */
  isLive = false;
  #call: Call | undefined = undefined;
  #provided: Provided | undefined = undefined;
  #onChange: (() => void) | undefined = undefined;
  #priority: Priority = Priority.effect;
  #isQueued = false;
  #epoch = 0;
  #reruns = 0;
  #action: (() => unknown) | undefined = undefined;
  #onError: ((error: unknown) => void) | undefined = undefined;
  readonly #effect = createDetachedEffect(() => {
    const action = this.#action;
    const onError = this.#onError;
    this.#action = undefined;
    if (!onError) return action?.();
    try {
      return action?.();
    } catch (error) {
      onError(error);
    }
  });

  private constructor() {
    super(undefined);
    this.#effect.scheduler = () => this.#enqueue();
  }

  static take(): Computation {
    return spare.pop() ?? new Computation();
  }

  /**
   * The first run. Context that `action` provides stays in force. In this and later runs, `onError` gets
   * what `action` throws, while the computation is still the owner.
   */
  start<T>(action: () => T): T;
  start<T>(action: () => T, onError: (error: unknown) => void): T | undefined;
  start<T>(action: () => T, onError?: (error: unknown) => void): T {
    const parent = currentOwner();
    const { call, provided } = running;
    this.parent = parent;
    this.scheduler = parent?.scheduler ?? ambientScheduler;
    this.#onError = onError;
    this.#action = action;
    setOwner(this);
    try {
      // The effect returns what `action` does.
      return this.#effect.run() as T;
    } finally {
      setOwner(parent);
      if (this.#effect.deps) this.#keep(call, provided);
      else this.#recycle();
    }
  }

  /** Runs `action` as the owner, and subscribes to what it reads in place of what was read before. */
  run<T>(action: () => T): T {
    this.#action = action;
    return withOwner(this, () => this.#effect.run() as T);
  }

  #keep(call: Call | undefined, provided: Provided | undefined): void {
    this.#call = call;
    this.#provided = provided;
    this.isLive = true;
    this.parent?.add(this);
    if (this.scheduler !== ambientScheduler) this.scheduler.live.add(this);
  }

  #recycle(): void {
    const { cleanups, parent } = this;
    if (cleanups !== undefined) {
      for (let i = 0; i < cleanups.length; i++) {
        const cleanup = cleanups[i];
        if (cleanup instanceof Owner) cleanup.parent = parent;
        parent?.add(cleanup);
      }
    }
    this.cleanups = this.parent = undefined;
    this.scheduler = ambientScheduler;
    spare.push(this);
  }

  /** After a change, what was owned is undone and `onChange` is called in the first run's frame. */
  onChange(priority: Priority, onChange: () => void): void {
    this.#priority = priority;
    this.#onChange = onChange;
  }

  /** Leaves the current rerun out of the count: it made progress, and the caller has a limit of its own. */
  excuseRerun(): void {
    this.#reruns--;
  }

  #enqueue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.scheduler.enqueue(this, this.#priority);
  }

  runIfQueued(): void {
    if (!this.#isQueued) return;
    // An owner that is about to rerun may remove this one, which must not see the state that did so.
    for (let above = this.parent; above; above = above.parent) {
      if (above instanceof Computation && above.#isQueued) {
        above.runIfQueued();
        if (!this.#isQueued) return;
      }
    }
    this.#isQueued = false;
    if (this.#effect.dirty) this.#rerun();
  }

  #rerun(): void {
    const [frame, owner] = [currentFrame(), currentOwner()];
    setFrame({ call: this.#call, provided: this.#provided });
    setOwner(this);
    try {
      if (this.#epoch !== this.scheduler.epoch) [this.#epoch, this.#reruns] = [this.scheduler.epoch, 0];
      if (++this.#reruns > LIMITS.reruns) throw limitExceeded("reruns", this.#call);
      this.reset();
      this.#onChange?.();
    } catch (error) {
      throw withComponentStack(error, this.#call);
    } finally {
      setFrame(frame);
      setOwner(owner);
    }
  }

  stop(): void {
    this.#isQueued = false;
    this.#effect.stop();
    this.scheduler.live.delete(this);
  }

  override dispose(): void {
    this.stop();
    this.reset();
  }
}
