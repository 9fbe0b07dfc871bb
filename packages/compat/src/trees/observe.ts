// Runs modules of cases on one side, and sends the parent what each gave: `observe.js alloy|pewter SUITE FILE…`.
// It is a process of its own, because both libraries keep global state and add the same matchers.
import { root } from "@pewter-js/tooling/workspace";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFor } from "./compile.js";

/** What a case gave. Error messages are each library's own, so only `text` is compared. */
export interface Observation {
  /** The result, as JSON unless it is a string. */
  text: string;
  /** The message, if the case threw. */
  error?: string;
}

async function observe(run: () => unknown): Promise<Observation> {
  try {
    const value = await run();
    return { text: typeof value === "string" ? value : JSON.stringify([value]).slice(1, -1) };
  } catch (error) {
    return { text: "(throws)", error: String(error) };
  }
}

const [side, suite, ...files] = process.argv.slice(2);
const home = join(root, "packages/compat");
// Suites run at the same time, so each compiles its own copy of the kit.
const output = join(home, ".cache", side, suite);

/** Compiles a file below `test`, and gives the place of the result. */
function build(file: string): string {
  const target = join(output, relative(join(home, "test"), file)).replace(/tsx$/, "js");
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, compileFor(side, readFileSync(file, "utf8"), file));
  return target;
}

for (const name of ["cases.tsx", "languages.tsx", "modules.tsx", "random.tsx"])
  build(join(home, "test/kit", name));
const observations: Record<string, Observation> = {};
for (const file of files) {
  // A module that does not load is one failed case, so that the others still run.
  const cases: Record<string, () => unknown> = await import(pathToFileURL(build(file)).href).then(
    (module) => module.default,
    (error) => ({ loading: () => Promise.reject(error) }),
  );
  for (const [name, run] of Object.entries(cases))
    observations[`${basename(file, ".tsx")}: ${name}`] = await observe(run);
}
process.send?.(observations, () => process.exit());
