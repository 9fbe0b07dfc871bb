// The ways to tell two names apart, in the order in which they are tried. docs/stable-names.md lists them for users.
import type { Claim } from "./claim.js";
import { punctuationInWords, signsInWords } from "./signs.js";
import { wordsOf } from "./words.js";

/** Proposes a name for a claim. One that has nothing to offer proposes the name that the claim wants. */
export type Alternative = (claim: Claim, rivals: readonly Claim[]) => string;

const recased = (claim: Claim, text: string): string =>
  text === claim.given ? claim.wanted : claim.recase(text);

export const secondChoice: Alternative = (claim) => recased(claim, claim.fallback ?? claim.given);

const withSigns: Alternative = (claim) => recased(claim, signsInWords(claim.given, claim.wanted));

const foldedWords = (text: string): string => `${wordsOf(text).join(" ").toLowerCase()} `;

/** A name does not repeat a qualifier that it starts with, so `NetworkError` of `network` stays as it is. */
function qualified(claim: Claim, qualifiers: readonly string[]): string {
  const own = foldedWords(claim.given);
  const telling = qualifiers.filter((qualifier) => !own.startsWith(foldedWords(qualifier)));
  return recased(claim, [...telling.toReversed(), claim.given].join(" "));
}

const withQualifier =
  (level: number): Alternative =>
  (claim) =>
    qualified(claim, claim.qualifiers.slice(level, level + 1));

const withAllQualifiers: Alternative = (claim) => qualified(claim, claim.qualifiers);

/** Words with spaces between them were never spelled as a name. */
const asGiven: Alternative = (claim) => (/\s/.test(claim.given) ? claim.wanted : claim.legalize(claim.given));

const withPunctuation: Alternative = (claim) => recased(claim, punctuationInWords(claim.given, claim.wanted));

/** For `t` beside `T`, where the language or the file system needs one case. */
const withCase: Alternative = (claim, rivals) => {
  const { given } = claim;
  const differsInCase = (rival: Claim): boolean =>
    rival.given !== given && rival.given.toLowerCase() === given.toLowerCase();
  const isLower = /(?:^|\s)[^\s\p{Lu}]+$/u.test(given);
  return isLower && rivals.some(differsInCase) ? claim.recase(`${given} lower`) : claim.wanted;
};

const withSuffix: Alternative = (claim) => claim.wanted + (claim.suffix ?? "");

/** All alternatives, for claims that have up to `depth` qualifiers. */
export function alternativesFor(depth: number): Alternative[] {
  const qualifiers = Array.from({ length: depth }, (_, level) => withQualifier(level));
  return [
    secondChoice,
    withSigns,
    ...qualifiers,
    ...(depth > 1 ? [withAllQualifiers] : []),
    asGiven,
    withPunctuation,
    withCase,
    withSuffix,
  ];
}

/** The other names that one claim could have, the best first. Without `idiomatic`, that is only its second choice. */
export function otherNamesOf(claim: Claim, rivals: readonly Claim[], isIdiomatic: boolean): string[] {
  const alternatives = isIdiomatic ? alternativesFor(claim.qualifiers.length) : [secondChoice];
  return alternatives.map((propose) => propose(claim, rivals)).filter((name) => name !== claim.wanted);
}
