import {
  afterLink,
  BasicScope,
  type Children,
  enclose,
  type EnclosureRule,
  freshLine,
  isComponentCreator,
  isRefkeyable,
  nameOf,
  type OutputScope,
  type Refkeyable,
  refuse,
  symbolForRefkey,
  toRefkey,
} from "@pewter-js/core";
import { endOfLine, givenName, isGiven, optional, reportUndefined, within } from "@pewter-js/core/language";
import { builtinsModule, dataclassesModule, pydanticModule, typingModule } from "../../libraries/modules.js";
import { type BaseDeclarationProps, declare, usePythonScope } from "../../symbols/declare.js";
import { declarePlainField } from "../../symbols/plain-field.js";
import { lineageOf, PythonSymbol, traitsOf } from "../../symbols/python-symbol.js";
import { ClassScope } from "../../symbols/scopes.js";
import { stringLiteral } from "../../text/literals.js";
import { docstring } from "../docs.js";
import { argumentList, ClassInstantiation, FunctionCallExpression } from "../expressions/calls.js";
import { leadingKey, startsWithAny } from "../expressions/leading-key.js";
import { annotation, inScope } from "../expressions/types.js";
import { ValueExpression, valueOf } from "../expressions/values.js";
import { declaration } from "../layout.js";
import { attribute } from "./attributes.js";

/** The props of `VarDeclaration`. */
export interface VarDeclarationProps extends BaseDeclarationProps {
  /** Its annotation. */
  type?: Children;
  /** Its value, as code. The children are the same. */
  initializer?: Children;
  /** Its value, as a JavaScript value. */
  jsValue?: unknown;
  /** It may be missing: its type allows `None`, which is also its default. */
  optional?: boolean;
  /** The name policy takes it for a constant. */
  constant?: boolean;
  /** In a method: it is an attribute of `self`. */
  instanceVariable?: boolean;
  /** In a class: it is a `ClassVar`, and so no field. */
  classVariable?: boolean;
  /** For a field: its name in data, if that is not `name`. */
  wireName?: string;
  /** For a field: more arguments for `field` or pydantic's `Field`. */
  fieldOptions?: Record<string, Children>;
}

function initialValue(props: VarDeclarationProps): Children {
  if (props.jsValue !== undefined) return valueOf(props.jsValue);
  const value = props.initializer ?? props.children;
  return isGiven(value) ? value : props.optional && !hasDefaultOption(props) ? "None" : undefined;
}

const hasDefaultOption = ({ fieldOptions }: VarDeclarationProps): boolean =>
  isGiven(fieldOptions?.default) || isGiven(fieldOptions?.default_factory);

const orNone: EnclosureRule = ({ text }) => (/^Any$|(?:^|\| )None$/.test(text) ? undefined : ["", " | None"]);

/** Its type, which allows `None` if it is optional. */
function typeOf(props: VarDeclarationProps): Children {
  const { type } = props;
  return props.optional && isGiven(type) && !isClassVar(type) ? enclose(inScope(type), orNone) : type;
}

/** Whether `value` calls something that a refkey names, other than to describe a field. */
function isCall(value: Children): boolean {
  const isCalled = Array.isArray(value)
    ? value.some((part, i) => typeof part === "string" && part[0] === "(" && isRefkeyable(value[i - 1]))
    : isComponentCreator(value, FunctionCallExpression);
  return (
    isCalled &&
    leadingKey(value) !== undefined &&
    !startsWithAny(value, [dataclassesModule.field, pydanticModule.Field])
  );
}

