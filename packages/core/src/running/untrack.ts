import { pauseTracking, resetTracking } from "@vue/reactivity";

/** Runs `action` without subscribing to what it reads. */
export function untrack<T>(action: () => T): T {
  pauseTracking();
  try {
    return action();
  } finally {
    resetTracking();
  }
}
