import { type Children, refuse } from "@pewter-js/core";
import { useStyle } from "../../style/format-options.js";
import { at, TYPE, usePosition } from "../../symbols/position.js";
import { prettierTypeArguments } from "../prettier/types.js";
import { bracketed, commaSeparated } from "../separated.js";
import { definedItems } from "@pewter-js/core/language";

/** `<A, B>`, or nothing. */
export function typeArguments(types: readonly Children[] | undefined): Children {
  if (!types?.length) return undefined;
  definedItems(types, "typeArguments");
  return useStyle().isPrettier
    ? prettierTypeArguments(types)
    : at(TYPE, bracketed("<", commaSeparated(types), ">"));
}

/** The props of `GenericType`. */
export interface GenericTypeProps {
  /** The type that takes the arguments. */
  target: Children;
  /** The type arguments. */
  typeArguments?: readonly Children[];
}

/** `Target<A, B>`, with each argument on its own line if it does not fit. */
export function GenericType(props: GenericTypeProps): Children {
  return () => {
    if (props.target === undefined || props.target === null)
      refuse(
        '<GenericType> has no `target`.\nGive it the type that takes the arguments: <GenericType target="Promise" typeArguments={["string"]} />.',
      );
    const target = (): Children => props.target;
    return [usePosition().kind === "type" ? target : at(TYPE, target), typeArguments(props.typeArguments)];
  };
}
