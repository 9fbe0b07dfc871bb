import { transformSync, type TransformOptions } from "@babel/core";
import pewterPlugin from "@pewter-js/babel-plugin-jsx";
import { createRequire } from "node:module";

const locate = createRequire(import.meta.url).resolve;

/** The start of an import of a package that Pewter replaces. Alloy's other packages run as they are. */
const REPLACED_IMPORT = /((?:from|import) ")@alloy-js\/(?=(?:core|typescript|json|markdown)\b)/g;

/** Compiles a module that was written for Alloy with one side's own Babel plugin. For Pewter, its imports are changed first. */
export function compileFor(side: string, source: string, filename: string): string {
  const typescript = locate("@babel/preset-typescript");
  const [text, options]: [string, TransformOptions] =
    side === "alloy"
      ? [source, { presets: [typescript, locate("@alloy-js/babel-preset")] }]
      : [
          source.replace(REPLACED_IMPORT, "$1@pewter-js/"),
          { presets: [typescript], plugins: [pewterPlugin] },
        ];
  return transformSync(text, { ...options, filename, configFile: false, babelrc: false })?.code ?? "";
}
