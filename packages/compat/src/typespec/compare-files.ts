import { createTwoFilesPatch } from "diff";
import { format } from "prettier";
import { type Allowance, ALLOWANCES } from "./allowances.js";
import type { EmittedFile, Outcome } from "./outcome.js";

const DIFFER = "DIFFER";

/** A file that does not parse as TypeScript is compared as it is. */
const formatted = (text: string): Promise<string> => format(text, { parser: "typescript" }).catch(() => text);

async function normalised(text: string, allowances: Allowance[]): Promise<string> {
  return formatted(allowances.reduce((rest, { remove }) => remove(rest), await formatted(text)));
}

/** Says how a file differs between the sides, and prints any difference that is not allowed. */
async function verdictOn(path: string, before: EmittedFile, after: EmittedFile): Promise<string> {
  const textsWithout = (allowances: Allowance[]): Promise<string[]> =>
    Promise.all([before, after].map(({ text }) => normalised(text, allowances)));
  const differs = async (allowances: Allowance[]): Promise<boolean> =>
    new Set(await textsWithout(allowances)).size > 1;

  if (before.text === after.text || !(await differs([]))) return "are the same";
  const [a, b] = await textsWithout(ALLOWANCES);
  if (a === b) {
    const needed = [];
    for (const one of ALLOWANCES)
      if (await differs(ALLOWANCES.filter((other) => other !== one))) needed.push(one.name);
    return `differ only in ${needed.join(" and ")}`;
  }
  console.log(createTwoFilesPatch(`alloy/${path}`, `pewter/${path}`, a, b, "", "", { context: 0 }));
  return before.errors.length > 0 && after.errors.length === 0 ? "compile only on Pewter" : DIFFER;
}

/** Prints how the files of the two sides differ, and tells whether they agree. */
export async function compareFiles(alloy: Outcome, pewter: Outcome): Promise<boolean> {
  const tally = new Map<string, number>();
  for (const path of Object.keys({ ...alloy.files, ...pewter.files })) {
    const [before, after] = [alloy, pewter].map(({ files }) => files[path] ?? { text: "", errors: [] });
    const verdict = await verdictOn(path, before, after);
    tally.set(verdict, (tally.get(verdict) ?? 0) + 1);
  }
  for (const [verdict, files] of tally) console.log(`  ${files} ${verdict}`);
  return tally.size > 0 && !tally.has(DIFFER);
}
