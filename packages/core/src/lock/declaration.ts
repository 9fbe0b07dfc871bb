import type { LockEntry } from "../output/lock-types.js";
import { kindOf } from "../symbols/naming/public-names.js";
import { stableKeyOf } from "../symbols/naming/symbol-claim.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { directoryOf } from "./lock-line.js";
import type { Candidate, Line } from "./match-lines.js";
import type { PlainMembers } from "./plain-members.js";

/** Nothing moves to a file of another language. The start of the extension stands for that, so `.ts` and `.tsx` are one. */
function sortOf(kind: string | undefined, path: string): string {
  const dot = path.lastIndexOf(".");
  return (kind ?? "") + path.slice(dot, dot + 3);
}

/** A public symbol, as the lock sees it. */
export class Declaration implements Candidate {
  /** It has several symbols if it is overloaded, as a method or the parameter of one may be. */
  readonly symbols: OutputSymbol[];
  readonly kind: string | undefined;
  readonly sort: string;
  readonly given: string;
  readonly wanted: string;
  readonly key: string | undefined;
  /** For a member, this and `scope` are empty: its owner says where it is. */
  readonly place: string;
  readonly scope: string;
  line: Line | undefined = undefined;
  ordinal: number | undefined = undefined;
  isContested = false;
  isGuessed = false;
  /** The lines that the lock has for its members. */
  memberLines: readonly string[] | undefined = undefined;
  members: Siblings | PlainMembers | undefined = undefined;
  /** Its line in the next lock. */
  next: LockEntry | undefined = undefined;

  constructor(symbol: OutputSymbol, isMember: boolean) {
    this.symbols = [symbol];
    this.kind = kindOf(symbol);
    this.given = symbol.givenName;
    this.wanted = symbol.wantedName;
    this.key = stableKeyOf(symbol);
    this.place = isMember ? "" : (symbol.file?.path ?? "");
    this.scope = isMember || symbol.scope?.file === symbol.file ? this.place : directoryOf(this.place);
    this.sort = isMember ? (this.kind ?? "") : sortOf(this.kind, this.place);
  }

  get hash(): string | undefined {
    const fingerprint = this.symbols[0].fingerprint?.();
    return this.ordinal === undefined ? fingerprint : `${fingerprint ?? ""}.${this.ordinal}`;
  }
}

/** The members of one owner, or all that is at the top level, as the output has them and as the lock does. */
export interface Siblings {
  owners: OutputSymbol[];
  declarations: Declaration[];
  lines: Line[];
}

/** The line of a declaration, as something to be matched. */
export function lineOf(entry: LockEntry): Line {
  const { name, given, kind, key, hash, scope, file, owner } = entry;
  const place = owner !== undefined ? "" : file === undefined ? scope : scope.replace(/^\.\//, "") + file;
  const sort = owner !== undefined ? (kind ?? "") : sortOf(kind, place);
  return { entry, name, sort, given, place, key, hash, holder: undefined };
}

/** A key is data, so the lock only records its name. */
export const canBeRenamed = (symbol: OutputSymbol): boolean =>
  !symbol.options.propertyKey && !symbol.ignoreNameConflict;
