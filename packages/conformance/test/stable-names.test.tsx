// What names mean is judged by running the code.
import { parseLock } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generate, type Item, LANGUAGES } from "./libraries.js";

const NAMES = [
  ...["remove", "Remove", "remove_2", "draftsRemove", "drafts_remove", "class", "class_"],
  ...[
    "user_id",
    "userId",
    "user-id",
    "user.id",
    "UserID",
    "GMT+1",
    "GMT-1",
    "GMT1",
    "sent",
    "sent<",
    "sent>",
  ],
];

const item = fc.record({
  name: fc.constantFrom(...NAMES),
  kind: fc.constantFrom("function", "function", "function", "constant", "method", "field", "parameter"),
  module: fc.constantFrom("drafts", "Drafts", "users", "a+b", "a-b", "a b"),
  isKeyed: fc.boolean(),
  isInvented: fc.constantFrom(false, false, false, true),
});

const isTwin = (a, b) =>
  a.name === b.name && a.kind === b.kind && (a.kind !== "function" || a.module === b.module);

/** Only functions and constants may be given one name twice: no class has two fields with one name on the wire. */
const pool = (isAllowedTwin: (item: Item) => boolean) =>
  fc
    .array(item, { minLength: 20, maxLength: 40 })
    .map((all) => all.map((each, id) => ({ ...each, id: id + 1 })))
    .map((all) =>
      all.filter(
        (each, i) =>
          !all
            .slice(0, i)
            .some((other) => isTwin(each, other) && !(isAllowedTwin(each) && isAllowedTwin(other))),
      ),
    );

const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
const hasText = ({ kind }) => kind === "function" || kind === "constant";

/** Each version adds items or removes some, and is in a new order. */
function growingAndShrinking(items) {
  const step = fc.tuple(fc.boolean(), fc.subarray(items), shuffled(items));
  return fc.array(step, { minLength: 4, maxLength: 4 }).map((steps) => {
    let present = new Set();
    return steps.map(([isAdding, chosen, order], i) => {
      present = new Set(
        isAdding || i === 0 ? [...present, ...chosen] : [...present].filter((each) => !chosen.includes(each)),
      );
      return order.filter((each) => present.has(each));
    });
  });
}

/** Each version is any subset, so things come and go at once. Refkeys then tell that from a move. */
const replacing = (items) =>
  fc.array(fc.shuffledSubarray(items.map((each) => ({ ...each, isKeyed: true }))), {
    minLength: 4,
    maxLength: 4,
  });

describe.each(LANGUAGES)("$name", (language) => {
  it.skipIf(language.isMissing)("gives the same names for any order of the data", async () => {
    const orders = pool(hasText).chain((items) => fc.tuple(shuffled(items), shuffled(items)));
    const pairs = fc.sample(orders, propertyRuns(8));
    const meanings = await language.run(pairs.flat().map((items) => generate(language, items, true).files));
    pairs.forEach((_, i) => expect(meanings[2 * i]).toEqual(meanings[2 * i + 1]));
    expect(Object.keys(Object.assign({}, ...meanings)).length).toBeGreaterThan(30);
  });

  it.skipIf(language.isMissing)("never gives a name a second meaning, with a lock", async () => {
    const series = fc.oneof(
      pool((each) => hasText(each) && each.isKeyed).chain(growingAndShrinking),
      pool(() => false).chain(replacing),
    );
    const histories = fc.sample(fc.tuple(series, fc.boolean()), propertyRuns(8));
    const libraries = histories.flatMap(([versions, idiomatic]) => {
      let text;
      return versions.map((items) => {
        const { files, lock } = generate(language, items, idiomatic, parseLock(text));
        if (text === undefined)
          expect(files, "a new lock changes nothing").toEqual(generate(language, items, idiomatic).files);
        text = lock.text;
        const again = generate(language, items, idiomatic, parseLock(text));
        expect([again.files, again.lock.isChanged], "a second run changes nothing").toEqual([files, false]);
        return files;
      });
    });
    const meanings = await language.run(libraries);
    expect(Object.keys(Object.assign({}, ...meanings)).length).toBeGreaterThan(30);
    for (const [versions] of histories) {
      const known = {};
      for (const items of versions) {
        const now = meanings.shift();
        const ids = new Set(items.map(({ id }) => id));
        const promised = Object.entries(known).filter(([name, id]) => name in now || ids.has(id));
        expect(now, JSON.stringify(versions)).toMatchObject(Object.fromEntries(promised));
        Object.assign(known, now);
      }
    }
  });
});
