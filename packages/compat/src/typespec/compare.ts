// The command: runs compiled emitters on their own Alloy and on Pewter, and compares what they write.
import { parseArgs } from "node:util";
import { compareFiles } from "./compare-files.js";
import { EMITTERS, type Input } from "./emitters.js";
import { install, installationOf } from "./install.js";
import { type Outcome, runOn, runOnAlloy } from "./outcome.js";
import { errorsOf, type Pair, summary } from "./summary.js";

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    emitter: { type: "string" },
    diff: { type: "boolean", default: false },
    fresh: { type: "boolean", default: false },
  },
});

function describe(outcome: Outcome): string {
  const { cost } = outcome;
  if (!cost) return "fails";
  return `${errorsOf(outcome).length} type errors, ${cost.seconds.toFixed(1)} s, ${cost.megabytes.toFixed(0)} MB`;
}

/** Prints how the two sides did on an input, and tells whether Pewter did as well as Alloy. */
async function judge(input: Input, { alloy, pewter }: Pair): Promise<boolean> {
  console.log(`  on Alloy: ${describe(alloy)}\n  on Pewter: ${describe(pewter)}`);
  if (!alloy.cost) console.log(alloy.log.trim().slice(0, 300));
  if (pewter.log !== "") console.log(pewter.log.trim().slice(0, 1500));
  // Not every scenario emits on Alloy, but the other inputs were chosen because they do.
  if (!alloy.cost) return !input.isExact;
  if (!pewter.cost) return false;

  const [before, after] = [alloy, pewter].map(errorsOf);
  for (const error of after) if (!before.includes(error)) console.log(`  Only on Pewter: ${error}`);
  const agree = input.isExact || options.diff ? await compareFiles(alloy, pewter) : true;
  return after.length <= before.length && (agree || !input.isExact);
}

const isNamed = (input: Input, name: string): boolean => `${input.name}/`.startsWith(`${name}/`);

const emitters = EMITTERS.filter(({ name }) => name === (options.emitter ?? name));
const results = new Map<string, Pair[]>();
const unmatched = new Set(names);
const skipped: string[] = [];
const failures: string[] = [];

if (emitters.length === 0)
  failures.push(
    `There is no emitter "${options.emitter}". Use ${EMITTERS.map(({ name }) => name).join(", ")}.`,
  );

for (const emitter of emitters) {
  const missing = install(emitter);
  if (missing) {
    (options.emitter ? failures : skipped).push(`${emitter.name} cannot be installed: ${missing}`);
    continue;
  }
  for (const input of emitter.inputs(installationOf(emitter))) {
    const matches = names.filter((name) => isNamed(input, name));
    if (names.length > 0 && matches.length === 0) continue;
    for (const name of matches) unmatched.delete(name);

    const title = `${emitter.name} ${input.name}`;
    console.log(title);
    const pair = {
      alloy: await runOnAlloy(emitter, input, options.fresh),
      pewter: await runOn("pewter", emitter, input),
    };
    results.set(emitter.name, [...(results.get(emitter.name) ?? []), pair]);
    if (!(await judge(input, pair))) failures.push(title);
  }
}
for (const name of unmatched)
  failures.push(`There is no input "${name}". packages/compat/README.md lists them.`);

if (results.size > 0) console.log(`\nFrom Alloy to Pewter:\n\n${summary(results)}\n`);
for (const line of skipped) console.log(`Skipped: ${line}`);
for (const line of failures) console.log(`Failed: ${line}`);
if (failures.length > 0) process.exitCode = 1;
