import { BasicScope, type OutputScope } from "@pewter-js/core";
import type { Syntax } from "../syntax/syntax.js";

/** The top level of a file that a writer prints. Its name is the file's path. */
export class FileScope extends BasicScope {
  constructor(
    path: string,
    parent: OutputScope | undefined,
    readonly syntax: Syntax,
    readonly namespace: string | undefined,
    /** It is no real file, but a writer that is printed by itself. */
    readonly isLoose: boolean,
  ) {
    super(path, parent);
  }
}
