import { root } from "@pewter-js/tooling/workspace";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The cells of each row of the tables in a section of the migration guide, without their header rows. */
export function guideSection(heading: string): string[][] {
  const guide = readFileSync(join(root, "docs/migrating-from-alloy.md"), "utf8");
  const section = guide.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const lines = section.split("\n");
  const isRule = (line = "") => line.startsWith("| ---");
  return lines
    .filter((line, i) => line.startsWith("|") && !isRule(line) && !isRule(lines[i + 1]))
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}
