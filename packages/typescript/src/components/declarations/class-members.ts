import {
  type Children,
  effect,
  emitDiagnostic,
  enclose,
  type EnclosureRule,
  untrack,
  MemberDeclarationContext,
  mergeProps,
  type Namekey,
  nameOf,
  provideContext,
  type Refkey,
  refuse,
} from "@pewter-js/core";
import { type TypeScriptElements, useMemberRecasing } from "../../names/name-policy.js";
import { computedKey, plainKey, quote } from "../../names/syntax.js";
import { createMemberSymbol, type MemberLocation, useBodyScope } from "../../declaring/create-symbol.js";
import { evaluatedWith } from "../../symbols/position.js";
import { isAmbient, type TSMemberScope } from "../../symbols/scopes.js";
import type { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import type {
  CallSignatureProps,
  ConstructorParameterDescriptor,
  OverloadDescriptor,
  ParameterDescriptor,
  Parameters,
} from "../functions/descriptors.js";
import { accessibility, decorators } from "../functions/modifiers.js";
import {
  type FunctionProps,
  type SignatureStyle,
  writeFunction,
  writeOverloads,
} from "../functions/signature.js";
import { endOfBlock, endOfField, endOfSignature } from "../terminators.js";
import { docOf } from "./declare.js";
import { annotation, initialized } from "./variable.js";
import { lacksSemicolon } from "../../grammar/statement-start.js";
import { useStyle } from "../../style/format-options.js";
import { type Style, withQuotes } from "../../style/style.js";
import { reportUndefined } from "@pewter-js/core/language";

/** Who may use a member of a class, and its JSDoc. */
export interface AccessibilityProps {
  /** Writes `public`. */
  public?: boolean;
  /** Writes `protected`. */
  protected?: boolean;
  /** Writes `private`. */
  private?: boolean;
  /** Its JSDoc. */
  doc?: Children;
  children?: Children;
}

/** The props that every named member of a class has. */
export interface ClassMemberProps extends AccessibilityProps, MemberLocation {
  /** Its key. The name policy applies, and it is quoted where it must be. */
  name: string | Namekey;
  /** Its name is not data: make it an identifier, and distinct from the other members. */
  safeName?: boolean;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Writes `abstract`, and no body. */
  abstract?: boolean;
  /** Writes `override`. */
  override?: boolean;
  /** Its decorators, without the `@`. */
  decorators?: readonly Children[];
  /** Its value may be null or undefined, so its members are reached with `?.`. */
  nullish?: boolean;
}

function checkModifiers(
  { name, abstract, override }: ClassMemberProps,
  { owner, isAbstract, hasBase }: TSMemberScope,
): void {
  const problem =
    abstract && !isAbstract
      ? "is abstract, but its class is not.\nGive the class `abstract`."
      : override &&
        !hasBase &&
        "has `override`, but its class extends nothing.\nGive the class `extends`, or take `override` off.";
  const member = `"${typeof name === "string" ? name : name?.name}" of ${owner.originalName}`;
  if (problem) emitDiagnostic({ severity: "error", message: `The member ${member} ${problem}` });
}

/** Its decorators are evaluated with its class. */
function decoratorsOf({ decorators: list }: ClassMemberProps): Children {
  return list && evaluatedWith(useBodyScope("class", "ClassMember").owner, decorators(list, "\n"));
}

function declareMember(
  component: string,
  props: ClassMemberProps,
  key: "unique" | "repeatable" | "constructor",
  nameKind: TypeScriptElements = "class-member-data",
  nullish = props.nullish,
): TSOutputSymbol {
  checkModifiers(props, useBodyScope("class", component));
  const isData = !props.safeName && !props.jsPrivate && component !== "ClassMethod";
  const namePolicy = useMemberRecasing(nameKind, isData);
  const propertyKey = props.safeName ? undefined : key === "constructor" ? "repeatable" : key;
  const symbol = createMemberSymbol(props.name, props, {
    refkeys: props.refkey,
    namePolicy,
    propertyKey,
    nullish,
    overriding: props.override
      ? "declared"
      : props.abstract
        ? "required"
        : props.private
          ? "never"
          : undefined,
  });
  if (props.static && propertyKey && !props.jsPrivate && symbol.canonicalName === "prototype") {
    refuse('JavaScript allows no static member called "prototype".\nRename it, or give it `safeName`.');
  }
  if (props.safeName && !props.override && !props.jsPrivate)
    symbol.safeSide = props.static ? "static" : "instance";
  if (key === "constructor") untrack(() => (symbol.spaces = undefined));
  provideContext(MemberDeclarationContext, symbol);
  return symbol;
}

function modifiersOf(props: ClassMemberProps): string {
  const { abstract, override } = props;
  return (
    accessibility(props) +
    (props.static ? "static " : "") +
    (abstract ? "abstract " : "") +
    (override ? "override " : "")
  );
}

const privateKey = (name: string): string => `#${name}`;
const memberKey = (name: string): string => (name === "constructor" ? computedKey(name) : plainKey(name));

/** With nothing after them, these would modify the next member. */
const bareFieldKey = (name: string): string =>
  /^(get|set|static)$/.test(name) ? quote(name) : memberKey(name);

const guardMember: EnclosureRule = ({ text, before }) =>
  /^\/\*\*(?:(?!\*\/)[^])*\*\/\s*(?:[[*]|in(?:stanceof)?(?![\w$]))/.test(text) && lacksSemicolon(before)
    ? [";", ""]
    : undefined;

/** A field's semicolon is left out before a JSDoc comment, so the member behind that may need one of its own. */
function apart(member: Children, style: Style): Children {
  return style.semi ? member : enclose(member, guardMember);
}

/** Declares a member and writes its modifiers. The children write the rest, with core's `MemberName` for the name. */
export function ClassMember(props: ClassMemberProps): Children {
  return () => {
    declareMember("ClassMember", props, "repeatable");
    return [docOf(props), decoratorsOf(props), modifiersOf(props), () => props.children];
  };
}

/** The props of `ClassField`. */
export interface ClassFieldProps extends ClassMemberProps {
  /** Its type. */
  type?: Children;
  /** Makes it optional, if it has a type. */
  optional?: boolean;
  /** Makes it read-only. */
  readonly?: boolean;
}

/** A field. Its children are its initial value. */
export function ClassField(props: ClassFieldProps): Children {
  return () => {
    const { optional } = props;
    const symbol = declareMember("ClassField", props, "unique", undefined, props.nullish ?? optional);
    if (props.static && !isAmbient()) symbol.isInitializedInOrder = !optional || "children" in props;
    const hasType = Boolean(props.type);
    if (!hasType && "type" in props && props.type === undefined && !("children" in props))
      reportUndefined(`The type of "${symbol.originalName}"`, "the field has none");
    const value = (): Children => props.children;
    const { owner, style } = useBodyScope("class", "ClassField");
    const left = [
      modifiersOf(props) + (props.readonly ? "readonly " : ""),
      nameOf(symbol, withQuotes(style, props.jsPrivate ? privateKey : hasType ? memberKey : bareFieldKey)),
      optional && hasType && "?",
      annotation(symbol, props),
    ];
    const field = initialized(left, symbol, props.static ? evaluatedWith(owner, value) : value, style);
    return [apart([docOf(props), decoratorsOf(props), field], style), endOfField(style)];
  };
}

function writeMethod(
  props: FunctionProps & { abstract?: boolean },
  head: (hasBody: boolean) => Children,
  overloads?: readonly OverloadDescriptor[],
): Children {
  const style: SignatureStyle = { hasBody: !props.abstract && !isAmbient() };
  const layout = useStyle();
  return [
    apart(
      [writeOverloads(overloads, head(false), style), writeFunction(props, head(style.hasBody), style)],
      layout,
    ),
    (style.hasBody ? endOfBlock : endOfSignature)(layout),
  ];
}

/** The props of `ClassMethod`. */
export interface ClassMethodProps extends ClassMemberProps, CallSignatureProps {
  /** Makes it async. Its return type is written as given. */
  async?: boolean;
  /** Makes it a generator. */
  generator?: boolean;
  /** The signatures that callers see. They are written before the implementation. */
  overloads?: readonly OverloadDescriptor[];
}

/** A method. Its children are its body. One called `constructor` is the constructor, unless it could not be. */
export function ClassMethod(props: ClassMethodProps): Children {
  return () => {
    const { async, generator } = props;
    const scope = useBodyScope("class", "ClassMethod");
    const isPlain =
      !async && !generator && !props.static && !props.returnType && !props.safeName && !props.jsPrivate;
    const given = typeof props.name === "string" ? props.name : props.name?.name;
    // A class has one constructor, which is no member: any other of that name is a method.
    const isConstructor = given === "constructor" && isPlain && scope.claimConstructor();
    const symbol = declareMember("ClassMethod", props, isConstructor ? "constructor" : "unique");
    const name = isConstructor
      ? "constructor"
      : nameOf(symbol, withQuotes(scope.style, props.jsPrivate ? privateKey : memberKey));
    const head = (hasBody: boolean): Children =>
      hasBody
        ? [decoratorsOf(props), modifiersOf(props), async && "async ", generator && "*", name]
        : [modifiersOf(props), name];
    return writeMethod(props, head, props.overloads);
  };
}

/** The props of `ClassConstructor`. */
export interface ClassConstructorProps extends AccessibilityProps {
  /** Its parameters. One with `public`, `protected`, `private` or `readonly` is a property too. */
  parameters?: Parameters<ConstructorParameterDescriptor>;
  /** Its parameters as code, without the parentheses. */
  parametersChildren?: Children;
  /** The signatures that callers see. They are written before the implementation. */
  overloads?: readonly OverloadDescriptor[];
}

/** The constructor. Its children are its body. */
export function ClassConstructor(props: ClassConstructorProps): Children {
  return () => {
    useBodyScope("class", "ClassConstructor").claimConstructor();
    return writeMethod(props, () => `${accessibility(props)}constructor`, props.overloads);
  };
}

/** The props of `ClassGetter`. */
export interface ClassGetterProps extends ClassMemberProps {
  /** The type of its value. */
  type?: Children;
}

/** The props of `ClassSetter`. */
export interface ClassSetterProps extends ClassGetterProps {
  /** The parameter that takes the new value. Defaults to `value`, of `type`. */
  parameter?: ParameterDescriptor | string;
}

/** A getter and a setter of one name are one member, so the later follows the earlier instead of being numbered. */
function pairWithTwin(accessor: TSOutputSymbol): void {
  const twin = untrack(() => accessor.spaces[0].find(accessor.originalName));
  if (!twin || twin === accessor) return;
  const keys = untrack(() => accessor.refkeys);
  untrack(() => accessor.delete());
  effect(() => (accessor.name = twin.name));
  untrack(() => (twin.refkeys = [...twin.refkeys, ...keys]));
}

function writeAccessor(
  keyword: "get" | "set",
  props: ClassMemberProps,
  signature: CallSignatureProps,
): Children {
  const component = keyword === "get" ? "ClassGetter" : "ClassSetter";
  const symbol = declareMember(component, props, "repeatable", "class-member-getter");
  if (props.jsPrivate || props.safeName) pairWithTwin(symbol);
  const name = nameOf(symbol, withQuotes(useStyle(), props.jsPrivate ? privateKey : memberKey));
  const head = (): Children => [decoratorsOf(props), modifiersOf(props), `${keyword} `, name];
  return writeMethod(mergeProps(props, signature), head);
}

/** A `get` accessor. Its children are its body. */
export function ClassGetter(props: ClassGetterProps): Children {
  return () => writeAccessor("get", props, { returnType: props.type });
}

/** A `set` accessor. Its children are its body. */
export function ClassSetter(props: ClassSetterProps): Children {
  return () => {
    const { parameter = "value", type } = props;
    return writeAccessor("set", props, {
      parameters: [{ type, ...(typeof parameter === "string" ? { name: parameter } : parameter) }],
    });
  };
}
