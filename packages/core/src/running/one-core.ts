import { Refusal } from "./refusal.js";

/** The one thing that copies of core share: which of them is running components. */
const RUNNING = Symbol.for("pewter.running");
const shared: { [RUNNING]?: object } & object = globalThis;
const thisCopy = {};

export const TWO_CORES =
  "Two copies of @pewter-js/core are in this render, and each has contexts and refkeys of its own.\n" +
  "Install one: `npm ls @pewter-js/core` shows who brings which, and `npm dedupe` often mends it.";

export function asRunningCopy<T>(action: () => T): T {
  const outer = shared[RUNNING];
  shared[RUNNING] = thisCopy;
  try {
    return action();
  } finally {
    shared[RUNNING] = outer;
  }
}

export function assertOneCore(): void {
  const running = shared[RUNNING];
  if (running !== undefined && running !== thisCopy) throw new Refusal(TWO_CORES);
}

// V8 takes a global for a constant until it has changed twice, and then drops the optimized code of all that read it.
asRunningCopy(() => undefined);
