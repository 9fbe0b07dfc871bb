import type { Children } from "@pewter-js/core";
import { isGiven } from "@pewter-js/core/language";
import { TRANSPARENT } from "../../symbols/type-shapes.js";
import { typeArguments } from "../layout.js";

/** The props of `Pointer`. */
export interface PointerProps {
  /** The type that it points to. */
  children?: Children;
}

/** A pointer type. */
export function Pointer(props: PointerProps): Children {
  return ["*", () => props.children];
}

/** The props of `Slice`. */
export interface SliceProps {
  /** Makes it an array of this length. */
  length?: Children;
  /** The type of its elements. */
  children?: Children;
}

/** A slice type, or an array type. */
export function Slice(props: SliceProps): Children {
  return () => (isGiven(props.length) ? ["[", props.length, "]", props.children] : ["[]", props.children]);
}

/** The props of `MapType`. */
export interface MapTypeProps {
  /** The type of its keys. The default is `string`. */
  keyType?: Children;
  /** The type of its values. */
  children?: Children;
}

/** A map type. */
export function MapType(props: MapTypeProps): Children {
  return () => ["map[", isGiven(props.keyType) ? props.keyType : "string", "]", props.children];
}

/** The props of `GenericType`. */
export interface GenericTypeProps {
  /** The type or function that takes the arguments. */
  target: Children;
  /** The type arguments. */
  typeArguments?: Children[];
}

/** A generic type or function, with its type arguments. */
export function GenericType(props: GenericTypeProps): Children {
  return () => [props.target, typeArguments(props.typeArguments)];
}

/** @deprecated Use `GenericTypeProps`. */
export interface TypeReferenceProps {
  /** The generic type or function. */
  type: Children;
  /** Its type arguments. */
  typeArgs?: Children[];
}

/** @deprecated Use `GenericType`. */
export function TypeReference(props: TypeReferenceProps): Children {
  return () => [props.type, typeArguments(props.typeArgs)];
}

for (const component of [Pointer, Slice, MapType, GenericType, TypeReference]) TRANSPARENT.add(component);
