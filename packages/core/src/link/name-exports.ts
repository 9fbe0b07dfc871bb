// Names what a barrel or a package exports from other files.
import { groupBy } from "../collections/group-by.js";
import type { Reexport } from "../lock/locked-exports.js";
import { inFrame, TOP_FRAME } from "../running/frame.js";
import type { ExportRequest, LinkedFile } from "../symbols/files/linked-file.js";
import type { RenameReason } from "../symbols/named-symbol.js";
import { type Claim, type Outcome, rankOf } from "../symbols/naming/claim.js";
import { inOrderOfClaim, proposeNames } from "../symbols/naming/distinct-names.js";
import { qualifiersOfFile } from "../symbols/naming/qualifiers.js";
import { resolveClashes } from "../symbols/naming/resolve-clashes.js";
import { recasedFor, spellingFor, tieBreakOf } from "../symbols/naming/symbol-claim.js";
import { OutputSymbol } from "../symbols/output-symbol.js";
import type { LockPass } from "./lock-pass.js";

/** Stands for a whole module that is exported under a name. It is in no table, and lasts for one link pass. */
class ModuleSymbol extends OutputSymbol {}

function symbolOf({ name, target }: ExportRequest): OutputSymbol {
  if (target instanceof OutputSymbol) return target;
  const { context: file } = target;
  const derivedFrom = file && qualifiersOfFile(file)[0];
  const options = { file, language: file?.language, binder: file?.scope?.binder, derivedFrom };
  return inFrame(TOP_FRAME, () => new ModuleSymbol(name, undefined, options));
}

/** What all re-exports of one file share. */
interface Barrel {
  taken: Set<string>;
  isIdiomatic: boolean;
  isReserved(name: string): boolean;
}

/** One re-export, and how it came by its name. */
export class NamedExport implements Claim, Reexport {
  readonly symbol: OutputSymbol;
  readonly target: Reexport["target"];
  entry: Reexport["entry"] = undefined;
  locked: string | undefined = undefined;
  wanted: string;
  name: string;
  reason: RenameReason = "clash";
  isNumbered = false;

  constructor(
    readonly request: ExportRequest,
    private readonly barrel: Barrel,
  ) {
    this.symbol = symbolOf(request);
    this.target = request.target instanceof OutputSymbol ? request.target : request.target.path;
    this.name = this.wanted = request.name;
  }

  /** A name that has been told apart once is built on as it is. */
  get given(): string {
    const { symbol, wanted } = this;
    return wanted === symbol.wantedName ? symbol.givenName : wanted;
  }

  get fallback(): string | undefined {
    return this.symbol.options.fallback;
  }

  get qualifiers(): readonly string[] {
    const { context } = this.request.from;
    return context ? qualifiersOfFile(context) : [];
  }

  get rank(): number {
    const isExact = this.barrel.isIdiomatic && this.symbol.originalName === this.wanted;
    return rankOf({ isInvented: this.symbol.options.invented === true, isExact });
  }

  get spaces(): readonly object[] {
    return [this.barrel];
  }

  recase(text: string): string {
    return this.legalize(recasedFor(this.symbol, text));
  }

  legalize(text: string): string {
    return spellingFor(this.symbol, text);
  }

  tieBreak(): string {
    return `${this.request.from.path}\0${tieBreakOf(this.symbol)}`;
  }

  isFree(name: string): boolean {
    const { barrel, request } = this;
    return (
      !barrel.taken.has(name) &&
      !request.isTaken?.(name) &&
      (name === this.locked || !barrel.isReserved(name))
    );
  }

  take(name: string, outcome: Outcome): void {
    this.barrel.taken.add(name);
    this.name = name;
    this.isNumbered = outcome === "numbered";
    if (outcome === "locked" || this.barrel.isReserved(this.wanted)) this.reason = "lock";
  }
}

/** The resolver is shown the declarations themselves, which then get their own names back. */
function consultResolver(rivals: NamedExport[]): void {
  const symbols = rivals.map(({ symbol }) => symbol);
  const own = symbols.map(({ linkedName }) => linkedName);
  const name = rivals[0].wanted;
  for (const symbol of symbols) symbol.linkedName = name;
  proposeNames(symbols, name);
  for (const rival of rivals) rival.wanted = rival.symbol.linkedName ?? name;
  symbols.forEach((symbol, i) => (symbol.linkedName = own[i]));
}

export function nameExports(
  file: LinkedFile,
  requests: readonly ExportRequest[],
  lock: LockPass | undefined,
): NamedExport[] {
  const { path, context } = file;
  const binder = context?.scope?.binder;
  const isIdiomatic = binder?.isIdiomatic ?? false;
  const isReserved = (name: string): boolean => lock?.isReserved(path, name) ?? false;
  const barrel = { taken: new Set<string>(), isIdiomatic, isReserved };
  const exports = requests.map((request) => new NamedExport(request, barrel));
  lock?.exports.match(path, exports);
  for (const each of lock?.lock.isReset ? [] : exports) {
    const name = each.entry?.name;
    if (name === each.wanted || (name !== undefined && each.symbol.legalized(name) === name))
      each.locked = name;
  }
  const byName = groupBy(exports, ({ wanted }) => wanted);
  const contested: NamedExport[] = [];
  for (const [name, rivals] of byName) {
    const [first] = rivals;
    if (rivals.length === 1 && (first.locked ?? name) === name && first.isFree(name))
      first.take(name, "wanted");
    else contested.push(...rivals);
    if (rivals.length > 1 && binder?.nameConflictResolver)
      consultResolver(inOrderOfClaim(rivals, isIdiomatic));
  }
  resolveClashes(contested, isIdiomatic);
  return exports;
}
