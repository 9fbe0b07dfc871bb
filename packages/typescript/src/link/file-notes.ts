import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import type { TSModuleScope } from "../symbols/scopes.js";

/** What spelling a file's references leaves for the parts of it that are printed afterwards. */
export interface FileNotes {
  /** Modules that are imported for their side effects, in order. */
  sideEffects?: Set<string>;
  /** The generated module that each of its specifiers means. */
  modules: Map<string, TSModuleScope>;
  /** Default exports that the file itself refers to, which therefore need a name. */
  namedDefaults?: Set<OutputSymbol>;
  /** For symbols that others import and whose declarations the user writes: the error if the text has no `export`. */
  unlessTextExports?: Map<OutputSymbol, string>;
}

/** The notes of a file, for one link pass. */
export const notesOf: (file: LinkedFile) => FileNotes = perObject(() => ({ modules: new Map() }));
