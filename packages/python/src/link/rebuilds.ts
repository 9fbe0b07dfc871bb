// A pydantic model whose fields name what comes after it is completed on first use. A subclass in another module
// would try that where those names are not in sight.
import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { lineageOf, PythonSymbol } from "../symbols/python-symbol.js";
import { placeOf } from "./load-order.js";
import { moduleScopeOf } from "./module-names.js";
import { importsOf } from "./place-imports.js";
import { notesOf } from "./uses.js";

const isModel = (symbol: OutputSymbol): boolean =>
  symbol instanceof PythonSymbol && symbol.classKind === "pydantic";

const extendedElsewhere = perObject((files: readonly LinkedFile[]) => {
  const models = files.flatMap(({ context, symbols }) =>
    moduleScopeOf(context)?.hasModels ? symbols.filter(isModel) : [],
  );
  return new Set(models.flatMap((model) => [...lineageOf(model)].filter(({ file }) => file !== model.file)));
});

const pathOf = ({ name, ownerSymbol }: OutputSymbol): string =>
  ownerSymbol ? `${pathOf(ownerSymbol)}.${name}` : name;

/** The statements that complete, at the end of a module, its models that other modules extend. */
export function rebuildsOf(file: LinkedFile): string[] {
  if (!moduleScopeOf(file.context)?.hasModels) return [];
  const looksAhead =
    importsOf(file).end !== "" ||
    notesOf(file).fieldTypes?.some(({ type, holder }) => placeOf(type, file) > placeOf(holder, file));
  const bases = looksAhead ? file.symbols.filter((each) => extendedElsewhere(file.allFiles).has(each)) : [];
  // In a cycle, a model of another module may not be complete yet. The subclass needs only this one's fields.
  return bases.filter(isModel).map((model) => `${pathOf(model)}.model_rebuild(raise_errors=False)`);
}
