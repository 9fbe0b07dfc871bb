import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm, workspacePackages } from "./workspace.js";

/**
 * Packs every public package, as it was last built, into `directory`. Only pnpm rewrites `workspace:` ranges.
 * @param {string} directory
 * @returns {{ name: string, tarball: string }[]}
 */
export function packPublicPackages(directory) {
  const destination = resolve(directory);
  const manifests = workspacePackages()
    .map(({ manifest }) => manifest)
    .filter((manifest) => !manifest.private);
  mkdirSync(destination, { recursive: true });
  const filters = manifests.map(({ name }) => `--filter=${name}`);
  pnpm([...filters, "pack", "--pack-destination", destination], { stdio: ["ignore", "ignore", "inherit"] });
  return manifests.map(({ name, version }) => ({
    name,
    tarball: join(destination, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
  }));
}
