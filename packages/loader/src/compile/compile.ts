import type { BabelFileResult, PluginItem, TransformOptions } from "@babel/core";
import jsx, { type PluginOptions } from "@pewter-js/babel-plugin-jsx";
import { createRequire } from "node:module";
import type { Tsconfig } from "../tsconfig.js";
import { experimentalDecorators } from "./experimental-decorators.js";
import { reworded } from "./refusals.js";

const require = createRequire(import.meta.url);

/** JavaScript, and the source map that leads back to what it was compiled from. */
export interface Compiled {
  code: string;
  map: BabelFileResult["map"];
  warnings: string[];
}

/** All that decides what a text compiles to, besides its file's name and the working directory. */
export interface CompileOptions extends Pick<Tsconfig, "experimentalDecorators" | "useDefineForClassFields"> {
  jsx: Omit<PluginOptions, "onWarning">;
  format: "module" | "commonjs";
}

/** Picks the options from what the user gave to the loader and has in tsconfig.json. */
export function optionsOf(
  { whitespace, importSource, sourceLocations }: PluginOptions,
  { experimentalDecorators, useDefineForClassFields }: Tsconfig,
  format: CompileOptions["format"],
): CompileOptions {
  const jsx = { whitespace, importSource, sourceLocations };
  return { jsx, experimentalDecorators, useDefineForClassFields, format };
}

/** The plugins for what Node cannot run. Each is slow to load, so a text that cannot need it goes without. */
function loweringPlugins(source: string, options: CompileOptions): PluginItem[] {
  const plugins: PluginItem[] = [];
  if (/(?<!["'])@|\baccessor\b/.test(source)) {
    // This one lowers `accessor` too, whichever decorators are in use.
    plugins.push([require.resolve("@babel/plugin-proposal-decorators"), { version: "2023-11" }]);
    if (options.experimentalDecorators) plugins.push([experimentalDecorators, options]);
  }
  if (/\busing\s/.test(source))
    plugins.push(require.resolve("@babel/plugin-transform-explicit-resource-management"));
  if (options.format === "commonjs") {
    const commonJs = require.resolve("@babel/plugin-transform-modules-commonjs");
    plugins.push([commonJs, { allowTopLevelThis: true }]);
  }
  return plugins;
}

function presetsFor(filename: string): PluginItem[] {
  if (/\.[cm]?jsx?$/i.test(filename)) return [];
  // By itself, the preset knows the extensions only in lower case.
  const options = { allowDeclareFields: true, allExtensions: true, isTSX: /x$/i.test(filename) };
  return [[require.resolve("@babel/preset-typescript"), options]];
}

/** Compiles the text of one TypeScript or JSX file. The project's own Babel configuration is not read. */
export function compile(source: string, filename: string, options: CompileOptions): Compiled {
  // Babel is slow to load, and a process may never need it.
  const babel: typeof import("@babel/core") = require("@babel/core");
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const settings: TransformOptions = {
    filename,
    sourceFileName: filename,
    sourceType: options.format === "module" ? "module" : "unambiguous",
    plugins: [[jsx, { ...options.jsx, onWarning }], ...loweringPlugins(source, options)],
    presets: presetsFor(filename),
    // Node 22 has dropped `assert`, so it is read and then written as `with`.
    parserOpts: { plugins: ["deprecatedImportAssert"] },
    generatorOpts: { importAttributesKeyword: "with" },
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceMaps: true,
    compact: false,
  };
  try {
    const result = babel.transformSync(source, settings);
    return { code: result?.code ?? "", map: result?.map, warnings };
  } catch (error) {
    throw reworded(error, filename, source);
  }
}
