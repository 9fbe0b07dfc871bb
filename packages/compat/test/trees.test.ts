import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { DIFFERENCES, REFUSED } from "./differences.js";
import { guideSection } from "./kit/guide.js";
import { observeBothSides } from "./kit/sides.js";

const cases = await observeBothSides(join(import.meta.dirname, "trees"));
const different = new Set(Object.values(DIFFERENCES).flat());
const shared = cases.filter(({ name }) => !different.has(name));
const isRandom = (name: string) => name.startsWith("random-");

function expectSame({ name, alloy, pewter }: (typeof cases)[number]) {
  expect(pewter.text, `${name}\n${pewter.error ?? alloy.error ?? ""}`).toBe(alloy.text);
  expect(alloy.error !== undefined, `${name}\n${alloy.error}`).toBe(REFUSED.includes(name));
}

describe("Pewter gives Alloy's bytes for", () => {
  for (const one of shared.filter(({ name }) => !isRandom(name))) it(one.name, () => expectSame(one));

  const random = shared.filter(({ name }) => isRandom(name));
  it.each([...new Set(random.map(({ name }) => name.split(" #")[0]))])("%s", (group) => {
    // Shortest first, so that a failure shows the smallest input.
    const inputs = random.filter(({ name }) => name.startsWith(`${group} #`));
    inputs.sort((a, b) => a.name.length - b.name.length).forEach(expectSame);
  });
});

describe.each(Object.entries(DIFFERENCES))("%s", (_, names) => {
  it.each(names)("%s", (name) => {
    const { alloy, pewter } = cases.find((one) => one.name === name) ?? expect.unreachable("no such case");
    expect(pewter.text).not.toBe(alloy.text);
    // Alloy prints a refkey's serial number, which depends on the cases before it.
    expect(`ALLOY\n${alloy.text.replace(/\bo\d+\b/g, "o…")}\nPEWTER\n${pewter.text}`).toMatchSnapshot();
  });
});

it("the guide has a row for each difference, and no other", () => {
  expect(guideSection("Differences").map(([name]) => name)).toEqual(Object.keys(DIFFERENCES));
});
