import {
  afterLink,
  type Children,
  type ContextKey,
  nameOf,
  provideContext,
  useContext,
  onCleanup,
  refuse,
} from "@pewter-js/core";
import {
  enumMembersOf,
  type EnumMembersProps,
  givenName,
  isGiven,
  joined,
  type Named,
} from "@pewter-js/core/language";
import { builtinsModule, enumModule } from "../../libraries/modules.js";
import { checkAutoValues } from "../../link/auto-values.js";
import { type BaseDeclarationProps, declare, usePythonScope } from "../../symbols/declare.js";
import type { PythonSymbol } from "../../symbols/python-symbol.js";
import { ClassScope } from "../../symbols/scopes.js";
import { stringLiteral } from "../../text/literals.js";
import { docstring } from "../docs.js";
import { valueOf } from "../expressions/values.js";
import { declaration } from "../layout.js";
import { declareClass } from "./classes.js";

/** The props of `EnumMember`. With no value, it gets `auto()`, or in an enum of strings the name that it was given. */
export interface EnumMemberProps extends Named {
  /** Its value, as code. */
  value?: Children;
  /** Its value, as a JavaScript value. */
  jsValue?: unknown;
  /** Its docstring. */
  doc?: Children;
}

const BaseTypeContext: ContextKey<EnumDeclarationProps["baseType"]> = { default: undefined };

function ordinalOf({ value, jsValue }: EnumMemberProps): PythonSymbol["ordinal"] {
  if (jsValue !== undefined)
    return /^(number|bigint|boolean)$/.test(typeof jsValue) ? Number(jsValue) : "no number";
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  if (/^["']/.test(String(value))) return "no number";
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

function valueOfMember(member: EnumMemberProps, symbol: PythonSymbol): Children {
  symbol.ordinal = ordinalOf(member);
  if (member.jsValue !== undefined) return valueOf(member.jsValue);
  if (isGiven(member.value)) return member.value;
  const baseType = useContext(BaseTypeContext);
  if (baseType === "str" || baseType === "StrEnum") return stringLiteral(symbol.originalName);
  symbol.ordinal = "auto";
  return [enumModule.auto, "()"];
}

/** A member of an enum. */
export function EnumMember(props: EnumMemberProps): Children {
  return () => {
    const scope = usePythonScope(props);
    if (!(scope instanceof ClassScope && scope.kind === "enum"))
      refuse(`The member "${givenName(props)}" is outside an enum.\nPut it in a <EnumDeclaration>.`);
    const symbol = declare(props, "enum-member", { fieldOf: "enum" });
    return declaration(symbol, [nameOf(symbol), " = ", valueOfMember(props, symbol), docstring(props.doc)]);
  };
}

/** The props of `EnumDeclaration`. */
export interface EnumDeclarationProps extends BaseDeclarationProps, EnumMembersProps<EnumMemberProps> {
  /** What it extends: by default `Enum`, or `"str"` for a `jsValue` of strings. `StrEnum` needs Python 3.11, and `"str"` is `str, Enum`, which does not. */
  baseType?: "Enum" | "IntEnum" | "StrEnum" | "Flag" | "IntFlag" | "str";
  /** Its decorators, without the `@`. */
  decorators?: Children[];
}

function baseTypeOf({
  baseType,
  jsValue = {},
}: EnumDeclarationProps): NonNullable<EnumDeclarationProps["baseType"]> {
  const values = Object.values(jsValue);
  return (
    baseType ?? (values.length > 0 && values.every((value) => typeof value === "string") ? "str" : "Enum")
  );
}

/** An enum. Its children are more members. */
export function EnumDeclaration(props: EnumDeclarationProps): Children {
  return () => {
    const baseType = baseTypeOf(props);
    const bases = baseType === "str" ? [builtinsModule.str, enumModule.Enum] : [enumModule[baseType]];
    provideContext(BaseTypeContext, baseType);
    return declareClass(props, "enum", {
      bases,
      first: enumMembersOf(props).map(EnumMember),
      check: (symbol) => checkAutoValues(symbol, baseType),
    });
  };
}

/** The props of `FunctionalEnumDeclaration`. */
export type FunctionalEnumDeclarationProps = Omit<EnumDeclarationProps, "children" | "decorators">;

/** An enum that is made by a call, as in `Size = Enum("Size", {"LARGE": 1})`. */
export function FunctionalEnumDeclaration(props: FunctionalEnumDeclarationProps): Children {
  return () => {
    const baseType = baseTypeOf(props);
    const members: EnumMemberProps[] = enumMembersOf(props);
    const symbol = declare(props, "enum");
    provideContext(BaseTypeContext, baseType);
    // The values are evaluated outside this scope, where the members hide nothing.
    const scope = new ClassScope(usePythonScope(props), symbol, "enum");
    onCleanup(scope);
    const names = members.map((member) => declare(member, "enum-member", { fieldOf: "enum" }, scope));
    const entries = members.map((member, i) => [
      nameOf(names[i], stringLiteral),
      ": ",
      valueOfMember(member, names[i]),
    ]);
    const Attributes = members.map(({ doc }, i) => isGiven(doc) && [nameOf(names[i]), ": ", doc]);
    const target = enumModule[baseType === "str" ? "Enum" : baseType];
    const mixin = baseType === "str" && [", type=", builtinsModule.str];
    const call = [target, "(", nameOf(symbol, stringLiteral), ", {", joined(entries), "}", mixin, ")"];
    const check = afterLink(() => checkAutoValues(symbol, baseType));
    return declaration(symbol, [nameOf(symbol), " = ", call, docstring(props.doc, { Attributes }), check]);
  };
}
