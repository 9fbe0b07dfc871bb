import { type Children, isRefkey } from "@pewter-js/core";
import { enterPosition, offerShape, usePosition, VALUE } from "../../symbols/position.js";
import { bracketed, commaSeparated } from "../separated.js";
import { awaited, isStatementPosition, operand, whole } from "./operand.js";
import { useStyle } from "../../style/format-options.js";
import { prettierArguments } from "../prettier/arguments.js";
import { typeArguments } from "../types/generic-type.js";

/** A lone argument stays next to the parentheses, so that an object or function opens on that line. */
export function argumentList(args: readonly Children[] = []): Children {
  if (useStyle().isPrettier) return prettierArguments(args);
  if (args.length <= 1) return <group>({args})</group>;
  return bracketed("(", commaSeparated(args), ")");
}

/** The props of `NewExpression`. */
export interface NewExpressionProps {
  /** What is called. */
  target: Children;
  /** The arguments. Those that print nothing are left out. */
  args?: readonly Children[];
  /** The type arguments. */
  typeArguments?: readonly Children[];
}

/** The props of `FunctionCallExpression`. */
export interface FunctionCallExpressionProps extends NewExpressionProps {
  /** Await the result. */
  await?: boolean;
}

function call(target: Children, props: NewExpressionProps): Children {
  enterPosition(VALUE);

  return [target, typeArguments(props.typeArguments), () => argumentList(props.args)];
}

/** A call: `target(args)`. */
export function FunctionCallExpression(props: FunctionCallExpressionProps): Children {
  return () => {
    const isStatement = isStatementPosition();
    const target = (): Children => operand(props.target, "callee", isStatement);
    // It must see the position before the call changes it.
    return whole(props.await ? awaited(() => call(target, props)) : call(target, props), isStatement);
  };
}

/** `new target(args)`. A variable that it initializes has the members of `target`. */
export function NewExpression(props: NewExpressionProps): Children {
  return () => {
    const { target } = props;
    if (isRefkey(target)) offerShape(usePosition().holder, target);
    const isStatement = isStatementPosition();
    return whole(["new ", call(operand(target, "new"), props)], isStatement);
  };
}
