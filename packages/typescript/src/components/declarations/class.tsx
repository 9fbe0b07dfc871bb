import { type Children, isRefkey, List, nameOf } from "@pewter-js/core";
import { enterPosition, evaluatedWith, leaveLoadTime, offerShape, VALUE } from "../../symbols/position.js";
import { enterMemberScope } from "../../symbols/scopes.js";
import { operand } from "../expressions/operand.js";
import type { GenericProps } from "../functions/descriptors.js";
import { decorators } from "../functions/modifiers.js";
import { typeParameters } from "../functions/type-parameters.js";
import { endOfDeclaration } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf } from "./declare.js";
import { heritage } from "./heritage.js";
import { block, blockLines } from "../block.js";
import { prettierClauses } from "../prettier/heritage.js";
import { commaSeparated } from "../separated.js";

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
    const end = endOfDeclaration(true);
    const modifiers = modifiersOf(symbol, props) + (props.abstract ? "abstract " : "");
    leaveLoadTime();
    const scope = enterMemberScope("class", symbol);
    scope.isAmbient ||= props.declare ?? false;
    scope.isAbstract = props.abstract ?? false;
    enterPosition(VALUE);
    const id = Symbol("heritage");
    const hasClauseLines = (): boolean =>
      scope.style.isPrettier && (props.implements?.length ?? 0) + (props.extends ? 1 : 0) > 1;
    const clauses = (): Children => {
      const { extends: base, implements: interfaces = [] } = props;
      if (isRefkey(base)) offerShape(symbol, base);
      scope.hasBase = Boolean(base);
      const parent = base
        ? evaluatedWith(symbol, heritage(symbol, "bases", VALUE, base, operand(base, "heritage")))
        : undefined;
      const list = hasClauseLines() ? commaSeparated(interfaces) : <List joiner=", " children={interfaces} />;
      const contracts = interfaces.length > 0 && heritage(symbol, "contracts", VALUE, interfaces, list);
      if (hasClauseLines()) return prettierClauses(parent, contracts, id);
      return [parent && [" extends ", parent], contracts && [" implements ", contracts]];
    };
    const members = (): Children => props.children;
    const body = (): Children =>
      hasClauseLines()
        ? blockLines(
            members,
            false,
            [<ifBreak groupId={id} flatContents=" " children={<hbr />} />, "{"],
            " {",
          )
        : [" ", block(members, scope.style)];
    return [
      docOf(props),
      props.decorators && evaluatedWith(symbol, decorators(props.decorators, "\n")),
      `${modifiers}class `,
      nameOf(symbol),
      typeParameters(props),
      clauses,
      scope.style.isPrettier ? body : body(),
      end,
    ];
  };
}
