import type { LinkedFile, LinkedReference, OutputScope, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { outermostFunction } from "../symbols/scopes.js";

/** How a file uses a name that it imports from another file of the output. */
export interface Use {
  /** It is evaluated while the file loads. */
  atLoad: boolean;
  /** It is in an annotation that pydantic evaluates. */
  inField: boolean;
  inAnnotation: boolean;
  /** The outermost functions whose bodies use it. */
  functions: OutputScope[];
}

/** What spelling a file's references found out. */
interface Notes {
  /** By the symbol that is imported. */
  uses: Map<OutputSymbol, Use>;
  /** What the value of each type alias refers to. */
  aliases: Map<OutputSymbol, OutputSymbol[]>;
  /** The names that are declared under a second one too, since a member hides them. */
  detours: Map<OutputSymbol, OutputSymbol>;
  /** The classes whose bodies name the class itself, and not just its members. */
  selfNaming: Set<OutputSymbol>;
}

export const notesOf: (file: LinkedFile) => Notes = perObject(() => ({
  uses: new Map(),
  aliases: new Map(),
  detours: new Map(),
  selfNaming: new Set(),
}));

/** Records a reference that needs an import. */
export function noteUse({ file, declaration, scope, position }: LinkedReference): void {
  const { uses } = notesOf(file);
  let use = uses.get(declaration);
  if (!use)
    uses.set(declaration, (use = { atLoad: false, inField: false, inAnnotation: false, functions: [] }));
  const within = outermostFunction(scope);
  if (position === "field") use.inField = true;
  else if (position) use.inAnnotation = true;
  else if (!within) use.atLoad = true;
  // References come in the order of the tree, so those of one function come together.
  else if (use.functions.at(-1) !== within) use.functions.push(within);
}
