import { Refusal } from "./refusal.js";

/** The one thing that copies of core share: whether one of them is running components. */
const RUNNING = Symbol.for("pewter.running");
const shared: { [RUNNING]?: unknown } & object = globalThis;
/** Spares nearly every check its look at the global object, which is slow. */
let isRunning = false;

export const TWO_CORES =
  "Two copies of @pewter-js/core are in this render, and each has contexts and refkeys of its own.\n" +
  "Install one: `npm ls @pewter-js/core` shows who brings which, and `npm dedupe` often mends it.";

export function asRunningCopy<T>(action: () => T): T {
  const [outer, wasRunning] = [shared[RUNNING], isRunning];
  shared[RUNNING] = true;
  isRunning = true;
  try {
    return action();
  } finally {
    shared[RUNNING] = outer;
    isRunning = wasRunning;
  }
}

export function assertOneCore(): void {
  if (!isRunning && shared[RUNNING] !== undefined) throw new Refusal(TWO_CORES);
}
