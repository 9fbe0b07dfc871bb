import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";

const sample = join(import.meta.dirname, "..");
const canCompile = ["cc", "make"].every((tool) => spawnSync(tool, ["--version"]).status === 0);
if (!canCompile) console.warn("The C sample is not compiled, since cc or make is not on the PATH.");

function pewter(cwd: string, ...args: string[]) {
  const command = join(sample, "node_modules/@pewter-js/cli/dist/pewter.js");
  return spawnSync(process.execPath, [command, "run", ...args], { cwd, encoding: "utf8" });
}

function copyOfSample() {
  const copy = temporaryDirectory();
  cpSync(sample, copy, {
    recursive: true,
    filter: (path) => !["node_modules", "dist", "calc"].includes(basename(path)),
  });
  return copy;
}

function replaceIn(path: string, from: string | RegExp, to: string) {
  writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
}

it("is up to date", () => {
  expect(pewter(sample, "--check")).toMatchObject({ status: 0, stdout: "operations: 6 files up to date\n" });
});

it.skipIf(!canCompile)("compiles and runs with a new operation, and the hand-written ones still work", () => {
  const project = copyOfSample();
  const about = 'Größer of "a" and b??/ */ \\';
  appendFileSync(
    join(project, "operations.yaml"),
    `  - { name: max-of, operands: [a, b], about: ${JSON.stringify(about)} }\n`,
  );
  expect(pewter(project).stdout).toContain("1 created, 3 updated");
  replaceIn(join(project, "calculator/op_max_of.c"), "return 0;", "return a > b ? a : b;");
  expect(pewter(project).stdout).toBe("operations: 7 files up to date\n");

  execFileSync("make", ["-C", join(project, "calculator")]);
  const calc = (...args: string[]) =>
    spawnSync(join(project, "calculator/calc"), args, { encoding: "utf8" }).stdout;
  expect([
    calc("add", "2", "3"),
    calc("gcd", "12", "-18"),
    calc("negate", "4"),
    calc("max-of", "7", "9"),
  ]).toEqual(["5\n", "6\n", "-4\n", "9\n"]);
  expect(calc()).toContain(`  max-of a b: ${about}\n`);
});

it("refuses to drop an operation that has a hand-written body", () => {
  const project = copyOfSample();
  replaceIn(join(project, "operations.yaml"), / {2}- name: negate[^]*/, "");
  const { status, stderr } = pewter(project);
  expect(status).toBe(1);
  expect(stderr).toContain('op_negate.c has hand-written code in the keep "op_negate"');
  expect(existsSync(join(project, "calculator/op_negate.c"))).toBe(true);
  expect(readFileSync(join(project, "calculator/Makefile"), "utf8")).toContain("op_negate.c");
});
