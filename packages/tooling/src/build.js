// Builds the packages whose sources changed. `--no-types` leaves out the type check and declarations.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fingerprint, isUpToDate, root, run, SHORT_RUN, workspacePackages } from "./workspace.js";

/** @param {string} directory */
function filesBelow(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

const packages = workspacePackages().filter(({ directory }) => existsSync(join(directory, "src")));
const compiler = [
  ...filesBelow(join(root, "babel-plugin-jsx/src")),
  join(root, "packages/tooling/src/bundle.js"),
];

for (const { directory, manifest } of packages) {
  if (manifest.name === "@pewter-js/tooling") continue;
  const stamp = join(directory, "dist", ".built");
  const digest = fingerprint([
    ...compiler,
    join(directory, "package.json"),
    ...filesBelow(join(directory, "src")),
  ]);
  if (isUpToDate(stamp, digest)) continue;
  console.log(`Building ${manifest.name}…`);
  const { bundle } = await import("./bundle.js");
  await bundle(directory, manifest);
  writeFileSync(stamp, digest);
}

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run(process.execPath, [SHORT_RUN, tsc, "--build", ...packages.map(({ directory }) => directory)]);
}
