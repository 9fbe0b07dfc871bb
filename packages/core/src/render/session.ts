import { type Diagnostic, DiagnosticsContext } from "../diagnostics/diagnostics.js";
import { LIMITS, limitExceeded } from "../diagnostics/limits.js";
import { refuse } from "../running/refusal.js";
import type { Children } from "../elements/children.js";
import { link, type LinkResult } from "../link/link.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { type ContextKey, provideContext, useContext } from "../running/context.js";
import { type Call, currentFrame, type Frame, inFrame, TOP_FRAME } from "../running/frame.js";
import { Owner, PermanentOwner, withOwner } from "../running/owner.js";
import { ambientScheduler, busySchedulers, Scheduler } from "../running/scheduler.js";
import { untrack } from "../running/untrack.js";
import { Binder } from "../symbols/scopes/binder.js";
import { BinderContext, type SymbolRegistry, SymbolRegistryContext } from "../symbols/contexts.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { SymbolTable } from "../symbols/scopes/symbol-table.js";
import type { TreeNode } from "../tree/nodes.js";
import { evaluate, TracedContext } from "../evaluate/evaluate.js";
import type { NameLock } from "../output/lock-types.js";

/** Work that waits for a quiet moment, and the component that it belongs to. */
export interface IdleTask {
  call: Call | undefined;
  run(): void;
}

export interface SessionOptions {
  traced?: boolean;
  outputDirectory?: string;
  lock?: NameLock;
}

const SessionContext: ContextKey<Session> = { default: undefined };

export function findSession(): Session | undefined {
  return useContext(SessionContext);
}

export function useSession(): Session {
  return findSession() ?? refuse("This works only while rendering. Call it in a component.");
}

/** All the state of one render, and the loop that brings it to rest. */
export class Session extends Scheduler implements SymbolRegistry {
  readonly root: TreeNode[] = [];
  readonly symbols: OutputSymbol[] = [];
  readonly keyTables: SymbolTable[] = [];
  readonly diagnostics = new Set<Diagnostic>();
  /** Look at the tree whenever no effect is waiting, and may change reactive state. */
  readonly observers = new Set<IdleTask>();
  /** Run once, when all else has settled. */
  readonly deferred = new Set<IdleTask>();
  /** Resources that are loading, with the components that wait for them. */
  readonly loading = new Map<Promise<void>, Call | undefined>();
  readonly frame: Frame;
  hasTakers = false;
  /** Owns the diagnostics and late content of the last link pass. */
  readonly linkOwner = new Owner(undefined, this);
  #rounds = 0;

  constructor(readonly options: SessionOptions = {}) {
    super();
    this.frame = inFrame(TOP_FRAME, () => {
      provideContext(TracedContext, options.traced);
      provideContext(DiagnosticsContext, this.diagnostics);
      provideContext(SessionContext, this);
      provideContext(BinderContext, new Binder());
      provideContext(SymbolRegistryContext, this);
      return currentFrame();
    });
  }

  get isTraced(): boolean {
    return this.options.traced ?? false;
  }

  get lock(): NameLock | undefined {
    return this.options.lock;
  }

  #enter<T>(owner: Owner, action: () => T): T {
    busySchedulers.add(this);
    try {
      return inFrame(this.frame, () => withOwner(owner, () => untrack(action)));
    } catch (error) {
      this.close();
      throw error;
    } finally {
      busySchedulers.delete(this);
    }
  }

  mount(children: Children): void {
    this.#enter(new PermanentOwner(undefined, this), () => evaluate(children, this.root));
  }

  get #isQuiet(): boolean {
    return this.isIdle && ambientScheduler.isIdle;
  }

  #countRound(call: Call | undefined): void {
    if (++this.#rounds > LIMITS.rounds) throw limitExceeded("rounds", call);
  }

  /** Runs the tasks, and tells whether any left work to do. */
  #runTasks(tasks: IdleTask[]): boolean {
    let culprit: IdleTask | undefined;
    for (const task of tasks) {
      task.run();
      if (!this.#isQuiet) culprit ??= task;
    }
    if (culprit) this.#countRound(culprit.call);
    return culprit !== undefined;
  }

  #runEffects(): void {
    do {
      while (!this.#isQuiet) {
        ambientScheduler.drain();
        this.drain();
      }
    } while (this.#runTasks([...this.observers]) || this.#runDeferred());
  }

  #runDeferred(): boolean {
    if (this.loading.size > 0) return false;
    const tasks = [...this.deferred];
    this.deferred.clear();
    return this.#runTasks(tasks);
  }

  #startEpoch(): void {
    this.#rounds = 0;
    this.epoch++;
    ambientScheduler.epoch++;
  }

  /** Runs effects until they rest, without linking. */
  runEffects(): void {
    this.#enter(this.linkOwner, () => this.#runEffects());
  }

  /** Runs effects and links, again and again while the final names change what was rendered. `format` overrides the options of every file. */
  override settle(format: PrintTreeOptions = {}): LinkResult {
    this.#startEpoch();
    return this.#enter(this.linkOwner, () => {
      for (;;) {
        this.#runEffects();
        this.linkOwner.reset();
        const { finish, renamed } = link(this.root, this, format);
        if (finish && this.#isQuiet) return finish();
        this.#countRound(renamed());
      }
    });
  }

  /** `settle`, waiting for resources on the way. */
  async settleAsync(format: PrintTreeOptions = {}): Promise<LinkResult> {
    for (;;) {
      for (this.runEffects(); this.loading.size > 0; this.runEffects()) {
        await Promise.all(this.loading.keys());
        // Each answer may rightly rerun the same effects.
        this.#startEpoch();
      }
      const result = this.settle(format);
      if (this.loading.size === 0) return result;
    }
  }
}
