import { readdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { CreateError, type Tarball, USED_PACKAGES } from "./plan.js";

/** Pewter's tarballs of this version in a folder, as `pnpm pack` names them. */
export function tarballsIn(directory: string, version: string): Tarball[] {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    throw new CreateError(
      `${directory} is not a folder.\nGive --from the folder that has Pewter's tarballs.`,
    );
  const [prefix, suffix] = ["pewter-js-", `-${version}.tgz`];
  const tarballs = readdirSync(directory)
    .filter((file) => file.startsWith(prefix) && file.endsWith(suffix))
    .sort()
    .map((file) => ({
      name: `@pewter-js/${file.slice(prefix.length, -suffix.length)}`,
      source: resolve(directory, file),
      path: `vendor/${file}`,
    }));
  const needed = [...USED_PACKAGES, "@pewter-js/babel-plugin-jsx"];
  const missing = needed.filter((name) => !tarballs.some((tarball) => tarball.name === name));
  if (missing.length > 0)
    throw new CreateError(
      `${directory} lacks version ${version} of ${missing.join(", ")}.\nPack every package into it with \`pnpm pack\`.`,
    );
  return tarballs.filter(({ name }) => name !== "@pewter-js/create");
}
