import type { LoadFnOutput, LoadHookContext } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFile, readSource, withSourceMap } from "../compile/compile-file.js";
import { jsonModule } from "../compile/json-module.js";
import { printWarning } from "../print-warning.js";
import { SOURCE_FILE } from "../resolve/source-paths.js";
import type { Settings } from "../settings.js";

/** CommonJS that exports what its own file does, once that is compiled. */
export function commonJsHandover(settings: Settings): string {
  const [loader, runtime, args] = [import.meta.url, "@pewter-js/loader/internal/common-js", settings].map(
    (value) => JSON.stringify(value),
  );
  const load = `require("node:module").createRequire(${loader})(${runtime}).loadCommonJs`;
  return `module.exports = ${load}(__filename, ${args});`;
}

/**
 * Node's own `require` in a module that a hook supplies finds no source and loads no ES module, so this one hands
 * over to ours. The compiled code never runs here: Node reads the names of the exports from it.
 */
function commonJsFacade(path: string, settings: Settings): string {
  const { code } = compileFile(path, settings, "commonjs");
  return `${commonJsHandover(settings)}\nif (false) {\n${code.replace(/^#!.*/, "")}\n}`;
}

/** What Node should run for a file that it cannot load by itself. */
export function loadSource(
  url: string,
  context: LoadHookContext,
  settings: Settings,
): LoadFnOutput | undefined {
  if (!url.startsWith("file:")) return undefined;
  const path = fileURLToPath(url);
  const extension = extname(path);
  if (/^\.json$/i.test(extension) && !(extension === ".json" && context.importAttributes?.type))
    return { format: "module", source: jsonModule(readSource(path), path) };
  // Node knows its own extensions only in lower case.
  const isOddlyCased = /^\.[cm]?js$/i.test(extension) && extension !== extension.toLowerCase();
  if (!SOURCE_FILE.test(path) && !isOddlyCased) return undefined;
  if (/^\.c/i.test(extension)) return { format: "commonjs", source: commonJsFacade(path, settings) };
  const compiled = compileFile(path, settings, "module");
  compiled.warnings.forEach(printWarning);
  return { format: "module", source: withSourceMap(compiled, url) };
}
