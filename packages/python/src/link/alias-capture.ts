// Wherever pydantic evaluates an alias's string for a model, it binds that model's own name too.
import { emitDiagnostic, type LinkedFile, type OutputSymbol } from "@pewter-js/core";
import { groupBy, shortestChain } from "@pewter-js/core/language";
import { basesOf, isModel } from "../symbols/python-symbol.js";
import { isLazy } from "./lazy-aliases.js";
import { notesOf } from "./uses.js";

/** Whether pydantic comes to `alias` from the fields of `model`. */
function leadsTo(model: OutputSymbol, alias: OutputSymbol, from: LinkedFile): boolean {
  const next = (type: OutputSymbol): OutputSymbol[] => {
    const { aliases, held } = notesOf(from.fileOf(type.file) ?? from);
    return [...(aliases?.get(type) ?? []), ...(held?.get(type) ?? []), ...basesOf(type)];
  };
  return shortestChain([model], (type) => type === alias, next) !== undefined;
}

/** Reports a model that would take the place of another type of its name, in an alias that it uses. */
export function checkAliases(files: readonly LinkedFile[]): void {
  let models: Map<string, OutputSymbol[]> | undefined;
  for (const file of files)
    for (const [alias, targets] of notesOf(file).aliases ?? []) {
      if (!isLazy(alias, file)) continue;
      models ??= groupBy(
        files.flatMap(({ symbols }) => symbols.filter(isModel)),
        ({ name }) => name,
      );
      for (const target of targets) {
        const { name } = file.imports.find((each) => each.target === target)?.local ?? target;
        const model = models.get(name)?.find((each) => each !== target && leadsTo(each, alias, file));
        if (!model) continue;
        const message =
          `The model ${name} of ${model.file?.path} uses the alias ${alias.name} of ${file.path}, where pydantic would take "${name}" for that model too.\n` +
          `Rename the model, or ${target.name} of ${target.file?.path}.`;
        emitDiagnostic({ severity: "error", message });
      }
    }
}
