import { Block, type Children, isRefkey, List, nameOf } from "@pewter-js/core";
import { enterPosition, offerShape, VALUE } from "../../symbols/position.js";
import { enterMemberScope } from "../../symbols/scopes.js";
import type { GenericProps } from "../functions/descriptors.js";
import { decorators } from "../functions/modifiers.js";
import { typeParameters } from "../functions/type-parameters.js";
import { endOfDeclaration } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf } from "./declare.js";

/** The props of `ClassDeclaration`. */
export interface ClassDeclarationProps extends MergeableProps, GenericProps {
  /** The class that it extends. */
  extends?: Children;
  /** The interfaces that it implements. */
  implements?: readonly Children[];
  /** Makes it abstract. */
  abstract?: boolean;
  /** Its decorators, without the `@`. */
  decorators?: readonly Children[];
}

/** A class. Its children are its members. */
export function ClassDeclaration(props: ClassDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "class", "both");
    const end = endOfDeclaration();
    const modifiers = modifiersOf(symbol, props) + (props.abstract ? "abstract " : "");
    const scope = enterMemberScope("class", symbol);
    scope.isAmbient ||= props.declare ?? false;
    enterPosition(VALUE);
    const heritage = (): Children => {
      const { extends: base, implements: interfaces = [] } = props;
      if (isRefkey(base)) offerShape(symbol, base);
      scope.hasBase = Boolean(base);
      return [
        base ? [" extends ", base] : undefined,
        interfaces.length > 0 && [" implements ", <List joiner=", " children={interfaces} />],
      ];
    };
    return [
      docOf(props),
      decorators(props.decorators, "\n"),
      `${modifiers}class `,
      nameOf(symbol),
      typeParameters(props),
      heritage,
      " ",
      <Block>{props.children}</Block>,
      end,
    ];
  };
}
