// The command: runs a compiled emitter on its own Alloy and on Pewter, and compares what they write.
import { root, run } from "@pewter-js/tooling/workspace";
import { createTwoFilesPatch } from "diff";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { format } from "prettier";
import { type Allowance, ALLOWANCES } from "./allowances.js";
import { typeErrors } from "./type-errors.js";

const sources = join(root, "packages/compat/typespec");
const installation = join(root, "packages/compat/.cache/typespec");
const SIDES = ["alloy", "pewter"];

/** What one side wrote for a service: each TypeScript file's text and type errors. */
function readOutput(side: string, service: string): Map<string, { text: string; errors: string[] }> {
  const directory = join(installation, "output", side, service);
  const paths = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".ts"),
  );
  const errors = typeErrors(paths.map((path) => join(directory, path)));
  return new Map(
    paths
      .sort()
      .map((path) => [
        path,
        { text: readFileSync(join(directory, path), "utf8"), errors: errors(join(directory, path)) },
      ]),
  );
}

/** A file that does not parse is compared as it is. */
const formatted = (text: string): Promise<string> => format(text, { parser: "typescript" }).catch(() => text);

async function normalised(text: string, allowances: Allowance[]): Promise<string> {
  return formatted(allowances.reduce((rest, { remove }) => remove(rest), await formatted(text)));
}

/** Prints how the two sides differ on a service, and tells whether they agree. */
async function compare(service: string): Promise<boolean> {
  const [alloy, pewter] = SIDES.map((side) => readOutput(side, service));
  const paths = new Set([...alloy.keys(), ...pewter.keys()]);
  const tally = new Map<string, number>();
  const count = (verdict: string): unknown => tally.set(verdict, (tally.get(verdict) ?? 0) + 1);

  for (const path of paths) {
    const [before, after] = [alloy, pewter].map((files) => files.get(path) ?? { text: "", errors: [] });
    const textsWithout = (allowances: Allowance[]): Promise<string[]> =>
      Promise.all([before, after].map(({ text }) => normalised(text, allowances)));
    const differs = async (allowances: Allowance[]): Promise<boolean> =>
      new Set(await textsWithout(allowances)).size > 1;

    if (!(await differs([]))) count("are the same");
    else if (!(await differs(ALLOWANCES))) {
      const needed = [];
      for (const one of ALLOWANCES)
        if (await differs(ALLOWANCES.filter((other) => other !== one))) needed.push(one.name);
      count(`differ only in ${needed.join(" and ")}`);
    } else {
      const isMended = before.errors.length > 0 && after.errors.length === 0;
      count(isMended ? "compile only on Pewter" : "DIFFER");
      const [a, b] = await textsWithout(ALLOWANCES);
      console.log(
        createTwoFilesPatch(`alloy/${service}/${path}`, `pewter/${service}/${path}`, a, b, "", "", {
          context: 0,
        }),
      );
      for (const error of after.errors)
        if (!before.errors.includes(error)) console.log(`Only on Pewter: ${error}`);
    }
  }

  const [onAlloy, onPewter] = [alloy, pewter].map(
    (files) => [...files.values()].flatMap(({ errors }) => errors).length,
  );
  console.log(
    `${service}: ${paths.size} files, with ${onAlloy} type errors on Alloy and ${onPewter} on Pewter`,
  );
  for (const [verdict, files] of tally) console.log(`  ${files} ${verdict}`);
  return paths.size > 0 && !tally.has("DIFFER") && onPewter <= onAlloy;
}

const all = readdirSync(join(sources, "services")).map((file) => basename(file, ".tsp"));
const services = process.argv.length > 2 ? process.argv.slice(2) : all;

rmSync(join(installation, "output"), { recursive: true, force: true });
cpSync(sources, installation, { recursive: true });
run("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], {
  cwd: installation,
  shell: process.platform === "win32",
});
for (const side of SIDES) {
  const alias = side === "pewter" ? ["--import", "@pewter-js/loader/alloy"] : [];
  const emit = join(import.meta.dirname, "emit.js");
  run(process.execPath, [...alias, emit, installation, side, ...services], { cwd: import.meta.dirname });
}
for (const service of services) if (!(await compare(service))) process.exitCode = 1;
