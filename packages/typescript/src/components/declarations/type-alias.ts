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

/** The props of `TypeDeclaration`. */
export interface TypeDeclarationProps extends CommonDeclarationProps, GenericProps {}

/** A type alias. Its children are the type. */
export function TypeDeclaration(props: TypeDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "type", "type");
    const modifiers = modifiersOf(symbol, props, false);
    const generic = typeParameters(props);
    if (generic) enterLexicalScope("type alias");
    const type = at({ kind: "type", holder: symbol }, () => props.children);
    return [
      docOf(props),
      `${modifiers}type `,
      nameOf(symbol),
      generic,
      " = ",
      type,
      semicolon,
      separateDefaultExport(symbol),
    ];
  };
}
