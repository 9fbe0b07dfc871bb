import { ambientScheduler, type Scheduler } from "./scheduler.js";
import { untrack } from "./untrack.js";

/** Something to undo when its owner reruns or is removed. */
export type Cleanup = (() => void) | { dispose(): void };

/** Holds what a part of the tree has made, in order to undo it. */
export class Owner {
  parent: Owner | undefined;
  scheduler: Scheduler;
  cleanups: Cleanup[] | undefined = undefined;

  constructor(parent: Owner | undefined, scheduler = parent?.scheduler ?? ambientScheduler) {
    this.parent = parent;
    this.scheduler = scheduler;
  }

  add(cleanup: Cleanup): void {
    // Most have one, and a push to an empty array makes room for seventeen.
    if (this.cleanups) this.cleanups.push(cleanup);
    else this.cleanups = [cleanup];
  }

  /** Undoes everything owned, the latest first. */
  reset(): void {
    const { cleanups } = this;
    if (!cleanups) return;
    this.cleanups = undefined;
    untrack(() => {
      for (const cleanup of cleanups.reverse()) {
        if (typeof cleanup === "function") cleanup();
        else cleanup.dispose();
      }
    });
  }

  dispose(): void {
    this.reset();
  }
}

/** Owns what is never removed, and so need not remember it. */
export class PermanentOwner extends Owner {
  override add(): void {}
}

let owner: Owner | undefined;

export function currentOwner(): Owner | undefined {
  return owner;
}

/** Whoever sets an owner restores the one before, or runs below someone who does. */
export function setOwner(next: Owner | undefined): void {
  owner = next;
}

export function withOwner<T>(inner: Owner | undefined, action: () => T): T {
  const outer = owner;
  owner = inner;
  try {
    return action();
  } finally {
    owner = outer;
  }
}

/** Calls `cleanup` when the running component is removed, or before the running effect reruns. */
export function onCleanup(cleanup: Cleanup): void {
  owner?.add(cleanup);
}

/** Runs `action` apart from the running effect. What it makes lives until `dispose` is called. */
export function root<T>(action: (dispose: () => void) => T): T {
  const detached = new Owner(undefined, owner?.scheduler);
  return withOwner(detached, () => untrack(() => action(() => detached.dispose())));
}
