import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { observeBothSides } from "./kit/sides.js";

/** The cases that differ on purpose. The guide's table of differences has the reasons. */
const DIFFERENT = [
  "java: Maven project",
  "csharp-symbols: one refkey for two parts",
  // Unresolved text is an error.
  "csharp-symbols: a namespace by namekey",
  "csharp-symbols: unresolved, in render",
  "java: library that is not listed",
  "python: enum without its module",
];

const cases = await observeBothSides(join(import.meta.dirname, "ecosystem"), [
  "--import",
  "@pewter-js/loader/alloy",
]);

describe("Alloy's language packages give the same bytes on Pewter's core for", () => {
  for (const { name, alloy, pewter } of cases) {
    const test = DIFFERENT.includes(name) ? it.fails : it;
    test(name, () => {
      // A case that is about an error returns its message, so one that throws is a mistake in the case.
      expect(alloy.error).toBeUndefined();
      expect(pewter.text, pewter.error).toBe(alloy.text);
    });
  }
});
