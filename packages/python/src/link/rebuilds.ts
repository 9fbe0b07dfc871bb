// A pydantic model whose fields name what comes after it is completed on first use. If that is by a model of another
// module, pydantic looks for those names there, and misses them or finds others.
import type { LinkedFile, OutputSymbol } from "@pewter-js/core";
import { isModel, lineageOf } from "../symbols/python-symbol.js";
import { placeOf } from "./load-order.js";
import { moduleScopeOf } from "./module-names.js";
import { importsOf } from "./place-imports.js";
import { notesOf } from "./uses.js";
import { useIdiomatic } from "@pewter-js/core/language";

const pathOf = ({ name, ownerSymbol }: OutputSymbol): string =>
  ownerSymbol ? `${pathOf(ownerSymbol)}.${name}` : name;

/** A model in a function is out of reach at the end of its module. */
const isReachable = ({ ownerSymbol, scope }: OutputSymbol): boolean =>
  ownerSymbol ? isReachable(ownerSymbol) : scope === scope?.file?.scope;

/** The classes with a field whose type is not bound yet. Pydantic knows a model's own name, but not an outer class's. */
function lookingAhead(file: LinkedFile): Set<OutputSymbol> {
  const early = notesOf(file).fieldTypes?.filter(
    ({ type, holder }) => type !== holder && placeOf(type, file) >= placeOf(holder, file),
  );
  return new Set(early?.map(({ holder }) => holder));
}

// In a cycle, a model of another module may not be complete yet. This one's fields are settled all the same.
// With any other depth, pydantic would look for that model's names in this module first.
const rebuilds = (models: OutputSymbol[]): string =>
  models
    .map((model) => `${pathOf(model)}.model_rebuild(raise_errors=False, _parent_namespace_depth=0)`)
    .join("\n");

const outermost = (symbol: OutputSymbol): OutputSymbol =>
  symbol.ownerSymbol ? outermost(symbol.ownerSymbol) : symbol;

/** Whether pydantic comes to a name that is imported at the end of a module, before it comes to another model. */
function awaitsImport(model: OutputSymbol, from: LinkedFile): boolean {
  const reached = lineageOf(model);
  for (const type of reached) {
    const file = from.fileOf(type.file);
    if (!file) continue;
    const { aliases, held } = notesOf(file);
    for (const target of [...(aliases?.get(type) ?? []), ...(held?.get(type) ?? [])]) {
      if (importsOf(file).atEnd.has(outermost(target))) return true;
      if (!isModel(target)) lineageOf(target).forEach((each) => reached.add(each));
    }
  }
  return false;
}

/** The statements that complete such models: before the imports at the end of their module, and after them. */
export function rebuildsOf(file: LinkedFile): [before?: string, after?: string] {
  if (!moduleScopeOf(file.context)?.hasModels) return [];
  const early = lookingAhead(file);
  const models = file.symbols.filter((each) => isModel(each) && isReachable(each));
  const before = models.filter((model) => [...lineageOf(model)].some((each) => early.has(each)));
  if (!importsOf(file).end) return [rebuilds(before)];
  const after = useIdiomatic() ? models.filter((model) => awaitsImport(model, file)) : models;
  return [rebuilds(before), rebuilds(after)];
}
