import { Block, type Children, isRefkey, List, nameOf } from "@pewter-js/core";
import { enterPosition, evaluatedWith, leaveLoadTime, offerShape, VALUE } from "../../symbols/position.js";
import { enterMemberScope } from "../../symbols/scopes.js";
import { operand } from "../expressions/operand.js";
import type { GenericProps } from "../functions/descriptors.js";
import { decorators } from "../functions/modifiers.js";
import { typeParameters } from "../functions/type-parameters.js";
import { endOfDeclaration } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf } from "./declare.js";
import { heritage } from "./heritage.js";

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
    leaveLoadTime();
    const scope = enterMemberScope("class", symbol);
    scope.isAmbient ||= props.declare ?? false;
    scope.isAbstract = props.abstract ?? false;
    enterPosition(VALUE);
    const clauses = (): Children => {
      const { extends: base, implements: interfaces = [] } = props;
      if (isRefkey(base)) offerShape(symbol, base);
      scope.hasBase = Boolean(base);
      const contracts = <List joiner=", " children={interfaces} />;
      return [
        base
          ? [
              " extends ",
              evaluatedWith(symbol, heritage(symbol, "bases", VALUE, base, operand(base, "heritage"))),
            ]
          : undefined,
        interfaces.length > 0 && [
          " implements ",
          heritage(symbol, "contracts", VALUE, interfaces, contracts),
        ],
      ];
    };
    return [
      docOf(props),
      props.decorators && evaluatedWith(symbol, decorators(props.decorators, "\n")),
      `${modifiers}class `,
      nameOf(symbol),
      typeParameters(props),
      clauses,
      " ",
      <Block>{props.children}</Block>,
      end,
    ];
  };
}
