import {
  afterLink,
  type LinkedFile,
  type OutputSymbol,
  refuse,
  type Children,
  isRefkeyable,
  nameOf,
  onCleanup,
  symbolForRefkey,
  toRefkey,
} from "@pewter-js/core";
import { dataclassesModule, pydanticModule, typingModule } from "../../libraries/modules.js";
import type { ClassKind } from "../../names/legal-name.js";
import { type BaseDeclarationProps, declare, usePythonScope } from "../../symbols/declare.js";
import { PythonSymbol } from "../../symbols/python-symbol.js";
import { ClassScope } from "../../symbols/scopes.js";
import { classDocstring } from "../docs.js";
import { argumentList } from "../expressions/calls.js";
import { valueOf } from "../expressions/values.js";
import { declaration, decorated, isGiven, joined, statement, suite, within } from "../layout.js";

/** The props of `ClassDeclaration`. */
export interface ClassDeclarationProps extends BaseDeclarationProps {
  /** What it extends. */
  bases?: Children[];
  /** Its keyword arguments, such as `metaclass`. */
  keywords?: Record<string, Children>;
  /** Its decorators, without the `@`. */
  decorators?: Children[];
  /** The refkeys of the type variables that it is generic in. */
  typeParameters?: Children[];
}

/** What a kind of class adds to its props. */
interface Additions {
  bases?: Children[];
  decorator?: Children;
  /** What takes the type parameters. */
  generic?: Children;
  /** Goes after the docstring. */
  first?: Children;
  isPositional?: boolean;
}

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

function checkFieldOrder(type: PythonSymbol, file: LinkedFile): undefined {
  const fields = positionalFields(type, file);
  const late = fields.findIndex((field, i) => !field.isOptional && fields[i - 1]?.isOptional);
  if (late > 0)
    refuse(
      `In ${type.name}, the required field "${fields[late].name}" follows "${fields[late - 1].name}", which has a default.\nPut it first, or leave \`kwOnly\` on.`,
    );
}

/** A class of any kind. To be called in a thunk. */
export function declareClass(
  props: ClassDeclarationProps,
  kind: ClassKind,
  additions: Additions = {},
): Children {
  const symbol = declare(props, kind === "enum" ? "enum" : "class");
  const scope = new ClassScope(usePythonScope(props), symbol, kind);
  onCleanup(scope);
  scope.isPositional = additions.isPositional ?? false;
  const { bases = [], keywords, typeParameters = [] } = props;
  const known = bases.filter(isRefkeyable).map((base) => symbolForRefkey(toRefkey(base)));
  if (known.length > 0) symbol.bases = () => known.flatMap(({ value }) => value ?? []);
  const generic =
    typeParameters.length > 0
      ? [additions.generic ?? typingModule.Generic, "[", joined(typeParameters), "]"]
      : additions.generic;
  const args = [...bases, ...(additions.bases ?? []), generic].filter(isGiven);
  const hasArguments = args.length > 0 || Object.values(keywords ?? {}).some(isGiven);
  return declaration(symbol, [
    decorated([...(props.decorators ?? []), additions.decorator]),
    "class ",
    nameOf(symbol),
    hasArguments && argumentList({ args, kwargs: keywords }),
    suite(within(scope, [classDocstring(props.doc), additions.first, () => props.children])),
    scope.isPositional && afterLink((file) => checkFieldOrder(symbol, file)),
  ]);
}

/** A class. */
export function ClassDeclaration(props: ClassDeclarationProps): Children {
  return () => declareClass(props, "class");
}

/** A `Protocol`. */
export function ProtocolDeclaration(props: ClassDeclarationProps): Children {
  return () => declareClass(props, "class", { generic: typingModule.Protocol });
}

/** The props of `DataclassDeclaration`. Each option is that of `@dataclass`. */
export interface DataclassDeclarationProps
  extends
    ClassDeclarationProps,
    Partial<
      Record<"init" | "repr" | "eq" | "order" | "unsafeHash" | "frozen" | "matchArgs" | "slots", boolean>
    > {
  /** Fields are passed by keyword, so that a required one may follow a default. True unless you say otherwise. */
  kwOnly?: boolean;
}

/** A `@dataclass`. Each `VariableDeclaration` in it is a field. */
export function DataclassDeclaration(props: DataclassDeclarationProps): Children {
  return () => {
    const { init, repr, eq, order, unsafeHash, frozen, matchArgs, kwOnly = true, slots } = props;
    const options = {
      init,
      repr,
      eq,
      order,
      unsafe_hash: unsafeHash,
      frozen,
      match_args: matchArgs,
      kw_only: kwOnly || undefined,
      slots,
    };
    const given = Object.entries(options).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value ? "True" : "False"}`,
    );
    return declareClass(props, "dataclass", {
      isPositional: !kwOnly && init !== false,
      decorator: [dataclassesModule.dataclass, given.length > 0 && `(${given.join(", ")})`],
    });
  };
}

/** The props of `PydanticClassDeclaration`. */
export interface PydanticClassDeclarationProps extends ClassDeclarationProps {
  /** Its `model_config`, as JavaScript values under pydantic's names. `populate_by_name` is on by default. */
  modelConfig?: Record<string, unknown>;
}

/** A pydantic 2 model, which extends `BaseModel` unless it has `bases`. Each `VariableDeclaration` in it is a field. */
export function PydanticClassDeclaration(props: PydanticClassDeclarationProps): Children {
  return () => {
    // Or a renamed field that is passed by its own name would be ignored without a word.
    const config = { populate_by_name: true, ...props.modelConfig };
    const kwargs = Object.entries(config).map(([name, value]): [string, Children] => [name, valueOf(value)]);
    const first = statement(["model_config = ", pydanticModule.ConfigDict, argumentList({ kwargs })]);
    return declareClass(props, "pydantic", {
      bases: props.bases?.length ? [] : [pydanticModule.BaseModel],
      first,
    });
  };
}
