// Tells each symbol the name that the lock has for it, and each table the names that it may not hand out.
import { groupBy } from "../collections/group-by.js";
import type { LockEntry } from "../output/lock-types.js";
import { canBeRenamed, Declaration, type Siblings } from "./declaration.js";
import type { MatchedDeclarations } from "./match-declarations.js";
import type { Line } from "./match-lines.js";

/** The given name of what each name meant, by that name. */
type RetiredNames = ReadonlyMap<string, string>;

const namesOf = (entries: LockEntry[]): RetiredNames =>
  new Map(entries.map(({ name, given }) => [name, given]));

function pin({ symbols }: Declaration, name: string): void {
  for (const symbol of symbols) if (canBeRenamed(symbol)) symbol.lockedName = name;
}

function pinMembers({ owners, declarations, lines }: Siblings): void {
  for (const declaration of declarations) if (declaration.line) pin(declaration, declaration.line.name);
  const gone = lines.filter(({ holder }) => !holder);
  if (gone.length === 0) return;
  const retired = namesOf(gone.map(({ entry }) => entry));
  const members = declarations.flatMap(({ symbols }) => symbols);
  for (const table of members.flatMap(({ tables }) => tables)) table.retired = retired;
  // A subtype may not take such a name either, even if its base has no members left.
  for (const table of owners.flatMap(({ memberSpaces }) => memberSpaces)) table.retired = retired;
}

/** Returns the names in each scope that are held for a re-export, or for a declaration that is not there now. */
export function pinNames({
  topLevel,
  members,
  index,
}: MatchedDeclarations): ReadonlyMap<string, RetiredNames> {
  const hasLeft = ({ holder, entry }: Line): boolean =>
    !(holder instanceof Declaration) || holder.scope !== entry.scope;
  const absent = topLevel.lines.filter(hasLeft).map(({ entry }) => entry);
  const byScope = groupBy([...absent, ...index.exports], ({ scope }) => scope);
  const reserved = new Map(Array.from(byScope, ([scope, entries]) => [scope, namesOf(entries)]));

  for (const declaration of topLevel.declarations) {
    const { line, scope, given, symbols } = declaration;
    if (reserved.size > 0) for (const table of symbols[0].tables) table.retired = reserved.get(scope);
    if (!line) continue;
    // What moves into a file is a newcomer there, unless it is moving back.
    const isInItsWay = (other: LockEntry): boolean =>
      !other.from && !(other.state === "former" && other.given === given);
    if (line.entry.scope === scope || !index.entriesNamed(scope, line.name).some(isInItsWay))
      pin(declaration, line.name);
  }
  members.forEach(pinMembers);
  return reserved;
}
