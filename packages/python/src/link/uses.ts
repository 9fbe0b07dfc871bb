import type { LinkedFile, LinkedReference, OutputScope, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { traitsOf } from "../symbols/python-symbol.js";
import { type FunctionScope, outermostFunction } from "../symbols/scopes.js";
import { moduleScopeOf } from "./module-names.js";

/** How a file uses a name that it imports from another file of the output. */
export interface Use {
  /** It is evaluated while the file loads. */
  atLoad: boolean;
  /** It is in an annotation that pydantic evaluates. */
  inField: boolean;
  /** It is in the type of a record's field, or in an alias. Pydantic evaluates those too, if a model holds them. */
  inRecord: boolean;
  inAnnotation: boolean;
  /** The outermost functions whose bodies use it. */
  functions: OutputScope[] | undefined;
}

/** What spelling a file's references found out. */
interface Notes {
  /** By the symbol that is imported. */
  uses: Map<OutputSymbol, Use>;
  /** One of its `uses` is `atLoad`. */
  importsAtLoad?: boolean;
  /** What the value of each type alias refers to. */
  aliases?: Map<OutputSymbol, OutputSymbol[]>;
  /** What the fields of each class refer to, if a pydantic model may hold it. */
  held?: Map<OutputSymbol, OutputSymbol[]>;
  /** The names that are declared under a second one too, since a member hides them. */
  detours?: Map<OutputSymbol, OutputSymbol>;
  /** The classes whose bodies name the class itself, and not just its members. */
  selfNaming?: Set<OutputSymbol>;
  /** What the types of pydantic's fields name of this file, each with the class that has the field. */
  fieldTypes?: { type: OutputSymbol; holder: OutputSymbol }[];
  /** The variables from outside that each function refers to, as they are bound in this file. */
  outerVariables?: Map<FunctionScope, Set<OutputSymbol>>;
}

export const notesOf: (file: LinkedFile) => Notes = perObject(() => ({ uses: new Map() }));

/** A class that is needed while a file loads may be a base, whose fields count too. */
const leadsOn = (use: Use, symbol: OutputSymbol): boolean =>
  use.inField || (use.atLoad && traitsOf(symbol).element === "class");

/** Marks what pydantic evaluates on its way through the records and aliases that a model holds, module by module. */
export function followFields(modules: readonly LinkedFile[]): void {
  const reached = new Set<LinkedFile | undefined>();
  for (const file of modules) {
    if (!moduleScopeOf(file.context)?.hasModels) continue;
    const { uses, fieldTypes } = notesOf(file);
    if (fieldTypes) reached.add(file);
    uses.forEach((use, symbol) => leadsOn(use, symbol) && reached.add(file.fileOf(symbol.file)));
  }
  for (const file of reached)
    if (file)
      for (const [symbol, use] of notesOf(file).uses) {
        use.inField ||= use.inRecord;
        if (leadsOn(use, symbol)) reached.add(file.fileOf(symbol.file));
      }
}

/** Records a reference that needs an import. */
export function noteUse({ file, declaration, scope, position }: LinkedReference): void {
  const { uses } = notesOf(file);
  let use = uses.get(declaration);
  if (!use)
    uses.set(
      declaration,
      (use = { atLoad: false, inField: false, inRecord: false, inAnnotation: false, functions: undefined }),
    );
  const within = outermostFunction(scope);
  if (position === "record" || position === "alias") use.inRecord = true;
  if (position === "field") use.inField = true;
  else if (position) use.inAnnotation = true;
  else if (!within) use.atLoad = notesOf(file).importsAtLoad = true;
  else if (!use.functions) use.functions = [within];
  // References come in the order of the tree, so those of one function come together.
  else if (use.functions.at(-1) !== within) use.functions.push(within);
}
