// The judges of generated Python: Python itself, ruff and pyright.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** @type {string | undefined} */
let interpreter;

/** Where Python itself is, or "". `python3` may be a version manager's script, which takes longer than Python. */
function python() {
  const script = "import sys; assert sys.version_info >= (3, 10); print(sys.executable)";
  return (interpreter ??= spawnSync("python3", ["-c", script], { encoding: "utf8" }).stdout?.trim() ?? "");
}

/**
 * Whether there is a `python3` of 3.10 or later that has `modules`.
 * @param {...string} modules
 */
export function hasPython(...modules) {
  const script = "import sys, importlib.util as u; assert all(map(u.find_spec, sys.argv[1:]))";
  return (
    python() !== "" && (modules.length === 0 || spawnSync(python(), ["-c", script, ...modules]).status === 0)
  );
}

/**
 * Runs a script in `cwd`, with warnings as errors, and returns what it prints.
 * @param {string} cwd
 * @param {string} script
 */
export function runPython(cwd, script) {
  const { status, stdout, stderr } = spawnSync(python() || "python3", ["-B", "-W", "error", "-"], {
    cwd,
    input: script,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/**
 * What ruff makes of the Python among `files`: each as it would format it, and what its `F` and `I` rules report.
 * @param {Record<string, string>} files
 */
export function ruff(files) {
  /** @type {typeof import("@astral-sh/ruff-wasm-nodejs")} */
  const { Workspace, PositionEncoding } = require("@astral-sh/ruff-wasm-nodejs");
  const own = new Set(Object.keys(files).map((path) => path.replace(/^src\//, "").split(/[./]/)[0]));
  const lint = { select: ["F", "I"], isort: { "known-first-party": [...own] } };
  const workspace = new Workspace({ "target-version": "py310", lint }, PositionEncoding.Utf16);
  const formatted = { ...files };
  /** @type {string[]} */
  const reports = [];
  for (const [path, text] of Object.entries(files).filter(([name]) => name.endsWith(".py"))) {
    for (const { code, message, start_location } of workspace.check(text))
      reports.push(`${path}:${start_location.row} ${code} ${message}`);
    formatted[path] = workspace.format(text);
  }
  return { formatted, reports };
}

/**
 * The errors that pyright finds in `cwd`, for Python 3.10.
 * @param {string} cwd
 * @returns {string[]}
 */
export function pyright(cwd) {
  const args = [require.resolve("pyright/index.js"), "--pythonversion", "3.10", "."];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && status !== 1) throw new Error(stdout + stderr);
  return stdout.split("\n").filter((line) => line.includes(" - error: "));
}
