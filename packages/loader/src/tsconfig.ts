// What the loader takes from the tsconfig.json that is nearest to a file.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { printWarning } from "./print-warning.js";

const require = createRequire(import.meta.url);

export interface Tsconfig {
  /** The file, and those that it extends. */
  files: string[];
  /** The paths that `paths` and `baseUrl` give for a specifier, best first. */
  pathsOf?: (specifier: string) => string[];
  experimentalDecorators?: boolean;
  useDefineForClassFields?: boolean;
}

const NONE: Tsconfig = { files: [] };

function read(path: string): Tsconfig {
  const { createPathsMatcher, parseTsconfig }: typeof import("get-tsconfig") = require("get-tsconfig");
  // The library lists what it read only in the keys of its cache.
  const reads = new Map<string, string>();
  const filesRead = (): string[] =>
    [...reads.keys()].flatMap((key) => /^readFileSync:(.*):utf8$/.exec(key)?.slice(1) ?? []);
  try {
    const config = parseTsconfig(path, reads);
    const { experimentalDecorators, useDefineForClassFields, target } = config.compilerOptions ?? {};
    return {
      files: filesRead().map((file) => resolve(file)),
      pathsOf: createPathsMatcher({ path, config }) ?? undefined,
      experimentalDecorators,
      useDefineForClassFields: useDefineForClassFields ?? !/^es(?:[356]|201\d|202[01])$/i.test(target ?? ""),
    };
  } catch (error) {
    // Most generators need nothing from it.
    printWarning(
      `${relative(process.cwd(), path)} is passed over, with its paths and its decorator options: ${Object(error).message}`,
    );
    return { files: [path] };
  }
}

/** Finds and reads each tsconfig.json once. */
export class Tsconfigs {
  readonly #byDirectory = new Map<string, Tsconfig>();

  /** The settings for a source file. An installed package is no part of the project, and has none. */
  of(file: string): Tsconfig {
    return /[\\/]node_modules[\\/]/.test(file) ? NONE : this.#nearest(dirname(file));
  }

  #nearest(directory: string): Tsconfig {
    let found = this.#byDirectory.get(directory);
    if (!found) {
      const [path, parent] = [join(directory, "tsconfig.json"), dirname(directory)];
      found = existsSync(path) ? read(path) : parent === directory ? NONE : this.#nearest(parent);
      this.#byDirectory.set(directory, found);
    }
    return found;
  }
}

/** Those of this process. */
export const tsconfigs = new Tsconfigs();
