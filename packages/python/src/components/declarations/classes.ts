import {
  afterLink,
  type Children,
  isFragment,
  nameOf,
  onCleanup,
  type OutputSymbol,
  symbolForRefkey,
} from "@pewter-js/core";
import { isGiven, joined, listProp, statement, watchSeams, within } from "@pewter-js/core/language";
import { dataclassesModule, pydanticModule, typingModule } from "../../libraries/modules.js";
import { checkFieldOrder } from "../../link/field-order.js";
import { checkInheritance } from "../../link/inheritance.js";
import { moduleScopeOf } from "../../link/module-names.js";
import type { ClassKind } from "../../names/legal-name.js";
import { type BaseDeclarationProps, declare, usePythonScope } from "../../symbols/declare.js";
import { PythonSymbol } from "../../symbols/python-symbol.js";
import { ClassScope } from "../../symbols/scopes.js";
import { classDocstring } from "../docs.js";
import { argumentList } from "../expressions/calls.js";
import { leadingKey, startsWithAny } from "../expressions/leading-key.js";
import { valueOf } from "../expressions/values.js";
import { declaration, decorated, suite } from "../layout.js";

/** The props of `ClassDeclaration`. */
export interface ClassDeclarationProps extends BaseDeclarationProps {
  /** Its base class, or an array of several. */
  extends?: Children;
  /** @deprecated Use `extends`. */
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
  isFrozen?: boolean;
  isAliasOnly?: boolean;
  /** Refuses what is wrong with it, once names are final. */
  check?: (symbol: PythonSymbol) => undefined;
}

/** A class of the output that is no model, such as a mixin. Of a library's, that is not known. */
const isNoModel = (base: OutputSymbol | undefined): boolean =>
  base instanceof PythonSymbol && base.classKind !== undefined && base.classKind !== "pydantic";

function givenBases(props: ClassDeclarationProps): Children[] {
  const given = props.extends;
  // A fragment or a template is the parts of one base.
  const bases = Array.isArray(given) && !isFragment(given) ? given : [given];
  return [...bases, ...listProp(props.bases, "bases")].filter(isGiven);
}

/** `(Base, Generic[T], metaclass=M)`, if there is anything to say. */
function heritage(props: ClassDeclarationProps, symbol: PythonSymbol, additions: Additions): Children {
  const { keywords } = props;
  const bases = givenBases(props);
  const typeParameters = listProp(props.typeParameters, "typeParameters").filter(isGiven);
  const generic =
    typeParameters.length > 0
      ? [additions.generic ?? typingModule.Generic, "[", joined(typeParameters), "]"]
      : additions.generic;
  if (bases.length === 0 && !additions.bases && !generic && !keywords) return undefined;
  const known = bases.flatMap((base) => leadingKey(base) ?? []).map((key) => symbolForRefkey(key));
  if (known.length > 0) symbol.bases = () => known.flatMap(({ value }) => value ?? []);
  const mayLackModel = symbol.classKind === "pydantic" && known.length === bases.length && bases.length > 0;
  if (mayLackModel)
    bases.push([
      bases.pop(),
      () => known.every(({ value }) => isNoModel(value)) && [", ", pydanticModule.BaseModel],
    ]);
  const args = [...bases, ...(additions.bases ?? []), generic].filter(isGiven);
  const hasArguments = args.length > 0 || Object.values(keywords ?? {}).some(isGiven);
  return hasArguments && argumentList({ args, kwargs: keywords });
}

function noteModel({ file, parent }: ClassScope): void {
  const module = moduleScopeOf(file);
  if (module) module.hasModels = true;
  if (!(parent instanceof ClassScope)) return;
  parent.innerModels++;
  onCleanup(() => void parent.innerModels--);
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
  scope.isPositional = additions.isPositional ?? kind === "named-tuple";
  scope.isAliasOnly = additions.isAliasOnly ?? false;
  symbol.classKind = kind;
  symbol.isFrozen = additions.isFrozen ?? false;
  symbol.isProtocol = additions.generic === typingModule.Protocol;
  if (kind === "pydantic") noteModel(scope);
  const { check } = additions;
  return declaration(symbol, [
    decorated([...listProp(props.decorators, "decorators"), additions.decorator]),
    "class ",
    nameOf(symbol),
    heritage(props, symbol, additions),
    suite(within(scope, [classDocstring(props.doc), additions.first, () => watchSeams(props.children)])),
    scope.isPositional && afterLink((file) => checkFieldOrder(symbol, file)),
    symbol.bases && afterLink(() => checkInheritance(symbol)),
    check && afterLink(() => check(symbol)),
  ]);
}

/** A class. */
export function ClassDeclaration(props: ClassDeclarationProps): Children {
  const isTuple = (base: Children): boolean => startsWithAny(base, [typingModule.NamedTuple]);
  return () => declareClass(props, givenBases(props).some(isTuple) ? "named-tuple" : "class");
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

const DATACLASS_OPTIONS = (
  ["init", "repr", "eq", "order", "unsafeHash", "frozen", "matchArgs", "kwOnly", "slots"] as const
).map((prop) => ({ prop, keyword: prop.replace(/[A-Z]/, "_$&").toLowerCase() }));

/** A `@dataclass`. Each `VarDeclaration` in it is a field. */
export function DataclassDeclaration(props: DataclassDeclarationProps): Children {
  return () => {
    const { init, kwOnly = true } = props;
    let options = "";
    for (const { prop, keyword } of DATACLASS_OPTIONS) {
      const value = prop === "kwOnly" ? kwOnly || undefined : props[prop];
      if (value !== undefined) options += `${options && ", "}${keyword}=${value ? "True" : "False"}`;
    }
    return declareClass(props, "dataclass", {
      isPositional: !kwOnly && init !== false,
      isFrozen: props.frozen,
      decorator: [dataclassesModule.dataclass, options && `(${options})`],
    });
  };
}

/** The props of `PydanticClassDeclaration`. */
export interface PydanticClassDeclarationProps extends ClassDeclarationProps {
  /** Its `model_config`, as JavaScript values under pydantic's names. `populate_by_name` is on by default. */
  modelConfig?: Record<string, unknown>;
}

/** A pydantic 2 model, which extends `BaseModel` unless one of its bases may be a model. Each `VarDeclaration` in it is a field. */
export function PydanticClassDeclaration(props: PydanticClassDeclarationProps): Children {
  return () => {
    // Or a renamed field that is passed by its own name would be ignored without a word.
    const config = { populate_by_name: true, ...props.modelConfig };
    const kwargs = Object.entries(config).map(([name, value]): [string, Children] => [name, valueOf(value)]);
    const first = statement(["model_config = ", pydanticModule.ConfigDict, argumentList({ kwargs })]);
    return declareClass(props, "pydantic", {
      bases: givenBases(props).length > 0 ? [] : [pydanticModule.BaseModel],
      first,
      isAliasOnly: !config.populate_by_name,
    });
  };
}
