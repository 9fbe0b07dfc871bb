// `npm run create -- my-app`: packs the packages, and starts a project on them where the command was typed.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packPublicPackages } from "./pack.js";
import { root, run } from "./workspace.js";

const tarballs = mkdtempSync(join(tmpdir(), "pewter-tarballs-"));
process.on("exit", () => rmSync(tarballs, { recursive: true, force: true }));

console.log("Packing Pewter…");
packPublicPackages(tarballs);
const starter = join(root, "packages/create/dist/create-pewter.js");
run(process.execPath, [starter, "--from", tarballs, ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD ?? root,
});
