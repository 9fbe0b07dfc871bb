// Wherever pydantic evaluates a string for a model, such as an alias or a type that is bound later, it binds that
// model's own name too.
import { emitDiagnostic, type LinkedFile, type OutputSymbol } from "@pewter-js/core";
import { groupBy, perObject, shortestChain } from "@pewter-js/core/language";
import { basesOf, isModel } from "../symbols/python-symbol.js";
import { isLazy } from "./lazy-aliases.js";
import { placeOf } from "./load-order.js";
import { importsOf } from "./place-imports.js";
import { notesOf } from "./uses.js";

/** Whether pydantic comes to `end` from the fields of `model`. */
function leadsTo(model: OutputSymbol, end: OutputSymbol, from: LinkedFile): boolean {
  const next = (type: OutputSymbol): OutputSymbol[] => {
    const { aliases, held } = notesOf(from.fileOf(type.file) ?? from);
    return [...(aliases?.get(type) ?? []), ...(held?.get(type) ?? []), ...basesOf(type)];
  };
  return shortestChain([model], (type) => type === end, next) !== undefined;
}

const modelsByName = perObject((files: readonly LinkedFile[]) =>
  groupBy(
    files.flatMap(({ symbols }) => symbols.filter(isModel)),
    ({ name }) => name,
  ),
);

/** A model that leads to `user`, and has the name by which `user` refers to `target`. */
function capturerOf(target: OutputSymbol, user: OutputSymbol, file: LinkedFile): OutputSymbol | undefined {
  const { name } = file.imports.find((each) => each.target === target)?.local ?? target;
  const models = modelsByName(file.allFiles).get(name);
  return models?.find((each) => each !== target && leadsTo(each, user, file));
}

function describeCapture(model: OutputSymbol, user: string, verb: string, target: OutputSymbol): string {
  return (
    `The model ${model.name} of ${model.file?.path} uses ${user}, where pydantic ${verb} take "${model.name}" for that model too.\n` +
    `Rename the model, or ${target.name} of ${target.file?.path}.`
  );
}

/** Reports a model that would take the place of another type of its name, in an alias that it uses. */
export function checkAliases(file: LinkedFile): void {
  for (const [alias, targets] of notesOf(file).aliases ?? [])
    for (const target of isLazy(alias, file) ? targets : []) {
      const model = capturerOf(target, alias, file);
      const message =
        model && describeCapture(model, `the alias ${alias.name} of ${file.path}`, "would", target);
      if (message) emitDiagnostic({ severity: "error", message });
    }
}

/** The same for the fields of a class that waits for an import. Whether it happens depends on the order of loading. */
export function checkLateFields(file: LinkedFile): void {
  const { atEnd } = importsOf(file);
  if (atEnd.size === 0) return;
  for (const [holder, targets] of notesOf(file).held ?? []) {
    if (!targets.some((target) => atEnd.has(target))) continue;
    const isLate = (target: OutputSymbol): boolean =>
      atEnd.has(target) || placeOf(target, file) > placeOf(holder, file);
    for (const target of new Set(targets.filter(isLate))) {
      const model = capturerOf(target, holder, file);
      if (model)
        emitDiagnostic({ message: describeCapture(model, `${holder.name} of ${file.path}`, "may", target) });
    }
  }
}
