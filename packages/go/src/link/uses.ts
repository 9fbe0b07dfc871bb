import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import type { PackageScope } from "../symbols/scopes.js";

/** What a file's code refers to. */
export interface Uses {
  /** The local variables. */
  locals?: Set<OutputSymbol>;
  /** The local variables whose declarations have ended. References are spelled in the order of the file. */
  inScope?: Set<OutputSymbol>;
  /** Which functions and variables of the package its own refer to. */
  needs?: { from: OutputSymbol; to: OutputSymbol }[];
  /** The other generated packages, each with the first name that is used from it. */
  packages?: Map<PackageScope, OutputSymbol>;
  /** The installed modules, each with a version that it asks for. */
  requirements?: Set<{ name: string; version: string }>;
}

/** What one run of the link pass has found out about a file. */
export const usesOf: (file: LinkedFile) => Uses = perObject(() => ({}));
