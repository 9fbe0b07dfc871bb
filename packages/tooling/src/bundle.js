// Compiles a package with our own Babel plugin, and bundles it: Node loads a few large modules
// several times as fast as many small ones.
import { transformAsync } from "@babel/core";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import { root } from "./workspace.js";

const typescriptPreset = createRequire(import.meta.url).resolve("@babel/preset-typescript");

/** The loader turns on Node's source maps, and reading ours would take a tenth of a small generator's run. */
const hasSourceMaps = process.env.PEWTER_SOURCE_MAPS === "1";

/** Each module that Node must find and load costs a few milliseconds, so a package's `inlinedDependencies` are bundled. */
const isInlined = (/** @type {string} */ id, /** @type {string[]} */ names) =>
  names.some((name) => id === name || id.startsWith(`${name}/`));

/** @param {string} directory A package's. */
function licenceOf(directory) {
  const file = readdirSync(directory).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(directory, file), "utf8");
  const { license, author } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  if (!license) throw new Error(`${directory} has no licence to bundle with it.`);
  return `${license} licence. By ${author?.name ?? author}.\n`;
}

/** @param {string[]} moduleIds */
function licencesOf(moduleIds) {
  const directories = moduleIds.flatMap((id) => /^.*node_modules.(?:@[^\\/]+.)?[^\\/]+/.exec(id) ?? []);
  return Array.from(
    new Set(directories),
    (directory) => `/*! ${basename(directory)}\n\n${licenceOf(directory).replaceAll("*/", "* /")}*/`,
  ).join("\n");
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
 * A package's `chunks` name the folders that go into each. Left alone, the bundler makes one for each set of entries.
 * @param {import("./workspace.js").Manifest} manifest
 */
function chunkGroups({ chunks = {} }) {
  return Object.entries(chunks).map(([name, folders]) => ({
    name,
    test: new RegExp(String.raw`src[\\/](?:${folders})[\\/]`),
  }));
}

/**
 * To learn the names that a CommonJS package exports, Node scans all its source at every start. This module has just
 * those that `code` imports from `alias`, and is the same instance as the package.
 * @param {string} alias
 * @param {string} dependency
 * @param {string} code
 */
function standIn(alias, dependency, code) {
  const lists = Array.from(code.matchAll(/^import \{(.*)\} from "(.*)";$/gm)).filter(
    (match) => match[2] === alias,
  );
  const names = new Set(
    lists.flatMap((match) => match[1].split(",").map((each) => each.trim().split(" ")[0])),
  );
  return `const all = require("${dependency}");\n${Array.from(names, (name) => `exports.${name} = all.${name};\n`).join("")}`;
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
    sourceMaps: hasSourceMaps,
    // They are in the declarations, and would only slow the import.
    comments: false,
  });
  return { code: result?.code ?? "", map: result?.map && JSON.stringify(result.map), moduleType: "js" };
}

/**
 * @param {string} directory
 * @param {import("./workspace.js").Manifest} manifest
 */
export async function bundle(directory, manifest) {
  const dist = join(directory, "dist");
  mkdirSync(dist, { recursive: true });
  for (const name of readdirSync(dist)) if (/\.js(\.map)?$/.test(name)) rmSync(join(dist, name));
  const imports = Object.entries(manifest.imports ?? {});
  const { output } = await build({
    cwd: directory,
    input: entryPoints(directory, manifest),
    external: (id, importer) =>
      !id.startsWith(".") &&
      !isAbsolute(id) &&
      !isInlined(id, manifest.inlinedDependencies ?? []) &&
      !importer?.includes("node_modules"),
    platform: "node",
    tsconfig: false,
    checks: { pluginTimings: false },
    resolve: { mainFields: ["module", "main"], extensionAlias: { ".js": [".ts", ".tsx", ".js"] } },
    plugins: [{ name: "babel", transform: { filter: { id: /\.tsx?$/ }, handler: compile } }],
    output: {
      dir: dist,
      sourcemap: hasSourceMaps,
      chunkFileNames: "chunk-[name].js",
      codeSplitting: { groups: chunkGroups(manifest) },
      paths: Object.fromEntries(imports.map(([alias, targets]) => [targets.default, alias])),
      minifyInternalExports: false,
      postFooter: ({ moduleIds }) => licencesOf(moduleIds),
    },
  });
  const code = output.map((file) => (file.type === "chunk" ? file.code : "")).join("\n");
  for (const [alias, targets] of imports)
    writeFileSync(join(directory, targets.node), standIn(alias, targets.default, code));
  for (const bin of Object.values(manifest.bin ?? {})) chmodSync(join(directory, bin), 0o755);
}
