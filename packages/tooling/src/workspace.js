// Runs before anything is installed, so it uses Node's own modules alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

/** pnpm 11 does not run on Node 20. */
const PNPM = "pnpm@10.34.10";

/** The repository's root directory. */
export const root = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {Record<string, string | Record<string, string>>} [exports]
 * @property {Record<string, { node: string, default: string }>} [imports]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [chunks]
 * @property {string[]} [inlinedDependencies]
 */

/**
 * Every package of the workspace. The Babel plugin comes first, since it builds the others.
 * @returns {{ directory: string, manifest: Manifest }[]}
 */
export function workspacePackages() {
  const below = (/** @type {string} */ parent) =>
    existsSync(join(root, parent)) ? readdirSync(join(root, parent)).map((name) => join(parent, name)) : [];
  return ["babel-plugin-jsx", ...below("packages"), ...below("samples")]
    .map((path) => join(root, path))
    .filter((directory) => existsSync(join(directory, "package.json")))
    .map((directory) => ({
      directory,
      manifest: JSON.parse(readFileSync(join(directory, "package.json"), "utf8")),
    }));
}

/**
 * Runs a command to its end, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const result = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (result.error) throw result.error;
  if (result.status !== 0) process.exit(result.status ?? 1);
}

/**
 * Runs pnpm, which need not be installed.
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function pnpm(args, options) {
  run("npx", ["--yes", PNPM, ...args], { shell: process.platform === "win32", ...options });
}

/**
 * A digest of the files' names and contents, to tell whether a step must run again.
 * @param {string[]} files
 */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(relative(root, file)).update(readFileSync(file));
  return hash.digest("hex");
}

/**
 * @param {string} stampFile
 * @param {string} digest
 */
export function isUpToDate(stampFile, digest) {
  return existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest;
}

/** A flag for Node. In a run of seconds, V8's inlining takes more CPU than it saves. */
export const SHORT_RUN = "--no-turbo-inlining";
