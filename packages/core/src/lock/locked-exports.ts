// The lock's lines for what barrels and packages export from other files.
import { groupBy } from "../collections/group-by.js";
import type { LockEntry } from "../output/lock-types.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { Ledger } from "./ledger.js";
import { createEntry, idOf, WHOLE } from "./lock-line.js";
import type { MatchedDeclarations } from "./match-declarations.js";

/** What a re-export stands for: a declaration, or a whole module by its path. */
export type ExportTarget = OutputSymbol | string;

/** A re-export, whose name is set once it is chosen. */
export interface Reexport {
  readonly target: ExportTarget;
  name: string;
  /** The line that the lock has for it. */
  entry: LockEntry | undefined;
}

const moduleId = (path: string): string => idOf(createEntry(path, undefined, WHOLE));
const liveFirst = (a: LockEntry, b: LockEntry): number => Number(Boolean(a.state)) - Number(Boolean(b.state));

export class LockedExports {
  readonly #byScope: Map<string, LockEntry[]>;
  /** The barrels of the lock that the output no longer has, and that no other has taken the place of. */
  readonly #vanished: Set<string>;
  readonly #disputed = new Set<LockEntry>();
  readonly #current = new Map<string, readonly Reexport[]>();

  constructor(
    private readonly declarations: MatchedDeclarations,
    paths: ReadonlySet<string>,
  ) {
    this.#byScope = groupBy(declarations.index.exports, ({ scope }) => scope);
    this.#vanished = new Set([...this.#byScope.keys()].filter((scope) => !paths.has(scope)));
  }

  /** How the lock refers to `target`, if it knows it. */
  #idInLock(target: ExportTarget): string | undefined {
    if (typeof target === "string") return moduleId(target);
    const entry = this.declarations.find(target)?.line?.entry;
    return entry && idOf(entry);
  }

  /** A barrel that the lock does not know has moved, if one that is gone exported more of the same than any other. */
  #formerScopeOf(ids: ReadonlySet<string | undefined>): string | undefined {
    let best: string | undefined;
    let bestShare = 0;
    for (const scope of this.#vanished) {
      const live = (this.#byScope.get(scope) ?? []).filter(({ state }) => !state);
      const common = live.filter(({ from }) => ids.has(from)).length;
      const share = common / (live.length + ids.size - common);
      if (share > bestShare) [best, bestShare] = [scope, share];
    }
    if (best !== undefined) this.#vanished.delete(best);
    return best;
  }

  /** Sets the `entry` of each re-export of the file at `path` that the lock knows. */
  match(path: string, reexports: readonly Reexport[]): void {
    this.#current.set(path, reexports);
    const ids = reexports.map(({ target }) => this.#idInLock(target));
    const scope = this.#byScope.has(path) ? path : this.#formerScopeOf(new Set(ids));
    const entries = scope === undefined ? [] : (this.#byScope.get(scope) ?? []);
    const byTarget = groupBy(
      entries.filter(({ state }) => state !== "former").sort(liveFirst),
      ({ from }) => from,
    );
    reexports.forEach((each, i) => (each.entry = byTarget.get(ids[i])?.shift()));
    if (!this.declarations.index.hasRepeatedNames(entries)) return;
    // Two branches have each given one name to something of their own.
    for (const holders of groupBy(reexports, ({ entry }) => entry?.name).values())
      for (const holder of holders.length > 1 ? holders : []) {
        if (holder.entry) this.#disputed.add(holder.entry);
        holder.entry = undefined;
      }
  }

  /** Whether the file at `path` has exported something other than `target` as `name`. */
  isHeldForOther(path: string, name: string, target: OutputSymbol): boolean {
    const entries = this.declarations.index.entriesNamed(path, name).filter(({ from }) => from);
    return entries.length > 0 && !entries.some(({ from }) => from === this.#idInLock(target));
  }

  /** To be called after the declarations are recorded. */
  record(ledger: Ledger): void {
    const kept = new Set<LockEntry | undefined>();
    for (const [path, reexports] of this.#current)
      for (const { target, name, entry } of reexports) {
        const declared = typeof target === "string" ? undefined : this.declarations.find(target)?.next;
        if (typeof target !== "string" && !declared) continue;
        const next = createEntry(path, undefined, name);
        next.from = declared ? idOf(declared) : moduleId(String(target));
        ledger.keep(next, entry);
        if (entry?.scope === path && entry.name !== name) ledger.note("lost", entry);
        kept.add(entry);
      }
    for (const entry of this.declarations.index.exports) {
      const isDisputed = this.#disputed.has(entry);
      if (isDisputed) ledger.note("disputed", entry);
      if (!kept.has(entry)) ledger.retire(entry, isDisputed ? "former" : undefined);
    }
  }
}
