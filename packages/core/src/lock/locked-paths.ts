// The lock's lines for files and directories that have `safeName`.
import type { LockEntry } from "../output/lock-types.js";
import type { Ledger } from "./ledger.js";
import { baseNameOf, createEntry, directoryOf, WHOLE } from "./lock-line.js";
import { type Candidate, type Line, matchLines } from "./match-lines.js";
import { groupBy } from "../collections/group-by.js";

/** A file or directory whose name comes from data. A directory's path ends in a slash. */
export interface NamedPath {
  readonly path: string;
  /** Its last part, as the generator gave it. */
  readonly given: string;
  fingerprint(): string;
}

const sortOf = (path: string): string => (path.endsWith("/") ? "directory" : "");

function lineOf(entry: LockEntry): Line {
  const { scope, given, hash } = entry;
  const [name, place] = [baseNameOf(scope), directoryOf(scope)];
  return { entry, name, sort: sortOf(scope), given, place, key: undefined, hash, holder: undefined };
}

class PathCandidate implements Candidate {
  readonly sort: string;
  readonly given: string;
  readonly wanted: string;
  readonly place: string;
  readonly key = undefined;
  line: Line | undefined = undefined;
  ordinal: number | undefined = undefined;
  isContested = false;
  isGuessed = false;

  constructor(
    readonly subject: NamedPath,
    private readonly hasTwin: boolean,
  ) {
    this.sort = sortOf(subject.path);
    this.given = subject.given;
    this.wanted = baseNameOf(subject.path);
    this.place = directoryOf(subject.path);
  }

  /** A whole file takes long to hash, so only those that were given the same name as another are. */
  get hash(): string | undefined {
    if (!this.hasTwin) return undefined;
    return this.subject.fingerprint() + (this.ordinal === undefined ? "" : `.${this.ordinal}`);
  }
}

export class LockedPaths {
  readonly #candidates = new Map<NamedPath, PathCandidate>();
  readonly #lines: Line[];

  constructor(entries: readonly LockEntry[], paths: readonly NamedPath[]) {
    const groups = groupBy(paths, ({ given, path }) => directoryOf(path) + given);
    for (const twins of groups.values())
      for (const path of twins) this.#candidates.set(path, new PathCandidate(path, twins.length > 1));
    this.#lines = entries.map(lineOf);
    matchLines(this.#lines, [...this.#candidates.values()]);
  }

  /** The line that the lock has for a file or directory. */
  entryOf(path: NamedPath): LockEntry | undefined {
    return this.#candidates.get(path)?.line?.entry;
  }

  /** The paths that once meant something which is not there now. */
  get retired(): string[] {
    const hasLeft = ({ holder, place }: Line): boolean => holder?.place !== place;
    return this.#lines.filter(hasLeft).map(({ entry }) => entry.scope);
  }

  record(ledger: Ledger): void {
    for (const candidate of this.#candidates.values()) {
      const next = createEntry(candidate.subject.path, undefined, WHOLE);
      next.given = candidate.given;
      next.hash = candidate.hash;
      ledger.keep(next, candidate.line?.entry);
    }
    const newcomers = [...this.#candidates.values()].filter(({ line }) => !line);
    const unknown = new Set(newcomers.map(({ place, given }) => place + given));
    for (const { entry, place, given } of this.#lines.filter(({ holder }) => !holder)) {
      const mayLiveOn = !entry.state && unknown.has(place + given);
      if (mayLiveOn) ledger.note("ambiguous", entry);
      ledger.retire(entry, mayLiveOn ? "former" : undefined);
    }
  }
}
