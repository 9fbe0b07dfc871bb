// Works out which line of the lock stands for which thing in the output.
import { groupBy } from "../collections/group-by.js";
import type { LockEntry } from "../output/lock-types.js";

/** What is known of a thing, from its line or from the output. */
export interface Identity {
  /** Things of different sorts are never the same. */
  readonly sort: string;
  readonly given: string;
  /** The file that declares it. */
  readonly place: string;
  readonly key: string | undefined;
  readonly hash: string | undefined;
}

/** A line of the lock. */
export interface Line extends Identity {
  readonly entry: LockEntry;
  /** The name that it holds. */
  readonly name: string;
  holder: Candidate | undefined;
}

/** A thing in the output that has a public name. Its `hash` is worked out only if it is read. */
export interface Candidate extends Identity {
  readonly wanted: string;
  line: Line | undefined;
  /** Its place among those that nothing else tells apart. It is then part of its `hash`. */
  ordinal: number | undefined;
  /** The lock knows its given name, and something else has or had that name too. */
  isContested: boolean;
  /** The match is the likeliest reading, but nothing confirms it. */
  isGuessed: boolean;
}

/** Gives equal values for a line and a candidate that are the same thing, or undefined if it cannot tell. */
type Evidence = (identity: Identity) => string | undefined;

const inPlace = (place: string, detail: string | undefined): string | undefined =>
  detail && `${place}\0${detail}`;
const samePlace: Evidence = ({ place }) => place;
const samePlaceAndKey: Evidence = ({ place, key }) => inPlace(place, key);
const samePlaceAndText: Evidence = ({ place, hash }) => inPlace(place, hash);
const sameInAll: Evidence = ({ place, key, hash }) => `${place}\0${key}\0${hash}`;
const sameKey: Evidence = ({ key }) => key;
const sameText: Evidence = ({ hash }) => hash;

const isLive = ({ entry }: Line): boolean => entry.state === undefined;
const isFormer = ({ entry }: Line): boolean => entry.state === "former";
const keysAgree = (a: Identity, b: Identity): boolean => !a.key || !b.key || a.key === b.key;

function pair(line: Line, candidate: Candidate): void {
  line.holder = candidate;
  candidate.line = line;
}

/** The unmatched lines and candidates for which `evidence` has the same value. */
function* alike(
  lines: Line[],
  candidates: Candidate[],
  evidence: Evidence,
): Generator<[Line[], Candidate[]]> {
  const open = groupBy(
    lines.filter(({ holder }) => !holder),
    evidence,
  );
  if (open.size === 0) return;
  const unmatched = candidates.filter(({ line }) => !line);
  for (const [value, group] of groupBy(unmatched, evidence)) {
    const found = value === undefined ? undefined : open.get(value);
    if (found) yield [found, group];
  }
}

/** Pairs those that `evidence` leaves no choice for. A merge can leave several lines for one thing. */
function pairUnique(
  lines: Line[],
  candidates: Candidate[],
  evidence: Evidence,
  accepts: (line: Line, candidate: Candidate) => boolean = () => true,
): void {
  for (const [found, [candidate, rival]] of alike(lines, candidates, evidence)) {
    const isOneThing = found.every(
      ({ name, hash }) => name === found[0].name || (hash && hash === found[0].hash),
    );
    const line = found.find(isLive) ?? found[0];
    if (!rival && isOneThing && accepts(line, candidate)) pair(line, candidate);
  }
}

/** Twins that nothing tells apart are known by their order. A hash shows that they are alike, so the first needs no more. */
function numberIdentical(candidates: Candidate[]): void {
  const twins = [...groupBy(candidates, samePlace).values()].filter((group) => group.length > 1);
  for (const group of groupBy(twins.flat(), (each) => `${each.sort}\0${sameInAll(each)}`).values()) {
    const first = group.length === 1 || group[0].hash !== undefined ? 1 : 0;
    for (let i = first; i < group.length; i++) group[i].ordinal = i + 1;
  }
}

/** The only thing of its name is the same thing after an edit, a new refkey or a move, but not after both of those. */
function pairOnlyOne(line: Line, candidate: Candidate): void {
  const hasSameKey = line.key !== undefined && line.key === candidate.key;
  const [hasMoved, hasOtherKey] = [line.place !== candidate.place, !keysAgree(line, candidate)];
  const isDoubtful = !hasSameKey && (hasMoved || hasOtherKey);
  if (isDoubtful && (!isLive(line) || (hasMoved && hasOtherKey))) return;
  pair(line, candidate);
  const hasLostKey = line.key !== undefined && !hasSameKey;
  if (isDoubtful || hasLostKey) candidate.isGuessed = line.hash ? line.hash !== candidate.hash : hasLostKey;
}

