import { type Children, nameOf } from "@pewter-js/core";
import { at } from "../../symbols/position.js";
import { enterLexicalScope } from "../../symbols/scopes.js";
import type { GenericProps } from "../functions/descriptors.js";
import { typeParameters } from "../functions/type-parameters.js";
import { semicolon } from "../terminators.js";
import {
  type CommonDeclarationProps,
  declareSymbol,
  docOf,
  modifiersOf,
  separateDefaultExport,
} from "./declare.js";
import { useStyle } from "../../style/format-options.js";
import { prettierAlias } from "../prettier/assignments.js";

/** The props of `TypeDeclaration`. */
export interface TypeDeclarationProps extends CommonDeclarationProps, GenericProps {}

function hasComplexParameters({ typeParameters: list = [] }: GenericProps): boolean {
  return (
    list.length > 1 && list.some((one) => typeof one !== "string" && Boolean(one.extends || one.default))
  );
}

/** A type alias. Its children are the type. */
export function TypeDeclaration(props: TypeDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "type", "type");
    const modifiers = modifiersOf(symbol, props, false);
    const generic = typeParameters(props);
    if (generic) enterLexicalScope("type alias");
    const type = at({ kind: "type", holder: symbol }, () => props.children);
    const style = useStyle();
    return [
      docOf(props),
      `${modifiers}type `,
      nameOf(symbol),
      generic,
      style.isPrettier ? prettierAlias(type, hasComplexParameters(props)) : [" = ", type],
      semicolon(style),
      separateDefaultExport(symbol),
    ];
  };
}
