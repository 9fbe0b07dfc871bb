// `npm run bench -- [--quick] [--rounds N] [section…]`
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { missed } from "./report.js";
import { SECTIONS } from "./sections.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean", default: false }, rounds: { type: "string", default: "3" } },
});
const rounds = Number(values.rounds);
const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
if (!Number.isInteger(rounds) || rounds < 1 || names.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(`Usage: npm run bench -- [--quick] [--rounds N] [${Object.keys(SECTIONS).join("|")}…]`);
  process.exit(2);
}

const machine = `${cpus().length} × ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`Node ${process.version} on ${machine}. Medians of ${rounds} cold processes.`);
for (const name of names) SECTIONS[name]({ quick: values.quick, rounds });

if (missed.length > 0) {
  console.log(`\nMissed:\n${missed.map((line) => `- ${line}`).join("\n")}`);
  process.exitCode = 1;
}