/** Whether `value` is written as a list, a dictionary or a set. */
function isCollection(value: Children): boolean {
  if (Array.isArray(value)) return value[0] === builtinsModule.set || isCollection(value[0]);
  if (isComponentCreator(value, ValueExpression)) return isCollection(valueOf(value.props.jsValue));
  return typeof value === "string" && /^\s*(?:[[{]|(?:list|dict|set)\()/.test(value);
}

/** Whether a default is a collection or a new object, of which every instance must get its own. */
const isMutable = (value: Children): boolean =>
  isCall(value) ||
  isCollection(value) ||
  (Array.isArray(value) ? isMutable(value[0]) : isComponentCreator(value, ClassInstantiation));

/** The `wireName` of the nearest field that `field` overrides, if one has any. Reactive. */
function inheritedWireName({ originalName }: PythonSymbol, { owner }: ClassScope): string | undefined {
  if (!owner.bases) return undefined;
  for (const base of [...lineageOf(owner)].slice(1)) {
    const field = base.memberSpaces[0]?.find(originalName);
    if (field?.originalName === originalName && traitsOf(field).wireName !== undefined)
      return traitsOf(field).wireName;
  }
  return undefined;
}

function givenOptions({ fieldOptions }: VarDeclarationProps): Record<string, Children> | undefined {
  return (
    fieldOptions && Object.fromEntries(Object.entries(fieldOptions).filter(([, value]) => isGiven(value)))
  );
}

/** What follows a field's `=`. It reads the field's name, so it runs again if that changes. */
function fieldValue(
  props: VarDeclarationProps,
  value: Children,
  symbol: PythonSymbol,
  scope: ClassScope,
): Children {
  const { kind, isPositional } = scope;
  const isPydantic = kind === "pydantic";
  const wireName = props.wireName ?? inheritedWireName(symbol, scope) ?? symbol.originalName;
  const wire = symbol.name === wireName ? undefined : stringLiteral(wireName);
  // Pydantic copies a mutable default itself, and a call may be another library's `Field`.
  const needsFactory = !isPydantic && value !== undefined && isMutable(value);
  const fieldOptions = givenOptions(props);
  symbol.hasDefault = value !== undefined && !needsFactory;
  symbol.isAssigned = value !== undefined || Boolean(wire ?? fieldOptions);
  if (isPositional && !fieldOptions?.kw_only && !fieldOptions?.init)
    symbol.isOptional = (value ?? fieldOptions?.default ?? fieldOptions?.default_factory) !== undefined;
  if (!wire && !needsFactory && !fieldOptions) return value !== undefined && [" = ", value];
  const metadata = wire && [
    `{"wire_name": ${wire}`,
    fieldOptions?.metadata !== undefined && [", **", fieldOptions.metadata],
    "}",
  ];
  // A lambda does not see the names of the class's body.
  const factory = (): Children => ["lambda: ", within(new BasicScope("lambda", scope), value)];
  // With `alias`, a type checker knows the field by that name alone.
  const aliases = scope.isAliasOnly ? { alias: wire } : { validation_alias: wire, serialization_alias: wire };
  const kwargs = {
    ...(needsFactory ? { default_factory: factory } : { default: value }),
    ...fieldOptions,
    ...(wire && (isPydantic ? aliases : { metadata })),
  };
  const args = Object.entries(kwargs).map(([name, each]) => isGiven(each) && [name, "=", each]);
  return [" = ", isPydantic ? pydanticModule.Field : dataclassesModule.field, argumentList({ args })];
}

/** A dataclass rejects a default that is a list, a dictionary or a set, even by way of a variable. */
function checkDefault(key: Refkeyable): undefined {
  const variable = symbolForRefkey(toRefkey(key)).value;
  if (variable instanceof PythonSymbol && variable.isCollection)
    refuse(
      `The default "${variable.name}" is a collection, which all instances would share.\nGive the field \`jsValue\`, or a call that copies it.`,
    );
}

const isClassVar = (type: Children): boolean =>
  typeof type === "string"
    ? /^(?:typing\.)?ClassVar\b/.test(type)
    : leadingKey(type) === toRefkey(typingModule.ClassVar);

/** A field of a dataclass or pydantic model. */
function field(props: VarDeclarationProps, scope: ClassScope): Children {
  const { doc, constant, wireName } = props;
  const [type, value] = [typeOf(props), initialValue(props)];
  if (type === undefined && "type" in props)
    reportUndefined(`The type of "${givenName(props)}"`, "it is `Any`");
  if (value !== undefined && isClassVar(type)) return variable(props, scope);
  const position = scope.kind === "pydantic" ? "field" : "record";
  // Without an annotation it would be no field.
  const typed = (): Children => annotation(isGiven(type) ? type : typingModule.Any, position);

  // An element in its value or docstring may ask for its symbol.
  const isSimple =
    (value === undefined || isRefkeyable(value) || (typeof value === "string" && !isMutable(value))) &&
    (doc === undefined || typeof doc === "string");
  const isPlain = isSimple && !props.refkey && !props.fieldOptions && !constant && wireName === undefined;
  const plain = isPlain && declarePlainField(props.name, scope, value !== undefined);
  const check = isRefkeyable(value) && scope.kind === "dataclass" && afterLink(() => checkDefault(value));
  if (plain) {
    const rest = value !== undefined && [" = ", value, check];
    return [freshLine, plain, ": ", typed(), rest, docstring(doc), endOfLine];
  }

  const traits = { fieldOf: scope.kind, wireName, isOfInstance: !constant };
  const symbol = declare(props, constant ? "constant" : "class-member", traits, scope);
  symbol.isAnnotated = true;
  const rest = (): Children => [typed(), fieldValue(props, value, symbol, scope)];
  return declaration(symbol, [nameOf(symbol), ": ", rest, check, docstring(doc)]);
}

/** Any other variable. */
function variable(props: VarDeclarationProps, scope: OutputScope): Children {
  const kind = scope instanceof ClassScope ? scope.kind : undefined;
  const { constant } = props;
  const classVariable = props.classVariable || isClassVar(props.type);
  const element = constant ? "constant" : kind ? "class-member" : "variable";
  const isOfInstance = kind && !classVariable && !constant;
  const own = props.instanceVariable && !kind ? attribute(props, scope) : undefined;
  const symbol =
    own?.[0] ??
    declare(props, element, {
      isOfInstance,
      fieldOf: isOfInstance && kind === "named-tuple" ? kind : undefined,
    });
  const given = typeOf(props);
  let type = isGiven(given) ? given : undefined;
  if (classVariable && !isClassVar(given))
    type = [typingModule.ClassVar, type !== undefined && ["[", type, "]"]];
  symbol.isAnnotated ||= type !== undefined;
  const rest = (): Children => {
    const value = initialValue(props);
    symbol.isCollection = isCollection(value);
    if (symbol.traits.fieldOf === "named-tuple") symbol.isOptional = value !== undefined;
    return [
      type !== undefined && [": ", annotation(type, kind === "pydantic" ? "field" : "annotation")],
      optional(value, { before: " = ", otherwise: type === undefined ? " = None" : undefined }),
    ];
  };
  return declaration(symbol, [own?.[1] ?? nameOf(symbol), rest, docstring(props.doc)]);
}

/** A variable, an attribute, or a field of a dataclass or pydantic model. With no type and no value, it is `None`. */
export function VarDeclaration(props: VarDeclarationProps): Children {
  return () => {
    const scope = usePythonScope(props);
    const isRecord = scope instanceof ClassScope && (scope.kind === "dataclass" || scope.kind === "pydantic");
    return isRecord && !props.classVariable ? field(props, scope) : variable(props, scope);
  };
}