/** Where several things have or had one given name, a match needs evidence. The strongest goes first. */
function pairByEvidence(lines: Line[], candidates: Candidate[]): void {
  pairUnique(lines, candidates, sameInAll);
  pairUnique(lines, candidates, samePlaceAndKey);
  pairUnique(lines, candidates, sameKey);
  pairUnique(lines, candidates, samePlaceAndText);
  const [before, now] = [groupBy(lines, samePlace), groupBy(candidates, samePlace)];
  const withEachText = groupBy(lines, sameText);
  const isMove = (line: Line, candidate: Candidate): boolean =>
    isLive(line) && keysAgree(line, candidate) && withEachText.get(line.hash)?.length === 1;
  // What has left its file is not an edit of a namesake whose place it takes.
  pairUnique(
    lines,
    candidates,
    sameText,
    (line, candidate) => !now.has(line.place) && isMove(line, candidate),
  );
  const isAlone = ({ place }: Line): boolean =>
    before.get(place)?.length === 1 && now.get(place)?.length === 1;
  pairUnique(
    lines,
    candidates,
    samePlace,
    (line, candidate) => isAlone(line) && (isLive(line) || keysAgree(line, candidate)),
  );
  // What is left over beside its twins has been edited, unless its refkey says that it is another.
  pairUnique(lines.filter(isLive), candidates, samePlace, keysAgree);
  pairUnique(lines, candidates, sameText, isMove);
}

function matchGroup(all: Line[], candidates: Candidate[]): void {
  const lines = all.some(isFormer) ? all.filter((line) => !isFormer(line)) : all;
  const isContested = lines.length > 1 || candidates.length > 1;
  if (isContested) pairByEvidence(lines, candidates);
  else if (lines.length === 1) pairOnlyOne(lines[0], candidates[0]);
  if (lines !== all) pairUnique(all.filter(isFormer), candidates, samePlaceAndText);
  if (lines !== all && candidates.some(({ line }) => !line))
    pairUnique(all.filter(isFormer), candidates, samePlace, ({ name }, { wanted }) => name === wanted);
  for (const candidate of candidates) candidate.isContested = isContested;
}

/** A thing whose sort or given name has changed is the same if it asks for its old name, and its other facts agree. */
function matchChanged(lines: Line[], candidates: Candidate[]): void {
  const newcomers = candidates.filter(({ line }) => !line);
  if (newcomers.length === 0) return;
  const open = groupBy(
    lines.filter(({ holder }) => !holder),
    ({ place, name }) => `${place}\0${name}`,
  );
  for (const candidate of newcomers) {
    const { sort, given, key, place, wanted } = candidate;
    const isSame = (line: Line): boolean =>
      line.given === given
        ? line.sort !== sort && isLive(line) && keysAgree(line, candidate)
        : key !== undefined && line.key === key;
    const line = open.get(`${place}\0${wanted}`)?.find((each) => !each.holder && isSame(each));
    if (line) pair(line, candidate);
  }
}

const givenOf = ({ given }: Identity): string => given;
const sortOf = ({ sort }: Identity): string => sort;

/** Sets the `line` of each candidate that the lock knows, and the `holder` of that line. */
export function matchLines(lines: Line[], candidates: Candidate[]): void {
  const known = groupBy(lines, givenOf);
  groupBy(candidates, givenOf).forEach((named, given) => {
    if (named.length > 1) numberIdentical(named);
    const found = known.get(given);
    if (!found) return;
    const [line] = found;
    if (found.length === 1 && named.length === 1 && line.sort === named[0].sort && !isFormer(line))
      return pairOnlyOne(line, named[0]);
    const bySort = groupBy(found, sortOf);
    groupBy(named, sortOf).forEach((group, sort) => matchGroup(bySort.get(sort) ?? [], group));
  });
  if (lines.length > 0) matchChanged(lines, candidates);
}

/**
 * The hash for a candidate's next line. It is renewed only while the candidate has to be told from another,
 * so that most edits leave the lock as it is.
 */
export function nextHashOf(candidate: Candidate): string | undefined {
  const { line } = candidate;
  return line && !candidate.isContested && line.place === candidate.place && line.key === candidate.key
    ? line.hash
    : candidate.hash;
}
