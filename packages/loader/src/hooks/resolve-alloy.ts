import { fileURLToPath, pathToFileURL } from "node:url";
import { isAlloyLanguage, isInAlloyLanguage, pewterSpecifier } from "../resolve/alloy-packages.js";
import type { Settings } from "../settings.js";
import { isNotFound, type Resolver } from "./resolver.js";

const isLanguageModule = (url: string): boolean =>
  url.startsWith("file:") && isInAlloyLanguage(fileURLToPath(url));

/** Puts Pewter in Alloy's place: for Alloy's language packages always, and for everyone under `alloyProject`. */
export function withAlloySwapped(next: Resolver, settings: Settings): Resolver {
  /** The module that asked for a language package, whose core that package must share. */
  let user: string | undefined;
  return function* (specifier, parentURL) {
    if (isAlloyLanguage(specifier) && !isLanguageModule(parentURL)) user = parentURL;
    const swapped = pewterSpecifier(specifier);
    if (swapped && settings.alloyProject) return yield* next(swapped, settings.alloyProject);
    if (!swapped || !isLanguageModule(parentURL)) return yield* next(specifier, parentURL);
    try {
      return yield* next(swapped, user ?? parentURL);
    } catch (error) {
      // A library that uses the package need not depend on Pewter itself.
      if (!isNotFound(error)) throw error;
      return yield* next(swapped, pathToFileURL(`${process.cwd()}/`).href);
    }
  };
}
