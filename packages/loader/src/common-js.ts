// Runs `.cts` files, on the main thread. It is no public API: the module that the hooks supply for one calls it.
import Module, { createRequire, isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFile, withSourceMap } from "./compile/compile-file.js";
import { printWarning } from "./print-warning.js";
import { findAliased, findSource, isLocation, SOURCE_FILE } from "./resolve/source-paths.js";
import type { Settings } from "./settings.js";
import { tsconfigs } from "./tsconfig.js";

const modules = new Map<string, Module>();

function requireFrom(importer: string, specifier: string, settings: Settings): unknown {
  const require = createRequire(importer);
  if (isBuiltin(specifier)) return require(specifier);
  const source = isLocation(specifier)
    ? findSource(resolve(dirname(importer), specifier))
    : findAliased(specifier, tsconfigs.of(importer));
  if (source) return SOURCE_FILE.test(source) ? loadCommonJs(source, settings) : require(source);
  if (!settings.lender || !specifier.startsWith("@pewter-js/")) return require(specifier);
  return require(
    require.resolve(specifier, { paths: [dirname(importer), fileURLToPath(new URL(".", settings.lender))] }),
  );
}

/** The exports of a source file that is compiled to CommonJS, as are the sources that it requires. */
export function loadCommonJs(path: string, settings: Settings): unknown {
  let module = modules.get(path);
  if (module) return module.exports;
  const compiled = compileFile(path, settings, "commonjs");
  compiled.warnings.forEach(printWarning);
  module = Object.assign(new Module(path), {
    filename: path,
    paths: createRequire(path).resolve.paths("package") ?? [],
    require: (specifier: string) => requireFrom(path, specifier, settings),
  });
  modules.set(path, module);
  try {
    // Node has no documented way to run a text as CommonJS with its source map.
    Reflect.get(module, "_compile").call(
      module,
      withSourceMap(compiled, pathToFileURL(path).href),
      path,
      "commonjs",
    );
  } catch (error) {
    modules.delete(path);
    throw error;
  }
  return module.exports;
}
