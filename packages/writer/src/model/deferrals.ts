import { refuse, untrack } from "@pewter-js/core";
import { Section } from "./section.js";

const DEEPEST = 1000;

/** One run of deferred callbacks. All that they write, to any writer, can be taken back. */
export class Run {
  /** The run whose callback is being called. */
  static active: Run | undefined = undefined;

  /** Callbacks that callbacks have deferred in their turn. */
  next: (() => void)[] = [];
  readonly #parts = new Map<Section, Section>();
  readonly #undo: (() => void)[] = [];

  /** Where this run's writes to `section` go. */
  partOf(section: Section, onChange: () => void): Section {
    const known = this.#parts.get(section);
    if (known) return known;
    const part = new Section(section.floor, true);
    section.entries.push(part);
    this.#parts.set(section, part);
    this.onWithdraw(() => {
      part.entries = [];
      if (section.entries.at(-1) === part) section.entries.pop();
      onChange();
    });
    return part;
  }

  onWithdraw(undo: () => void): void {
    this.#undo.push(undo);
  }

  withdraw(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}

/** The deferred callbacks of a writer, or of all writers of one set of files. */
export class Deferrals {
  readonly #callbacks: (() => void)[] = [];
  #last: Run | undefined = undefined;
  #isRunning = false;
  /** The renders that the last run is good for. */
  #served: WeakSet<object> | undefined = undefined;

  get isEmpty(): boolean {
    return this.#callbacks.length === 0;
  }

  add(callback: () => void, run: Run | undefined): void {
    (run?.next ?? this.#callbacks).push(callback);
  }

  /** Something has been written, so the callbacks may have more to say. */
  invalidate(): void {
    this.#served = undefined;
  }

  /** Calls the callbacks, unless they have been called for `pass` since the last write. */
  runFor(pass: object): void {
    if (this.isEmpty || this.#isRunning || this.#served?.has(pass)) return;
    const [outer, served] = [Run.active, this.#served ?? new WeakSet()];
    this.#served = undefined;
    this.#isRunning = true;
    try {
      untrack(() => this.#run());
      this.#served = served.add(pass);
    } finally {
      Run.active = outer;
      this.#isRunning = false;
    }
  }

  #run(): void {
    this.#last?.withdraw();
    const run = (Run.active = this.#last = new Run());
    for (let due = this.#callbacks, depth = 0; due.length > 0; due = run.next.splice(0)) {
      if (++depth > DEEPEST)
        refuse(`\`defer\` is nested ${DEEPEST} deep.\nLook for a callback that always defers another.`);
      for (const callback of due) callback();
    }
  }
}
