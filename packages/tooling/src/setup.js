// Installs and builds whatever is missing or stale. It needs only Node and npm.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprint, isUpToDate, pnpm, root, workspacePackages } from "./workspace.js";

const stamp = join(root, "node_modules", ".installed");
const digest = fingerprint([
  join(root, "pnpm-lock.yaml"),
  ...workspacePackages().map(({ directory }) => join(directory, "package.json")),
]);

if (!isUpToDate(stamp, digest)) {
  console.log("Installing dependencies…");
  pnpm([
    "install",
    "--frozen-lockfile",
    "--prod=false",
    "--ignore-scripts",
    "--loglevel=error",
    "--config.confirmModulesPurge=false",
  ]);
  writeFileSync(stamp, digest);
}

await import("./build.js");
