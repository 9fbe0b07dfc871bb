import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { guideSection } from "./kit/guide.js";

// Alloy 0.24 declares markdown/stc too, but does not ship it.
const ENTRY_POINTS = [
  "core",
  "core/jsx-runtime",
  "core/stc",
  "core/testing",
  "typescript",
  "typescript/stc",
  "typescript/testing",
  "json",
  "json/stc",
  "markdown",
];

// In a process of its own: both libraries add the same matchers to Vitest.
const LIST_MISSING = `
  const missing = [];
  for (const entry of ${JSON.stringify(ENTRY_POINTS)}) {
    const [alloy, pewter] = [await import("@alloy-js/" + entry), await import("@pewter-js/" + entry)];
    missing.push(...Object.keys(alloy).filter((name) => !(name in pewter)));
  }
  console.log(JSON.stringify([...new Set(missing)]));
`;

it("the guide lists exactly the exports that Pewter lacks", () => {
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", LIST_MISSING], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });
  const listed = guideSection("Exports that are not carried over").flatMap(
    ([, names]) => names.match(/\w+/g) ?? [],
  );
  expect(listed.sort()).toEqual(JSON.parse(output).sort());
});
