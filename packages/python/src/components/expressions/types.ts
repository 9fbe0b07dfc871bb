import { type Children, childrenArray, type Refkey, useScope } from "@pewter-js/core";
import { joined, libraryKey, remembering } from "@pewter-js/core/language";
import { STRING } from "../../format/tokens.js";
import { librarySymbol } from "../../libraries/create-module.js";
import { typingModule } from "../../libraries/modules.js";
import { BUILTIN_TYPES } from "../../names/standard-names.js";
import { at, type Position } from "../../symbols/position.js";
import { ClassScope } from "../../symbols/scopes.js";
import { valueOf } from "./values.js";

const LITERAL_KEYS = new Map(
  Array.from(BUILTIN_TYPES, (name) => [
    name,
    libraryKey((refkeys) => librarySymbol(name, { module: "builtins", isLiteral: true, refkeys })),
  ]),
);
const WORDS = new RegExp(String.raw`(${STRING}|[\w.\x80-\uffff]+)`);

const piecesOf = remembering((type): Children => {
  const pieces = type.split(WORDS).flatMap((word) => LITERAL_KEYS.get(word) ?? (word || []));
  return pieces.length === 1 ? pieces[0] : pieces.some((piece) => typeof piece !== "string") ? pieces : type;
});

const linkBuiltins = (type: Children): Children =>
  typeof type === "string" ? piecesOf(type) : Array.isArray(type) ? type.map(linkBuiltins) : type;

/** In a class's body a member may hide a built-in type, so there one that is named in plain text becomes a reference. */
const inScope = (type: Children): Children => (useScope() instanceof ClassScope ? linkBuiltins(type) : type);

/** A type that is not evaluated where it stands. */
export const annotation = (type: Children, position: Position = "annotation"): Children =>
  at(position, inScope(type));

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
