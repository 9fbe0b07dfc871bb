// Compiles a package with our own Babel plugin, and bundles it: Node loads a few large modules
// several times as fast as many small ones.
import { transformAsync } from "@babel/core";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import { root } from "./workspace.js";

const typescriptPreset = createRequire(import.meta.url).resolve("@babel/preset-typescript");

/** Its twenty CommonJS files would take a fifth of the time of importing core. */
const INLINED = "semver";

/** @param {string[]} moduleIds */
function licenceOfInlined(moduleIds) {
  const directory = moduleIds.map((id) => new RegExp(`^.*node_modules.${INLINED}\\b`).exec(id)).find(Boolean);
  return directory ? `/*! ${INLINED}\n\n${readFileSync(join(directory[0], "LICENSE"), "utf8")}*/` : "";
}

/**
 * The source file of each `./dist/NAME.js` that the manifest's `exports` and `bin` mention.
 * @param {string} directory
 * @param {import("./workspace.js").Manifest} manifest
 */
function entryPoints(directory, manifest) {
  const targets = JSON.stringify([manifest.exports, manifest.bin]);
  return Object.fromEntries(
    Array.from(targets.matchAll(/dist\/([\w/-]+)\.js"/g), ([, name]) => {
      const source = join(directory, "src", `${name}.ts`);
      return [name, existsSync(source) ? source : `${source}x`];
    }),
  );
}

/**
 * @param {string} code
 * @param {string} filename
 */
async function compile(code, filename) {
  const plugins = [];
  if (filename.endsWith(".tsx")) {
    const jsx = await import(pathToFileURL(join(root, "babel-plugin-jsx/dist/index.js")).href);
    // Errors point at the user's components, so our own carry no locations.
    plugins.push([jsx.default, { sourceLocations: false }]);
  }
  const result = await transformAsync(code, {
    filename,
    plugins,
    presets: [[typescriptPreset, { allowDeclareFields: true, onlyRemoveTypeImports: true }]],
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    // They are in the declarations and the source maps, and would only slow the import.
    comments: false,
  });
  return { code: result?.code ?? "", map: JSON.stringify(result?.map), moduleType: "js" };
}

/**
 * @param {string} directory
 * @param {import("./workspace.js").Manifest} manifest
 */
export async function bundle(directory, manifest) {
  const dist = join(directory, "dist");
  mkdirSync(dist, { recursive: true });
  for (const name of readdirSync(dist)) if (/\.js(\.map)?$/.test(name)) rmSync(join(dist, name));
  await build({
    cwd: directory,
    input: entryPoints(directory, manifest),
    external: (id) => !id.startsWith(".") && !isAbsolute(id) && !id.startsWith(`${INLINED}/`),
    platform: "node",
    tsconfig: false,
    checks: { pluginTimings: false },
    resolve: { extensionAlias: { ".js": [".ts", ".tsx", ".js"] } },
    plugins: [{ name: "babel", transform: { filter: { id: /\.tsx?$/ }, handler: compile } }],
    output: {
      dir: dist,
      sourcemap: true,
      chunkFileNames: "chunk-[name].js",
      minifyInternalExports: false,
      postFooter: ({ moduleIds }) => licenceOfInlined(moduleIds),
    },
  });
  for (const bin of Object.values(manifest.bin ?? {})) chmodSync(join(directory, bin), 0o755);
}
