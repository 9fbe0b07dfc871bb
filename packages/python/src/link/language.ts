import { DeclarationContext, type Language, type OutputSymbol, useContext, useScope } from "@pewter-js/core";
import { formatModule } from "../format/format-module.js";
import { defuseEncoding, DIRECTIVE } from "../grammar.js";
import { fieldName, identifier } from "../names/legal-name.js";
import { BUILTIN_NAMES, BUILTIN_TYPES } from "../names/standard-names.js";
import { PositionContext } from "../symbols/position.js";
import { lineageOf, PythonSymbol, traitsOf, wireNameOf } from "../symbols/python-symbol.js";
import { FunctionScope, outermostFunction } from "../symbols/scopes.js";
import { checkFiles } from "./check-files.js";
import { checkSyntax } from "./check-syntax.js";
import { moduleScopeOf } from "./module-names.js";
import { spell } from "./spell.js";
import { naming } from "./naming.js";

const PREFIXES: Record<string, string> = {
  class: "Model",
  enum: "Enum",
  type: "Type",
  constant: "VALUE_",
  function: "call_",
  method: "call_",
};

function legalName(given: string, symbol: OutputSymbol): string {
  const { element = "variable", fieldOf, module } = traitsOf(symbol);
  if (fieldOf) return fieldName(given, fieldOf);
  const name = identifier(given, PREFIXES[element] ?? "value_");
  if (module) return name;
  // Pydantic reads its settings from a class of that name.
  const owner = name === "Config" && symbol.ownerSymbol;
  if (owner instanceof PythonSymbol && owner.classKind === "pydantic") return "Config_";
  // A class's annotations may name the built-in.
  if (symbol.aliasTarget?.file && BUILTIN_TYPES.has(name)) return `${name}_`;
  // A module's head may import these two.
  if (
    (name === "annotations" || name === "TYPE_CHECKING") &&
    !symbol.isMemberSymbol &&
    element !== "parameter"
  )
    return `${name}_`;
  // Inside any class, Python would read `__x` as `_Class__x`.
  return name.startsWith("__") && !name.endsWith("__") ? name.replace(/^_+/, "_") : name;
}

/** Pydantic fills a field by its name as well as its alias, so one key would fill two fields. */
function isAnotherFieldsKey(name: string, symbol: OutputSymbol): boolean {
  if (traitsOf(symbol).fieldOf !== "pydantic" || name === wireNameOf(symbol)) return false;
  for (const each of lineageOf(symbol.ownerSymbol ?? symbol)) {
    if (!(each instanceof PythonSymbol)) continue;
    for (const field of each.memberSpaces[0])
      if (traitsOf(field).fieldOf && wireNameOf(field) === name) return true;
  }
  return false;
}

/** A dataclass takes `ABCMeta.register` for the default of a field of that name. */
function isOfMetaclass(name: string, symbol: OutputSymbol): boolean {
  if (name !== "register" || traitsOf(symbol).fieldOf !== "dataclass") return false;
  return symbol.ownerSymbol instanceof PythonSymbol && symbol.ownerSymbol.bases !== undefined;
}

function isOfFixedParameter(name: string, symbol: OutputSymbol): boolean {
  const { scope } = symbol;
  if (!(scope instanceof FunctionScope) || scope.fixed.includes(symbol)) return false;
  return scope.fixed.some((each) => each.name === name);
}

function dependentOf(): OutputSymbol | undefined {
  const position = useContext(PositionContext);
  if (position === "alias") return useContext(DeclarationContext);
  const scope = useScope();
  if (position || outermostFunction(scope)) return undefined;
  const declaration = useContext(DeclarationContext);
  const module = declaration ? undefined : moduleScopeOf(scope?.file);
  return module
    ? (module.statements ??= new PythonSymbol("module", undefined, { ignoreNameConflict: true }))
    : declaration;
}

/** All that core needs to know about Python. */
export const python: Language = {
  name: "Python",
  comments: { line: "#" },
  globals: BUILTIN_NAMES,
  directive: DIRECTIVE,
  defuseComment: (text, previous) =>
    defuseEncoding(previous + text.replaceAll("\0", "")).slice(previous.length),
  naming,
  legalName,
  isReserved: (name, symbol) =>
    isAnotherFieldsKey(name, symbol) || isOfMetaclass(name, symbol) || isOfFixedParameter(name, symbol),
  legalFileName: (stem) => identifier(stem, "module_"),
  positionOf: () => useContext(PositionContext),
  dependentOf,
  supertypesOf: (symbol) =>
    symbol instanceof PythonSymbol && symbol.bases ? { bases: symbol.bases() } : undefined,
  wireNameOf(symbol) {
    const { fieldOf, isOfInstance, element } = traitsOf(symbol);
    const isField = fieldOf ? fieldOf !== "enum" : isOfInstance && element === "class-member";
    return isField ? wireNameOf(symbol) : undefined;
  },
  spell,
  checkFiles,
  checkSyntax,
  format: (text, { path, printWidth, indent }) => formatModule(text, path, printWidth, indent),
};
