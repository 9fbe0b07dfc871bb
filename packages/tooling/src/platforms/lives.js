// What is done with a new starter project on each platform. A life throws at the first thing that is wrong.
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {{ status: number | null, stdout: string, stderr: string }} Result */
/** @typedef {(project: string, runtime: (...args: string[]) => Result) => void} Life */

const PEWTER = "node_modules/@pewter-js/cli/dist/pewter.js";

const FILES = {
  "main.tsx": `import { render, writeOutput } from "@pewter-js/core";
import Generator from "./src/generator.js";
const models = { Owner: { name: "string" }, Pet: { owner: "Owner" } };
await writeOutput(render(<Generator data={{ models }} />), "by-script");`,
  "names.json": '["first", "second"]',
  "src/suffix.cts": 'export const suffix: string = ".ts";',
  "handlers.ts": 'export { default } from "./src/Handlers.js";',
  "src/Handlers.TSX": `import { For, Keep } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { suffix } from "@/suffix.cjs";
import names from "../names.json";
const same = (value: unknown) => value;
@same class Settings { accessor folder = "api/"; }
export default <For each={names}>{(name) =>
  <ts.SourceFile path={new Settings().folder + name + suffix}>
    <ts.FunctionDeclaration export name={name}><Keep id={name}>// To do.</Keep></ts.FunctionDeclaration>
  </ts.SourceFile>}
</For>;`,
  "mistake.tsx": `import * as ts from "@pewter-js/typescript";
export default <ts.SourceFile path="a.ts">const o = {};</ts.SourceFile>;`,
  "emitter.js": 'import { renderString } from "@alloy-js/core"; console.log(renderString(["a", 1]));',
};

/** @param {string} project */
function filesIn(project) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  const read = (/** @type {string} */ name) => readFileSync(join(project, name), "utf8");
  /** @type {(name: string, from: string, to: string) => void} */
  const replace = (name, from, to) => writeFileSync(join(project, name), read(name).replace(from, to));
  return { read, replace };
}

/**
 * Nothing may be on standard error, where Node warns of what it has deprecated.
 * @param {Result} result
 * @param {RegExp} printed
 */
function succeeds({ status, stdout, stderr }, printed) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  assert.match(stdout, printed);
}

/**
 * The starter's generator, rendered by a script.
 * @type {Life}
 */
export const scriptLife = (project, runtime) => {
  const { read } = filesIn(project);
  succeeds(runtime("main.tsx"), /^$/);
  assert.match(read("by-script/pet.ts"), /import type \{ Owner \} from "\.\/owner\.js";/);
};

/**
 * The command and the loader: generate, check, write by hand, generate again, and make a mistake.
 * @type {Life}
 */
export const commandLife = (project, runtime) => {
  scriptLife(project, (script) => runtime("--import", "@pewter-js/loader/register", script));
  const { read, replace } = filesIn(project);
  const pewter = (/** @type {string} */ line) => runtime(PEWTER, ...line.split(" "));
  succeeds(pewter("run"), /3 created/);
  succeeds(pewter("run --check"), /up to date/);
  succeeds(pewter("explain models generated/pet.ts:5"), /src\/model\.tsx:\d+/);

  replace("tsconfig.json", '"strict"', '"paths": { "@/*": ["./src/*"] }, "strict"');
  succeeds(pewter("run handlers.ts --out out"), /2 created/);
  replace("out/api/first.ts", "// To do.", 'return "größer";');
  replace("names.json", "second", "third");
  succeeds(pewter("run handlers.ts --out out"), /1 created.*1 removed/);
  assert.match(read("out/api/first.ts"), /return "größer";/);
  assert(!existsSync(join(project, "out/api/second.ts")));

  const { status, stderr } = pewter("run mistake.tsx --out wrong");
  assert.match(stderr, /^warning: mistake\.tsx:2 has \{\}[^]*const o = ;/);
  assert.deepEqual([status, existsSync(join(project, "wrong"))], [1, false]);

  succeeds(runtime("--import", "@pewter-js/loader/alloy", "emitter.js"), /^a1/);
};

/**
 * The command says that it cannot run here, and what to do.
 * @type {Life}
 */
export const refusalLife = (_, runtime) => {
  const { status, stderr } = runtime(PEWTER, "run");
  assert.match(stderr, /^error: The pewter command cannot load generators under \w+\.\nRun it with Node/);
  assert.equal(status, 1);
};
