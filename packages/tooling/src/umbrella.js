// The root package as `npm install git+…` delivers it: every public package in one, under `pewter-js/NAME`.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { root, workspacePackages } from "./workspace.js";

const SCOPE = "@pewter-js/";

/** The starter is left out: it writes projects that depend on the separate packages. */
function members() {
  return workspacePackages()
    .filter(({ manifest }) => !manifest.private && manifest.name !== `${SCOPE}create`)
    .map((member) => ({ ...member, name: member.manifest.name.slice(SCOPE.length) }));
}

/**
 * The fields that the root's package.json must have. They cannot be written when it is installed,
 * because npm reads them first, so a test compares them with these.
 */
export function umbrellaFields() {
  /** @type {Record<"exports" | "imports" | "bin" | "dependencies", Record<string, unknown>>} */
  const fields = { exports: {}, imports: {}, bin: {}, dependencies: {} };
  for (const { name, manifest } of members()) {
    const moved = (/** @type {unknown} */ target) =>
      JSON.parse(JSON.stringify(target).replaceAll("dist/", `dist/${name}/`));
    for (const [subpath, target] of Object.entries(manifest.exports ?? {}))
      fields.exports[`./${name}${subpath.slice(1)}`] = moved(target);
    Object.assign(fields.imports, moved(manifest.imports ?? {}));
    Object.assign(fields.bin, moved(manifest.bin ?? {}));
    for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
      if (!dependency.startsWith(SCOPE)) fields.dependencies[dependency] = range;
    }
  }
  fields.dependencies = Object.fromEntries(
    Object.entries(fields.dependencies).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  return fields;
}

/**
 * Copies each package's build below `directory`/dist, with its imports pointed at the root's own name.
 * @param {string} [directory]
 */
export function assembleUmbrella(directory = root) {
  rmSync(join(directory, "dist"), { recursive: true, force: true });
  for (const { name, directory: source } of members()) {
    const built = join(source, "dist");
    for (const entry of readdirSync(built, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile() || entry.name.startsWith(".")) continue;
      const path = join(entry.parentPath, entry.name);
      const copy = join(directory, "dist", name, relative(built, path));
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, readFileSync(path, "utf8").replaceAll(SCOPE, "pewter-js/"));
    }
  }
  for (const bin of Object.values(umbrellaFields().bin)) chmodSync(join(directory, String(bin)), 0o755);
}
