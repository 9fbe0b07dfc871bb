// The judge of generated Rust: cargo, with serde.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { temporaryDirectory } from "./judges.js";
import { root } from "./workspace.js";

/** Where Debian's `librust-*-dev` packages put their crates. Without those, cargo uses what it has downloaded before. */
const DEBIAN_CRATES = "/usr/share/cargo/registry";
const SOURCES = existsSync(DEBIAN_CRATES)
  ? ['source.crates-io.replace-with="debian"', `source.debian.directory="${DEBIAN_CRATES}"`]
  : [];

/**
 * @param {string} cwd
 * @param {string[]} args
 */
function cargo(cwd, args) {
  // serde takes far longer to build than a test's crate, so runs share the target directory.
  const env = {
    ...process.env,
    CARGO_TARGET_DIR: join(root, "packages/tooling/.cache/cargo"),
    CARGO_INCREMENTAL: "0",
    CARGO_PROFILE_DEV_DEBUG: "false",
  };
  const options = ["--offline", ...SOURCES.flatMap((setting) => ["--config", setting])];
  return spawnSync("cargo", [...options, ...args], { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Whether there is a `cargo` that finds serde, its derive macros and serde_json with no network. */
export function hasSerde() {
  const manifest = `
    package = { name = "probe", version = "1.0.0" }
    dependencies = { serde = { version = "1", features = ["derive"] }, serde_json = "1" }`;
  return cargo(temporaryDirectory({ "Cargo.toml": manifest, "src/lib.rs": "" }), ["tree"]).status === 0;
}

/**
 * Runs cargo in `cwd`, with no network, and returns what it prints. A warning fails it too.
 * @param {string} cwd
 * @param {...string} args
 */
export function runCargo(cwd, ...args) {
  const { status, stdout, stderr } = cargo(cwd, ["--quiet", ...args]);
  if (status !== 0 || /^warning/m.test(stderr)) throw new Error(stderr + stdout);
  return stdout;
}
