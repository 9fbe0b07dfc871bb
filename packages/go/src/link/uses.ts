import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import type { PackageScope } from "../symbols/scopes.js";

/** What a file's code refers to. */
export interface Uses {
  /** The local variables. */
  locals?: Set<OutputSymbol>;
  /** The other generated packages, each with the first name that is used from it. */
  packages?: Map<PackageScope, OutputSymbol>;
  /** The installed modules, each with a version that it asks for. */
  requirements?: Set<{ name: string; version: string }>;
}

/** What one run of the link pass has found out about a file. */
export const usesOf: (file: LinkedFile) => Uses = perObject(() => ({}));
