/** Queues, in the order they are served: values first, then lists, so that effects see them complete. */
export const Priority = { memo: 0, list: 1, effect: 2 } as const;
export type Priority = (typeof Priority)[keyof typeof Priority];

export interface Job {
  /** Runs the job, unless it has been run or cancelled since it was queued. */
  runIfQueued(): void;
}

const unsettled = new Set<Scheduler>();

/** The pending reruns of one render. */
export class Scheduler {
  /** Effects that are subscribed to something. */
  readonly live = new Set<{ stop(): void }>();
  /** Reruns are counted within one epoch, to tell effects that never settle. */
  epoch = 0;
  readonly #queues: Job[][] = [[], [], []];
  readonly #served = [0, 0, 0];

  get isIdle(): boolean {
    return !unsettled.has(this);
  }

  enqueue(job: Job, priority: Priority): void {
    this.#queues[priority].push(job);
    unsettled.add(this);
  }

  #next(): Job | undefined {
    for (let priority = 0; priority < this.#queues.length; priority++) {
      const queue = this.#queues[priority];
      if (this.#served[priority] < queue.length) return queue[this.#served[priority]++];
      queue.length = this.#served[priority] = 0;
    }
    return undefined;
  }

  /** Runs jobs until none is left. */
  drain(): void {
    for (let job = this.#next(); job; job = this.#next()) job.runIfQueued();
    unsettled.delete(this);
  }

  /** Brings everything that belongs to this scheduler up to date. */
  settle(): void {
    this.epoch++;
    this.drain();
  }

  /** Unsubscribes every effect, so that state which outlives the render does not keep it alive. */
  close(): void {
    for (const effect of this.live) effect.stop();
    for (const queue of this.#queues) queue.length = 0;
    unsettled.delete(this);
  }
}

/** Serves effects and memos that were made outside any render. */
export const ambientScheduler = new Scheduler();

/** Schedulers whose render is under way, and which nobody else may run. */
export const busySchedulers = new Set<Scheduler>();

/** Runs every pending rerun, for code that changes reactive state after `renderTree`. */
export function flushJobs(): void {
  for (const scheduler of unsettled) if (!busySchedulers.has(scheduler)) scheduler.settle();
}
