import type { PluginOptions } from "@pewter-js/babel-plugin-jsx";
import { readFile } from "node:fs/promises";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compile } from "./compile.js";
import { isFile, sourceSpecifiers } from "./source-paths.js";

let options: PluginOptions = {};

/** Takes the plugin's options from the `data` given to `module.register`. */
export const initialize: InitializeHook<PluginOptions | undefined> = (data) => {
  options = data ?? {};
};

/** Finds the source of a relative import whose compiled file does not exist. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL } = context;
  const sources = parentURL?.startsWith("file:") ? sourceSpecifiers(specifier) : [];
  const exists = (candidate: string): boolean => isFile(new URL(candidate, parentURL));
  const source = sources.length > 0 && !exists(specifier) ? sources.find(exists) : undefined;
  return next(source ?? specifier, context);
};

/** The file's text. Windows editors may save it as UTF-16, which they mark. */
async function readSource(path: string): Promise<string> {
  const bytes = await readFile(path);
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8").decode(bytes);
}

/** Compiles TypeScript and JSX to an ES module, with a source map. */
export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !/\.(m?ts|[jt]sx)$/.test(new URL(url).pathname)) return next(url, context);
  const path = fileURLToPath(url);
  const { code, map } = compile(await readSource(path), path, options);
  const encodedMap = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${encodedMap}`;
  return { format: "module", source, shortCircuit: true };
};
