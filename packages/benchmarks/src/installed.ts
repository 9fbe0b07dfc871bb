// What only the benchmark needs is installed on first use, so that `npm test` does not wait for it.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = {
  "@hey-api/openapi-ts": "0.95.0",
  "@octokit/openapi": "24.0.0",
  "openapi-typescript": "7.13.0",
  tsx: "4.23.16",
  typescript: "5.9.3",
};

const directory = fileURLToPath(new URL("../.cache/peers", import.meta.url));

/** The path of a file in one of the packages. */
export function installed(name: keyof typeof PACKAGES, file: string): string {
  const [stamp, manifest] = [join(directory, "installed"), JSON.stringify({ dependencies: PACKAGES })];
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== manifest) {
    mkdirSync(directory, { recursive: true });
    writeFileSync(join(directory, "package.json"), manifest);
    const options = { cwd: directory, shell: process.platform === "win32" };
    execFileSync(
      "npm",
      ["install", "--no-audit", "--no-fund", "--no-package-lock", "--loglevel=error"],
      options,
    );
    writeFileSync(stamp, manifest);
  }
  return join(directory, "node_modules", name, file);
}
