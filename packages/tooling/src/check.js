// The type check and the linters. Each keeps only one core busy, so they run side by side.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { root, SHORT_RUN } from "./workspace.js";

/** @param {string[][]} commands Scripts with their arguments. Tells whether all succeed. */
async function runInTurn(...commands) {
  for (const [script, ...args] of commands) {
    const child = spawn(process.execPath, [SHORT_RUN, join(root, script), ...args], {
      cwd: root,
      stdio: "inherit",
    });
    const [status] = await once(child, "exit");
    if (status !== 0) return false;
  }
  return true;
}

const results = await Promise.all([
  runInTurn(
    ["packages/tooling/src/build.js"],
    ["node_modules/prettier/bin/prettier.cjs", "--check", "--log-level", "warn", "."],
  ),
  runInTurn(["node_modules/eslint/bin/eslint.js", "."]),
]);
if (results.includes(false)) process.exitCode = 1;
