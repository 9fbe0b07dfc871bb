import type { Import } from "../symbols/files/linked-file.js";
import { type Claim, type Outcome, rankOf } from "../symbols/naming/claim.js";
import { qualifiersOfFile, qualifiersOfModule } from "../symbols/naming/qualifiers.js";
import { recasedFor, spellingFor } from "../symbols/naming/symbol-claim.js";

/** Where the imports of a file are bound. */
export interface ImportSpace {
  isFree(name: string, entry: Import): boolean;
  take(name: string, entry: Import, outcome: Outcome): void;
}

/** An import's claim to a name, under `idiomatic`. It is named for where it comes from. */
export function importClaim(entry: Import, space: ImportSpace): Claim {
  const { target, local, module } = entry;
  const wanted = local.currentName;
  const legalize = (text: string): string => spellingFor(target, text, local);
  return {
    wanted,
    given: wanted === target.wantedName ? target.givenName : wanted,
    fallback: target.options.fallback,
    qualifiers: target.file ? qualifiersOfFile(target.file) : qualifiersOfModule(module),
    suffix: local.language?.naming?.suffixOf?.(target) ?? "_",
    rank: rankOf({ isInvented: target.options.invented === true }),
    spaces: [space],
    recase: (text) => legalize(recasedFor(target, text)),
    legalize,
    tieBreak: () => `${module}\0${entry.name}`,
    isFree: (name) => space.isFree(name, entry),
    take: (name, outcome) => space.take(name, entry, outcome),
  };
}
