// Decides who gets a name that several want, and what the others are called.
import { groupBy } from "../../collections/group-by.js";
import { type Alternative, alternativesFor, secondChoice } from "./alternatives.js";
import type { Claim, Outcome } from "./claim.js";

/** Numbers names. It remembers how far it got, so that many of one name take linear time. */
export class Numbering {
  readonly #next = new Map<object | undefined, Map<string, number>>();

  next(within: object | undefined, base: string, isAvailable: (name: string) => boolean): string {
    let counters = this.#next.get(within);
    if (!counters) this.#next.set(within, (counters = new Map()));
    let number = counters.get(base) ?? 2;
    while (!isAvailable(`${base}_${number}`)) number++;
    counters.set(base, number + 1);
    return `${base}_${number}`;
  }
}

/** Gives names that count as the same, such as `a` and `A` on a disk, one spelling. */
type Fold = (name: string) => string;

/** Which claims ask for each name, in each space. */
class Requests {
  readonly #bySpace = new Map<object, Map<string, Claim[]>>();

  constructor(
    claims: Iterable<Claim>,
    nameOf: (claim: Claim) => string,
    private readonly fold: Fold,
  ) {
    const entries = [...claims].flatMap((claim) => claim.spaces.map((space) => ({ claim, space })));
    for (const [space, inSpace] of groupBy(entries, (entry) => entry.space)) {
      const own = inSpace.map(({ claim }) => claim);
      this.#bySpace.set(
        space,
        groupBy(own, (claim) => fold(nameOf(claim))),
      );
    }
  }

  /** Those that ask for `name` in each of the claim's spaces, itself among them. */
  groupsFor(claim: Claim, name: string): Claim[][] {
    return claim.spaces.map((space) => this.#bySpace.get(space)?.get(this.fold(name)) ?? []);
  }

  isOnlyOneFor(claim: Claim, name: string): boolean {
    return this.groupsFor(claim, name).every((group) => group.every((other) => other === claim));
  }
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** An order that does not depend on that of the tree, unless nothing else tells two claims apart. */
export function compareClaims(a: Claim, b: Claim): number {
  return b.rank - a.rank || compareText(a.given, b.given) || compareText(a.tieBreak(), b.tieBreak());
}

class Contest {
  /** Those that have no name yet, the best claim first. */
  #open: Claim[];
  /** Those that have the name which they wanted, or a locked one. An alternative that they would have too tells nothing apart. */
  readonly #winners: Claim[] = [];
  readonly #wanted: Requests;

  constructor(
    claims: readonly Claim[],
    private readonly fold: Fold,
  ) {
    this.#open = claims.toSorted((a, b) => b.rank - a.rank);
    this.#wanted = new Requests(this.#open, (claim) => claim.wanted, fold);
  }

  /** Gives each open claim the name that `choose` has for it, if that is free. */
  #award(choose: (claim: Claim) => string | undefined, outcome: Outcome): void {
    this.#open = this.#open.filter((claim) => {
      const name = choose(claim);
      if (name === undefined || !claim.isFree(name)) return true;
      claim.take(name, name === claim.wanted ? "wanted" : outcome);
      if (name === claim.wanted || outcome === "locked") this.#winners.push(claim);
      return false;
    });
  }

  /** A name that others wanted and did not get is not handed to a bystander. */
  #mayHave(claim: Claim, name: string): boolean {
    return this.fold(name) === this.fold(claim.wanted) || this.#wanted.isOnlyOneFor(claim, name);
  }

  awardLocked(): void {
    this.#award((claim) => claim.locked, "locked");
  }

  awardToFirst(): void {
    this.#award((claim) => claim.wanted, "wanted");
  }

  /** Of several with equal rank, none gets the name here. */
  awardToBest(): void {
    const isBest = (claim: Claim): boolean =>
      this.#wanted
        .groupsFor(claim, claim.wanted)
        .every(([first, second]) => first === claim && (!second || second.rank < claim.rank));
    this.#award((claim) => (isBest(claim) ? claim.wanted : undefined), "wanted");
  }

  /** A claim takes what `propose` offers it, if no rival is offered the same. */
  tryAlternative(propose: Alternative): void {
    if (this.#open.length === 0) return;
    const proposals = new Map(
      [...this.#open, ...this.#winners].map((claim, i) => {
        // A second choice is the generator's wish, even if a winner has the same one.
        if (propose === secondChoice && i >= this.#open.length) return [claim, claim.wanted];
        const [rivals] = this.#wanted.groupsFor(claim, claim.wanted);
        return [claim, propose(claim, rivals)];
      }),
    );
    const proposalOf = (claim: Claim): string => proposals.get(claim) ?? claim.wanted;
    const proposed = new Requests(proposals.keys(), proposalOf, this.fold);
    const isDistinct = (claim: Claim, name: string): boolean =>
      proposed.isOnlyOneFor(claim, name) && this.#mayHave(claim, name);
    this.#award(
      (claim) => (isDistinct(claim, proposalOf(claim)) ? proposalOf(claim) : undefined),
      "alternative",
    );
  }

  sortByIdentity(): void {
    this.#open.sort(compareClaims);
  }

  number(): void {
    const numbering = new Numbering();
    const next = (claim: Claim): string =>
      numbering.next(
        claim.spaces[0],
        claim.wanted,
        (name) => claim.isFree(name) && this.#mayHave(claim, name),
      );
    this.#award(next, "numbered");
  }
}

/**
 * Gives each claim a name. With `isIdiomatic` the outcome does not depend on the order of `claims`.
 * Without, the first of the highest rank has the name, and the others take their second choices or numbers.
 */
export function resolveClashes(
  claims: readonly Claim[],
  isIdiomatic: boolean,
  fold: Fold = (name) => name,
): void {
  const contest = new Contest(claims, fold);
  contest.awardLocked();
  if (isIdiomatic) {
    contest.awardToBest();
    const depth = claims.reduce((most, { qualifiers }) => Math.max(most, qualifiers.length), 0);
    for (const alternative of alternativesFor(depth)) contest.tryAlternative(alternative);
    contest.sortByIdentity();
    contest.awardToFirst();
  } else {
    contest.awardToFirst();
    contest.tryAlternative(secondChoice);
  }
  contest.number();
}
