// The lock's part in one run of the link pass.
import { Ledger } from "../lock/ledger.js";
import { indexOf } from "../lock/lock-index.js";
import { LockedExports } from "../lock/locked-exports.js";
import type { LockedPaths } from "../lock/locked-paths.js";
import { MatchedDeclarations } from "../lock/match-declarations.js";
import { pinNames } from "../lock/pin-names.js";
import { recordDeclarations } from "../lock/record-declarations.js";
import type { NameLock, UpdatedLock } from "../output/lock-types.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";

export class LockPass {
  readonly exports: LockedExports;
  readonly #declarations: MatchedDeclarations;
  #reserved: ReturnType<typeof pinNames> | undefined = undefined;

  constructor(
    readonly lock: NameLock,
    private readonly paths: LockedPaths,
    symbols: readonly OutputSymbol[],
    files: readonly { path: string }[],
  ) {
    this.#declarations = new MatchedDeclarations(indexOf(lock), symbols);
    this.exports = new LockedExports(this.#declarations, new Set(files.map(({ path }) => path)));
  }

  /** To be called when the names of the last pass have been reset. */
  pinNames(): void {
    if (!this.lock.isReset) this.#reserved = pinNames(this.#declarations);
  }

  /** Whether nothing new may be exported as `name` from the file at `path`. */
  isReserved(path: string, name: string): boolean {
    return this.#reserved?.get(path)?.has(name) ?? false;
  }

  /** Whether the file at `path` has exported something other than `target` as `name`. */
  isExportedForOther(path: string, name: string, target: OutputSymbol): boolean {
    return this.isReserved(path, name) && this.exports.isHeldForOther(path, name, target);
  }

  /** To be called when all names are final. */
  close(): UpdatedLock {
    const ledger = new Ledger(this.lock);
    this.paths.record(ledger);
    recordDeclarations(this.#declarations, ledger);
    this.exports.record(ledger);
    return ledger.close();
  }
}
