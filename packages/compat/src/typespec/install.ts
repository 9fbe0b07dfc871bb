import { fingerprint, root } from "@pewter-js/tooling/workspace";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Emitter, SOURCES } from "./emitters.js";

/** Where an emitter is installed. Its outputs go there too, so that their imports resolve. */
export function installationOf({ name }: Emitter): string {
  return join(root, "packages/compat/.cache/typespec", name);
}

/** The Node that the installation asks for, or else this one. */
export function nodeOf(installation: string): string {
  const own = join(installation, "node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node");
  return existsSync(own) ? own : process.execPath;
}

/** Installs an emitter, unless that is done. If the registry lacks a package, the result is npm's line about it. */
export function install(emitter: Emitter): string | undefined {
  const installation = installationOf(emitter);
  cpSync(join(SOURCES, emitter.name), installation, { recursive: true });
  cpSync(join(SOURCES, "services"), join(installation, "services"), { recursive: true });
  const stamp = join(installation, "node_modules/.installed");
  const wanted = fingerprint([join(installation, "package.json")]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return undefined;

  // The package `node` gets its binary in an install script. No other script is run.
  for (const command of [
    ["install", "--ignore-scripts", "--no-audit", "--no-fund"],
    ["rebuild", "node"],
  ]) {
    const { status, stderr } = spawnSync("npm", [...command, "--loglevel=error"], {
      cwd: installation,
      encoding: "utf8",
      shell: process.platform === "win32",
    });
    if (status === 0) continue;
    const missing = /No matching version found for \S+|The requested resource '\S+' could not be found/.exec(
      stderr,
    );
    if (missing) return missing[0];
    throw new Error(`\`npm ${command[0]}\` failed in ${installation}.\n${stderr}`);
  }
  writeFileSync(stamp, wanted);
  return undefined;
}
