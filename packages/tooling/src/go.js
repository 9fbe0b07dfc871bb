// The judges of generated Go: the go command and gofmt.
import { spawnSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 */
function run(command, args, cwd) {
  const env = { ...process.env, GOPROXY: "off", GOWORK: "off" };
  return spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Whether there is a `go` of 1.19 or later. */
export function hasGo() {
  return Number(/go1\.(\d+)/.exec(run("go", ["version"]).stdout ?? "")?.[1]) >= 19;
}

/**
 * Runs the go command in `cwd`, with no network, and returns what it prints.
 * @param {string} cwd
 * @param {...string} args
 */
export function runGo(cwd, ...args) {
  const { status, stdout, stderr } = run("go", args, cwd);
  if (status !== 0) throw new Error(stderr + stdout);
  return stdout;
}

/**
 * What is wrong with the module in `cwd`: what gofmt would change, what `go vet` reports, and the files that it leaves out.
 * @param {string} cwd
 */
export function goFaults(cwd) {
  const { stdout, stderr } = run("gofmt", ["-d", "."], cwd);
  const names = "{{range .GoFiles}}{{$.Dir}}/{{.}}\n{{end}}";
  const listed = run("go", ["list", "-e", "-f", names, "./..."], cwd).stdout.split("\n");
  const built = new Set(listed.map((path) => resolve(path)));
  const dropped = readdirSync(cwd, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".go") && !built.has(join(realpathSync(cwd), path)))
    .map((path) => `${path} is not built\n`);
  return stdout + stderr + run("go", ["vet", "./..."], cwd).stderr + dropped.join("");
}
