import type { LinkedFile, LinkedReference, OutputScope, OutputSymbol } from "@pewter-js/core";
import { outermostFunction } from "../symbols/scopes.js";

/** How a file uses a name that it imports from another file of the output. */
export interface Use {
  /** A reference that is evaluated while the file loads. */
  atLoad?: LinkedReference;
  /** A reference in an annotation that pydantic evaluates. */
  inField?: LinkedReference;
  isInAnnotation?: boolean;
  /** The outermost functions whose bodies use it. */
  functions?: Set<OutputScope>;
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

const notes = new WeakMap<LinkedFile, Notes>();

export function notesOf(file: LinkedFile): Notes {
  let found = notes.get(file);
  if (!found)
    notes.set(
      file,
      (found = { uses: new Map(), aliases: new Map(), detours: new Map(), selfNaming: new Set() }),
    );
  return found;
}

/** Records a reference that needs an import. */
export function noteUse(reference: LinkedReference): void {
  const { uses } = notesOf(reference.file);
  const use = uses.get(reference.declaration) ?? {};
  uses.set(reference.declaration, use);
  const within = outermostFunction(reference.scope);
  if (reference.position === "field") use.inField ??= reference;
  else if (reference.position) use.isInAnnotation = true;
  else if (within) (use.functions ??= new Set()).add(within);
  else use.atLoad ??= reference;
}
