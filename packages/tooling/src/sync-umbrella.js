// `npm run sync`: brings the root's package.json up to date after a package's exports or dependencies change.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { umbrellaFields } from "./umbrella.js";
import { pnpm, root } from "./workspace.js";

const path = join(root, "package.json");
const manifest = { ...JSON.parse(readFileSync(path, "utf8")), ...umbrellaFields() };
writeFileSync(path, `${JSON.stringify(manifest, undefined, 2)}\n`);
pnpm(["install", "--ignore-scripts", "--no-frozen-lockfile", "--loglevel=error"]);
