import { type LazyKey, OutputSymbol, type OutputSymbolOptions } from "@pewter-js/core";
import type { PythonElements } from "../names/name-policy.js";
import type { ClassKind } from "../names/legal-name.js";

/** What decides a symbol's name and how it is reached. */
export interface PythonSymbolOptions extends OutputSymbolOptions {
  element?: PythonElements;
  /** It is a field, or a member, of this kind of class. */
  fieldOf?: ClassKind;
  /** For a field: its name in data, if that is not the given one. */
  wireName?: string;
  /** It is reached through `self`, and not through its class. */
  isOfInstance?: boolean;
  /** A statement such as `for` binds it, so it may be unbound afterwards. */
  isTarget?: boolean;
  /** It is `self`, `cls`, or a parameter that collects the rest. Callers do not use its name. */
  isImplicit?: boolean;
  /** The installed module that has it. */
  module?: string;
}

/** Anything that has a name in Python. */
export class PythonSymbol extends OutputSymbol {
  static override readonly memberSpaces: readonly string[] = ["members"];
  /** Its declaration has an annotation. */
  isAnnotated = false;
  /** It is a function, a method or a property. */
  isRoutine = false;
  /** For a field that may be passed by position: whether it has a default. */
  isOptional: boolean | undefined = undefined;
  /** For a type that is no class: what declares it. */
  form: "alias" | "type variable" | undefined = undefined;
  /** For a field: it leaves a value in its class. */
  hasDefault = false;
  /** For a field: it is given a value or options, and so takes no default from a base. */
  isAssigned = false;
  /** For a variable: its value is written as a list, a dictionary or a set. */
  isCollection = false;
  /** For an enum's member: what `auto()` would count on from, where that is known. */
  ordinal: number | "auto" | "no number" | undefined = undefined;
  /** For a class: its kind. */
  classKind: ClassKind | undefined = undefined;
  /** For a class: it is a protocol. */
  isProtocol = false;
  /** For a dataclass: it is frozen. */
  isFrozen = false;
  /** For a record: its fields that may have no symbols, by name. */
  plainFields: Map<string, LazyKey> | undefined = undefined;
  /** For a class: finds the classes that it extends. */
  bases: (() => OutputSymbol[]) | undefined = undefined;

  constructor(
    name: ConstructorParameters<typeof OutputSymbol>[0],
    spaces: ConstructorParameters<typeof OutputSymbol>[1],
    options: PythonSymbolOptions,
  ) {
    // Core asks for the legal name before this class's own fields exist, and may first make the symbols of plain fields.
    const outer = underConstruction;
    super(name, spaces, (underConstruction = options));
    underConstruction = outer;
    this.traits = options;
  }

  readonly traits: PythonSymbolOptions;

  /** Other code knows a module's names and a class's, so core renames something else to avoid a capture. */
  override get hasPublicName(): boolean {
    const { scope } = this;
    return scope === undefined || scope === scope.file?.scope;
  }
}

const NO_TRAITS: PythonSymbolOptions = {};
let underConstruction = NO_TRAITS;

/** Whether `symbol` is a pydantic model of the output. */
export const isModel = (symbol: OutputSymbol): boolean =>
  symbol instanceof PythonSymbol && symbol.classKind === "pydantic";

/** The classes that `type` is known to extend directly. */
export const basesOf = (type: OutputSymbol): OutputSymbol[] =>
  (type instanceof PythonSymbol && type.bases?.()) || [];

/** `type`, and every class that it is known to extend, the nearest first. */
export function lineageOf(type: OutputSymbol): Set<OutputSymbol> {
  const all = new Set([type]);
  for (const each of all) if (each instanceof PythonSymbol) each.bases?.().forEach((base) => all.add(base));
  return all;
}

/** A field's name in data. */
export const wireNameOf = (field: OutputSymbol): string => traitsOf(field).wireName ?? field.originalName;

/** What was said of `symbol` when it was made. */
export function traitsOf(symbol: OutputSymbol): PythonSymbolOptions {
  return symbol instanceof PythonSymbol ? (symbol.traits ?? underConstruction) : NO_TRAITS;
}
