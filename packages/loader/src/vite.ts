import type { PluginOptions } from "@pewter-js/babel-plugin-jsx";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { compile, optionsOf } from "./compile/compile.js";
import {
  ALLOY_LANGUAGES,
  isAlloyLanguage,
  isInAlloyLanguage,
  pewterSpecifier,
} from "./resolve/alloy-packages.js";
import { findAliased, findSource, isLocation, SOURCE_FILE } from "./resolve/source-paths.js";
import { commonJsHandover } from "./hooks/load-source.js";
import { CORE, VUE } from "./hooks/resolve-vue.js";
import { printWarning } from "./print-warning.js";
import { Tsconfigs } from "./tsconfig.js";

/** What a bundler lets a plugin ask of it. */
interface BundlerContext {
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
}

/** The part of the plugin interface that Vite, Vitest and Rollup share. */
export interface PewterPlugin {
  name: string;
  enforce: "pre";
  config(): { ssr: { noExternal: string[] } };
  configResolved(config?: { plugins: readonly { name: string }[] }): void;
  watchChange(): void;
  resolveId(
    specifier: string,
    importer: string | undefined,
  ): string | undefined | ReturnType<BundlerContext["resolve"]>;
  transform(source: string, id: string): { code: string; map: string } | undefined;
}

/** Compiles Pewter's JSX in Vite, Vitest or Rollup: `plugins: [pewter()]`. */
export default function pewter(options: PluginOptions = {}): PewterPlugin {
  let isVite = false;
  let isVitest = false;
  let tsconfigs = new Tsconfigs();
  /** The module that asked for one of Alloy's language packages, whose core that package must share. */
  let user: string | undefined;

  function sourceOf(specifier: string, importer: string): string | undefined {
    if (!isLocation(specifier))
      return SOURCE_FILE.test(importer) && !isBuiltin(specifier)
        ? findAliased(specifier, tsconfigs.of(importer))
        : undefined;
    const path = resolve(dirname(importer), specifier);
    const source = specifier.startsWith(".") ? findSource(path) : undefined;
    return source === path ? undefined : source;
  }

  return {
    name: "pewter",
    enforce: "pre",
    // Left to Node, they would import Alloy's core without asking the plugins.
    config: () => ({ ssr: { noExternal: [...ALLOY_LANGUAGES] } }),
    configResolved(config) {
      isVite = true;
      isVitest = config?.plugins.some(({ name }) => name.startsWith("vitest")) ?? false;
    },
    watchChange() {
      tsconfigs = new Tsconfigs();
    },
    resolveId(this: BundlerContext, specifier, id) {
      const [importer] = id?.split("?") ?? [""];
      if (!isAbsolute(importer)) return undefined;
      if (isAlloyLanguage(specifier) && !isInAlloyLanguage(importer)) user = importer;
      const swapped = pewterSpecifier(specifier);
      if (swapped && isInAlloyLanguage(importer)) return this.resolve(swapped, user ?? importer);
      if (specifier === VUE)
        return this.resolve(CORE, importer).then((core) => core && this.resolve(VUE, core.id));
      const [, name, query] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? ["", "", ""];
      return sourceOf(name, importer)?.replaceAll("\\", "/").concat(query);
    },
    transform(source, id) {
      const [path] = id.split("?");
      // Vite compiles plain TypeScript by itself, if the extension is .ts or .mts in lower case.
      if (!SOURCE_FILE.test(path) || (isVite && /\.m?ts$/.test(path))) return undefined;
      const settings = optionsOf(options, tsconfigs.of(path), "module");
      // Vitest gives each file `module` and `require`, so this one can run as it does under the command.
      if (isVitest && /\.cts$/i.test(path))
        return { code: commonJsHandover(settings.jsx), map: JSON.stringify({ mappings: "" }) };
      const { code, map, warnings } = compile(source, path, settings);
      for (const warning of warnings) (options.onWarning ?? printWarning)(warning);
      return { code, map: JSON.stringify(map) };
    },
  };
}
