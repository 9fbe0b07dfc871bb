import type { PluginOptions } from "@pewter-js/babel-plugin-jsx";
import { dirname, resolve } from "node:path";
import { compile, type Compiled } from "./compile.js";
import { isFile, sourceSpecifiers } from "./source-paths.js";

/** The part of the plugin interface that Vite, Vitest and Rollup share. */
export interface PewterPlugin {
  name: string;
  enforce: "pre";
  configResolved(): void;
  resolveId(specifier: string, importer: string | undefined): string | undefined;
  transform(source: string, id: string): { code: string; map: string } | undefined;
}

/** Compiles Pewter's JSX in Vite, Vitest or Rollup: `plugins: [pewter()]`. */
export default function pewter(options: PluginOptions = {}): PewterPlugin {
  let handled = /\.(m?ts|[jt]sx)$/;
  return {
    name: "pewter",
    enforce: "pre",
    configResolved() {
      // Only Vite calls this, and it compiles plain TypeScript by itself.
      handled = /\.[jt]sx$/;
    },
    resolveId(specifier, importer) {
      if (!importer || !specifier.startsWith(".")) return undefined;
      const candidates = sourceSpecifiers(specifier).map((source) => resolve(dirname(importer), source));
      const path = isFile(resolve(dirname(importer), specifier)) ? undefined : candidates.find(isFile);
      return path?.replaceAll("\\", "/");
    },
    transform(source, id) {
      const [path] = id.split("?");
      if (!handled.test(path)) return undefined;
      const { code, map }: Compiled = compile(source, path, options);
      return { code, map: JSON.stringify(map) };
    },
  };
}
