import { transformSync, type TransformOptions } from "@babel/core";
import pewterPlugin from "@pewter-js/babel-plugin-jsx";
import { createRequire } from "node:module";

const locate = createRequire(import.meta.url).resolve;

/** Compiles a module that was written for Alloy with one side's own Babel plugin. For Pewter, its imports are changed first. */
export function compileFor(side: string, source: string, filename: string): string {
  const typescript = locate("@babel/preset-typescript");
  const [text, options]: [string, TransformOptions] =
    side === "alloy"
      ? [source, { presets: [typescript, locate("@alloy-js/babel-preset")] }]
      : [
          source.replaceAll('from "@alloy-js/', 'from "@pewter-js/'),
          { presets: [typescript], plugins: [pewterPlugin] },
        ];
  return transformSync(text, { ...options, filename, configFile: false, babelrc: false })?.code ?? "";
}
