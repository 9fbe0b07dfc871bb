import type { BabelFileResult } from "@babel/core";
import jsx, { type PluginOptions } from "@pewter-js/babel-plugin-jsx";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** JavaScript, and the source map that leads back to what it was compiled from. */
export interface Compiled {
  code: string;
  map: BabelFileResult["map"];
}

/** Compiles one `.ts`, `.mts`, `.tsx` or `.jsx` file. The project's own Babel configuration is not read. */
export function compile(source: string, filename: string, options: PluginOptions): Compiled {
  // Babel is slow to load, and a process may never need it.
  const babel: typeof import("@babel/core") = require("@babel/core");
  const result = babel.transformSync(source, {
    filename,
    sourceFileName: filename,
    plugins: [[jsx, options]],
    presets: [[require.resolve("@babel/preset-typescript"), { allowDeclareFields: true }]],
    parserOpts: { plugins: ["importAttributes"] },
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    compact: false,
  });
  return { code: result?.code ?? "", map: result?.map };
}
