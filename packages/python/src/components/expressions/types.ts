import { type Children, childrenArray, type Refkey, useScope } from "@pewter-js/core";
import { joined } from "@pewter-js/core/language";
import { typingModule } from "../../libraries/modules.js";
import { linkBuiltins } from "../../link/builtin-types.js";
import { at, type Position } from "../../symbols/position.js";
import { ClassScope } from "../../symbols/scopes.js";
import { valueOf } from "./values.js";

const inScope = (type: Children): Children => (useScope() instanceof ClassScope ? linkBuiltins(type) : type);

/** A type that is not evaluated where it stands. */
export const annotation = (type: Children, position: Position = "annotation"): Children =>
  typeof type === "string" ? inScope(type) : at(position, inScope(type));

/** The props of `TypeReference`. */
export interface TypeReferenceProps {
  /** The type. */
  refkey?: Refkey;
  /** The type, where it has no refkey. */
  name?: Children;
  /** Its type arguments. */
  typeArgs?: Children[];
}

/** A type with its arguments, as in `dict[str, Pet]`. */
export function TypeReference(props: TypeReferenceProps): Children {
  return () => {
    const args = joined(props.typeArgs ?? []);
    return inScope([props.refkey ?? props.name, args.length > 0 && ["[", args, "]"]]);
  };
}

/** The props of `UnionTypeExpression`. */
export interface UnionTypeExpressionProps {
  /** Its members. */
  children?: Children;
}

/** `A | B`. With no members, it is `NoReturn`. */
export function UnionTypeExpression(props: UnionTypeExpressionProps): Children {
  return () => {
    const { children } = props;
    // `None | None` is an error when it is evaluated.
    const members = joined(
      [...new Set(Array.isArray(children) ? children : childrenArray(() => children))],
      " | ",
    );
    return members.length > 0 ? inScope(members) : typingModule.NoReturn;
  };
}

/** The props of `LiteralType`. */
export interface LiteralTypeProps {
  /** The values that it allows. */
  jsValues: (string | number | bigint | boolean | null)[];
}

/** `Literal["a", 1]`. */
export function LiteralType(props: LiteralTypeProps): Children {
  return () =>
    props.jsValues.length > 0
      ? [typingModule.Literal, "[", joined(props.jsValues.map((value) => valueOf(value))), "]"]
      : typingModule.NoReturn;
}
