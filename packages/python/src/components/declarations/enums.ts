import { type Children, nameOf, refuse } from "@pewter-js/core";
import { builtinsModule, enumModule } from "../../libraries/modules.js";
import {
  type BaseDeclarationProps,
  declare,
  givenName,
  type Named,
  usePythonScope,
} from "../../symbols/declare.js";
import { ClassScope } from "../../symbols/scopes.js";
import { docstring } from "../docs.js";
import { valueOf } from "../expressions/values.js";
import { declaration } from "../layout.js";
import { declareClass } from "./classes.js";

/** The props of `EnumMember`. With no value, it gets `auto()`. */
export interface EnumMemberProps extends Named {
  /** Its value, as code. */
  value?: Children;
  /** Its value, as a JavaScript value. */
  jsValue?: unknown;
  /** Its docstring. */
  doc?: Children;
}

/** A member of an enum. */
export function EnumMember(props: EnumMemberProps): Children {
  return () => {
    const scope = usePythonScope(props);
    if (!(scope instanceof ClassScope && scope.kind === "enum"))
      refuse(`The member "${givenName(props)}" is outside an enum.\nPut it in a <ClassEnumDeclaration>.`);
    const symbol = declare(props, "enum-member", { fieldOf: "enum" });
    const value =
      props.jsValue === undefined ? (props.value ?? [enumModule.auto, "()"]) : valueOf(props.jsValue);
    return declaration(symbol, [nameOf(symbol), " = ", value, docstring(props.doc)]);
  };
}

/** The props of `ClassEnumDeclaration`. */
export interface ClassEnumDeclarationProps extends BaseDeclarationProps {
  /** What it extends: `Enum` unless you say otherwise. `StrEnum` needs Python 3.11, and `"str"` is `str, Enum`, which does not. */
  baseType?: "Enum" | "IntEnum" | "StrEnum" | "Flag" | "IntFlag" | "str";
  /** Its members, which go before its children. */
  members?: EnumMemberProps[];
  /** Its decorators, without the `@`. */
  decorators?: Children[];
}

/** An enum. */
export function ClassEnumDeclaration(props: ClassEnumDeclarationProps): Children {
  return () => {
    const { baseType = "Enum" } = props;
    const bases = baseType === "str" ? [builtinsModule.str, enumModule.Enum] : [enumModule[baseType]];
    return declareClass(props, "enum", { bases, first: props.members?.map(EnumMember) });
  };
}
