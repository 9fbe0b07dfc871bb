import { type LinkedFile, type OutputSymbol, refuse } from "@pewter-js/core";
import { PythonSymbol } from "../symbols/python-symbol.js";

/** The fields that a dataclass takes by position, the inherited ones first. */
function positionalFields(
  type: OutputSymbol,
  file: LinkedFile,
  seen = new Set<OutputSymbol>(),
): PythonSymbol[] {
  if (!(type instanceof PythonSymbol) || seen.has(type)) return [];
  seen.add(type);
  const inherited = (type.bases?.() ?? []).toReversed().flatMap((base) => positionalFields(base, file, seen));
  const own = (file.fileOf(type.file)?.symbols ?? []).flatMap((each) =>
    each instanceof PythonSymbol && each.isOptional !== undefined && each.ownerSymbol === type ? each : [],
  );
  return [...new Map([...inherited, ...own].map((field) => [field.name, field])).values()];
}

/** Refuses a required field after one with a default, as Python would when the class is defined. */
export function checkFieldOrder(type: PythonSymbol, file: LinkedFile): undefined {
  const fields = positionalFields(type, file);
  const late = fields.findIndex((field, i) => !field.isOptional && fields[i - 1]?.isOptional);
  if (late > 0)
    refuse(
      `In ${type.name}, the required field "${fields[late].name}" follows "${fields[late - 1].name}", which has a default.\nPut it first${type.classKind === "dataclass" ? ", or leave `kwOnly` on" : ""}.`,
    );
}
