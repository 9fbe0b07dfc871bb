// Finds the declared refkey that an unresolved one was probably meant to be.
import { distance } from "fastest-levenshtein";
import type { Binder } from "../symbols/scopes/binder.js";
import { describeRefkey } from "../keys/describe-refkey.js";
import { isMemberRefkey, isNamekey, type Refkey, seedsOf } from "../keys/refkey.js";

/** An object and its name are easily taken for each other, and so are two cases of one name. */
function wordsOf(key: Refkey): string[] {
  const wordOf = (seed: unknown): string =>
    Object(seed) === seed
      ? String(
          ["name", "id", "title"]
            .map((name) => Object(seed)[name])
            .find((label) => typeof label === "string") ?? "",
        )
      : String(seed);
  return (isNamekey(key) ? [key.name] : seedsOf(key).map(wordOf)).map((word) =>
    word.toLowerCase().replace(/[-_ ]/g, ""),
  );
}

/** How far apart two keys are, or Infinity if they are not alike. */
function distanceOf(key: Refkey, words: string[], other: Refkey): number {
  const others = wordsOf(other);
  const [a, b] = [words.join(" "), others.join(" ")];
  const edits = a.trim() !== "" && Math.abs(a.length - b.length) <= 2 ? distance(a, b) : Infinity;
  if (edits <= Math.min(2, Math.floor(a.length / 3))) return edits;
  // One has an argument that the other lacks, or the same ones in another order.
  const [seeds, otherSeeds] = [seedsOf(key), seedsOf(other)].sort((x, y) => x.length - y.length);
  const isPart =
    seeds.length > 0 &&
    otherSeeds.length - seeds.length <= 1 &&
    seeds.every((seed) => otherSeeds.includes(seed));
  return isPart ? 3 : Infinity;
}

/** Beyond the first few, suggestions would take quadratic time, and nobody reads them. */
const MOST = 20;
const counts = new WeakMap<object, number>();

/** A line that names a declared refkey like `key`, or nothing. `pass` stands for the run of the link pass. */
export function suggestionFor(binder: Binder, key: Refkey, pass: object): string {
  if (isMemberRefkey(key)) return binder.findSymbol(key.base) ? "" : suggestionFor(binder, key.base, pass);
  const count = counts.get(pass) ?? 0;
  if (count >= MOST) return "";
  counts.set(pass, count + 1);
  const words = wordsOf(key);
  let [nearest, least]: [Refkey | undefined, number] = [undefined, Infinity];
  for (const other of binder.declaredKeys) {
    const apart = distanceOf(key, words, other);
    if (apart < least) [nearest, least] = [other, apart];
  }
  if (!nearest) return "";
  const name = describeRefkey(nearest);
  if (name !== describeRefkey(key)) return `\nDid you mean ${name}?`;
  return `\nAnother ${name} is declared: ${isNamekey(key) ? "each call makes a new key" : "objects count by identity"}.`;
}
