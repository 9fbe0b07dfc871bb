import { relativePath } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { posix } from "node:path";
import { expect, it } from "vitest";

const file = fc
  .tuple(fc.array(fc.constantFrom("a", "ab", "b", ".a"), { maxLength: 3 }), fc.constantFrom("a.ts", "ab.ts"))
  .map((parts) => parts.flat().join("/"));

it("finds the path between two files that Node does", () =>
  fc.assert(
    fc.property(file, file, (from, to) => {
      expect(relativePath(from, to)).toBe(posix.relative(posix.dirname(from), to));
    }),
    propertyRuns(300),
  ));
