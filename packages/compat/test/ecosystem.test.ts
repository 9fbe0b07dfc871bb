import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { observeBothSides } from "./kit/sides.js";

/** The cases that core does not pass yet. */
const PENDING: RegExp[] = [
  // They need symbol creators to load.
  /^(java|python): /,
  // A deleted symbol must know its owner.
  /^csharp-symbols: reference from (global|file|block|dotted) to mixed$/,
  /^csharp-symbols: (one name in two namespaces|symbols outside a render|a file is rendered again)$/,
  // Scopes must have `debugInfo`.
  /^csharp-symbols: symbols by hand$/,
  // The last declaration of a refkey must win.
  /^csharp-symbols: one refkey for two parts$/,
  // A file's `reference` must run again when what it read changes.
  /^go: a method before its type$/,
];

const cases = await observeBothSides(join(import.meta.dirname, "ecosystem"), [
  "--import",
  "@pewter-js/loader/alloy",
]);

describe("Alloy's language packages give the same bytes on Pewter's core for", () => {
  for (const { name, alloy, pewter } of cases) {
    const test = PENDING.some((pattern) => pattern.test(name)) ? it.fails : it;
    test(name, () => {
      // A case that is about an error returns its message, so one that throws is a mistake in the case.
      expect(alloy.error).toBeUndefined();
      expect(pewter.text, pewter.error).toBe(alloy.text);
    });
  }
});
