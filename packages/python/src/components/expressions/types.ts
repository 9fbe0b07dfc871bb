import { type Children, childrenArray, type Refkey, useScope } from "@pewter-js/core";
import { definedItems, joined, reportUndefined } from "@pewter-js/core/language";
import { typingModule } from "../../libraries/modules.js";
import { linkBuiltins } from "../../link/builtin-types.js";
import { at, type Position } from "../../symbols/position.js";
import { ClassScope } from "../../symbols/scopes.js";
import { valueOf } from "./values.js";

/** `type`, with the built-ins in its text made references where a member could hide them. */
export const inScope = (type: Children): Children =>
  useScope() instanceof ClassScope ? linkBuiltins(type) : type;

/** A type that is not evaluated where it stands. */
export const annotation = (type: Children, position: Position = "annotation"): Children =>
  typeof type === "string" ? inScope(type) : at(position, inScope(type));

/** The props of `GenericType`. */
export interface GenericTypeProps {
  /** The type that takes the arguments. */
  target: Children;
  /** The type arguments. */
  typeArguments?: readonly Children[];
}

/** A type with its arguments, as in `dict[str, Pet]`. */
export function GenericType(props: GenericTypeProps): Children {
  return () => {
    const { target } = props;
    if (target === undefined)
      reportUndefined("The `target` of a generic type", "only its arguments are written");
    const args = joined(definedItems(props.typeArguments ?? [], "typeArguments"));
    return inScope([target, args.length > 0 && ["[", args, "]"]]);
  };
}

/** @deprecated Use `GenericTypeProps`. */
export interface TypeReferenceProps {
  /** The type. */
  refkey?: Refkey;
  /** The type, where it has no refkey. */
  name?: Children;
  /** Its type arguments. */
  typeArgs?: Children[];
}

/** @deprecated Use `GenericType`. */
export function TypeReference(props: TypeReferenceProps): Children {
  return () => GenericType({ target: props.refkey ?? props.name, typeArguments: props.typeArgs });
}

/** The props of `UnionType`. */
export interface UnionTypeProps {
  /** The types that it is made of. */
  types?: readonly Children[];
  /** More of them, one for each child. */
  children?: Children;
}

/** `A | B`. With no members, it is `NoReturn`. */
export function UnionType(props: UnionTypeProps): Children {
  return () => {
    const { children } = props;
    const types = "types" in props ? definedItems(props.types, "types") : [];
    const rest = Array.isArray(children) ? children : childrenArray(() => children);
    // `None | None` is an error when it is evaluated.
    const members = joined([...new Set([...types, ...rest])], " | ");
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
  return () => {
    const values = definedItems(props.jsValues, "jsValues", "it is `None`").map((value) => valueOf(value));
    return values.length > 0 ? [typingModule.Literal, "[", joined(values), "]"] : typingModule.NoReturn;
  };
}
