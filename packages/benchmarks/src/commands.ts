// Whole commands, from start to exit.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installed } from "./installed.js";
import { ratio, table, thousands, time } from "./report.js";
import { CLEAN_ENV, median } from "./runs.js";
import { type Settings, sized, target } from "./settings.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const PEWTER = here("../../cli/dist/pewter.js");
const SAMPLE = here("../../../samples/openapi/dist/cli.js");
const LOADER = new URL("../../loader/dist/register.js", import.meta.url).href;

/** The arguments of Node in a round. */
type Command = (round: number) => string[];

/** The median time of each command. They take turns. */
function timesOf(cwd: string, rounds: number, commands: Command[]): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    commands.forEach((command, i) => {
      const start = performance.now();
      execFileSync(process.execPath, command(round), { cwd, env: CLEAN_ENV, stdio: "pipe" });
      times[i].push(performance.now() - start);
    });
  return times.map(median);
}

const generatorOf = (count: number): string => `
import { For, Output, SourceDirectory } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";

const numbers = (length: number) => Array.from({ length }, (_, i) => i);
export default () => (
  <Output>
    <For each={numbers(${Math.ceil(count / 100)})}>{(group) => (
      <SourceDirectory path={"group" + group}>
        <For each={numbers(${Math.min(count, 100)})}>{(model) => (
          <ts.SourceFile path={"model" + model + ".ts"}>
            <ts.InterfaceDeclaration export name={"Model" + model}>
              <For each={numbers(10)} semicolon hardline enderPunctuation>
                {(field) => <ts.InterfaceMember name={"field" + field} type="string" />}
              </For>
            </ts.InterfaceDeclaration>
          </ts.SourceFile>
        )}</For>
      </SourceDirectory>
    )}</For>
  </Output>
);`;

type Row = (work: string, other: string, times: number[], atMost?: number) => void;

function description(cwd: string, { rounds }: Settings, row: Row): void {
  const input = installed("@octokit/openapi", "generated/api.github.com.json");
  const [ours, types, python, go] = timesOf(cwd, rounds, [
    (round) => [SAMPLE, input, "--out", `client${round}`],
    (round) => [installed("openapi-typescript", "bin/cli.js"), input, "-o", `types${round}.ts`],
    (round) => [SAMPLE, input, "--out", `python${round}`, "--language", "python"],
    (round) => [SAMPLE, input, "--out", `go${round}`, "--language", "go"],
  ]);
  row("The sample on GitHub's description", "`openapi-typescript`", [ours, types], 1.2);
  const [hey] = timesOf(cwd, 1, [
    () => [installed("@hey-api/openapi-ts", "bin/run.js"), "-i", input, "-o", "hey"],
  ]);
  row("The same", "Hey API, once", [ours, hey]);
  row("Its Python client", "Its TypeScript client", [python, ours], 1);
  row("Its Go client", "Its TypeScript client", [go, ours], 1);
}

/** Each run writes to a new directory. In each round, one run makes a lock and the next reads it. */
function lock(cwd: string, { rounds }: Settings, row: Row): void {
  const input = installed("@octokit/openapi", "generated/api.github.com.json");
  for (const [language, title] of Object.entries({ typescript: "TypeScript", python: "Python", go: "Go" })) {
    const run = (out: string): string[] => [
      SAMPLE,
      input,
      "--language",
      language,
      "--out",
      `${language}-${out}`,
    ];
    const [without, first, later] = timesOf(cwd, rounds, [
      (round) => run(`plain${round}`),
      (round) => [...run(`first${round}`), "--lock", `${language}${round}.lock`],
      (round) => [...run(`later${round}`), "--lock", `${language}${round}.lock`],
    ]);
    row(`Its ${title} client, with a lock`, "The same without", [later, without], 1.1);
    row(`Its ${title} client, making the lock`, "The same without", [first, without], 1.1);
  }
}

function rerun(cwd: string, { rounds }: Settings, row: Row): void {
  writeFileSync(join(cwd, "one.tsx"), generatorOf(1));
  writeFileSync(join(cwd, "line.ts"), "console.log(1 as number);");
  const commands = [
    () => [PEWTER, "run", "one.tsx", "--out", "one"],
    () => [installed("tsx", "dist/cli.mjs"), "line.ts"],
  ];
  timesOf(cwd, 1, commands);
  row("A rerun of a one-file generator", "tsx on one line", timesOf(cwd, rounds * 3, commands), 1);
}

function check(cwd: string, settings: Settings, row: Row): void {
  const count = sized(30_000, settings);
  writeFileSync(join(cwd, "many.tsx"), generatorOf(count));
  writeFileSync(
    join(cwd, "render.ts"),
    'import { render } from "@pewter-js/core";\nimport tree from "./many.js";\nrender(tree());',
  );
  const run = [PEWTER, "run", "many.tsx", "--out", "many"];
  const render = (): string[] => ["--import", LOADER, "render.ts"];
  timesOf(cwd, 1, [() => run, render]);
  const times = timesOf(cwd, settings.rounds, [() => [...run, "--check"], render]);
  row(
    `\`--check\` of ${thousands(count)} unchanged files`,
    "Their render alone",
    times,
    target(4 / 3, settings),
  );
}

export function commands(settings: Settings): void {
  // Inside this package, so that the generators find its dependencies.
  mkdirSync(here("../.cache"), { recursive: true });
  const cwd = mkdtempSync(here("../.cache/commands-"));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  const cells = table("Whole commands", ["Work", "Time", "Beside", "Its time", "Pewter's time over it"]);
  const row: Row = (work, other, [ours, theirs], atMost) =>
    cells(
      work,
      time(ours),
      other,
      time(theirs),
      ratio(work, ours / theirs, atMost ? { atMost: Number(atMost.toFixed(2)) } : undefined),
    );
  try {
    for (const measure of settings.quick ? [rerun, check] : [description, lock, rerun, check])
      measure(cwd, settings, row);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
