import { type Children, refuse } from "@pewter-js/core";
import { isGiven, listed, optional } from "@pewter-js/core/language";
import { Binding, PRECEDENCE } from "../../text/tokens.js";
import { typeArguments } from "../layout.js";
import { endOfCall } from "../seams.js";
import { operand } from "./operand.js";

/** The props of `FunctionCallExpression`. */
export interface FunctionCallExpressionProps {
  /** What is called, or the type that is converted to. */
  target: Children;
  /** The arguments. */
  args?: Children[];
  /** The type arguments. */
  typeArguments?: Children[];
  /** @deprecated Use `typeArguments`. */
  typeArgs?: Children[];
  /** The last argument is a slice, whose elements are passed. */
  spread?: boolean;
  /** Each argument has a line of its own. */
  multiline?: boolean;
}

/** A call, or a conversion. */
export function FunctionCallExpression(props: FunctionCallExpressionProps): Children {
  return () => {
    const { spread, multiline } = props;
    const given = props.args ?? [];
    // The dots go with their argument, if that prints nothing.
    const last = given.at(-1);
    const items = spread && isGiven(last) ? given.with(-1, () => optional(last, { after: "..." })) : given;
    const args = listed(items, multiline ? ",\n" : ", ");
    return [
      operand(props.target, Binding.primary),
      typeArguments(props.typeArguments ?? props.typeArgs),
      "(",
      multiline ? optional(args, { before: "\n", after: ",\n" }) : args,
      ")",
      endOfCall,
    ];
  };
}

/** The props of `SelectorExpression`. */
export interface SelectorExpressionProps {
  /** The value. */
  target: Children;
  /** The field or method: its refkey, or its name as Go code writes it. */
  member: Children;
}

/** A field or method of a value. */
export function SelectorExpression(props: SelectorExpressionProps): Children {
  return () => [operand(props.target, Binding.primary), ".", props.member];
}

/** The props of `IndexExpression`. */
export interface IndexExpressionProps {
  /** The slice, array, string or map. */
  target: Children;
  /** The index or key. */
  index: Children;
}

/** An element of a value. */
export function IndexExpression(props: IndexExpressionProps): Children {
  return () => [operand(props.target, Binding.primary), "[", props.index, "]"];
}

/** The props of `TypeAssertion`. */
export interface TypeAssertionProps {
  /** The value of an interface type. */
  target: Children;
  /** The type that it has. */
  type: Children;
}

/** A value as a type that it is asserted to have. */
export function TypeAssertion(props: TypeAssertionProps): Children {
  return () => [operand(props.target, Binding.primary), ".(", props.type, ")"];
}

/** The props of `BinaryExpression`. */
export interface BinaryExpressionProps {
  /** The operand on the left. */
  left: Children;
  /** One of Go's binary operators. */
  operator: string;
  /** The operand on the right. */
  right: Children;
}

/** Two operands, each in parentheses if it needs them. */
export function BinaryExpression(props: BinaryExpressionProps): Children {
  return () => {
    const { operator } = props;
    const precedence =
      PRECEDENCE.get(operator) ??
      refuse(
        `${JSON.stringify(operator)} is no binary operator of Go.\nUse one of ${[...PRECEDENCE.keys()].join(" ")}.`,
      );
    return [operand(props.left, precedence), ` ${operator} `, operand(props.right, precedence + 1)];
  };
}

/** The props of `UnaryExpression`. */
export interface UnaryExpressionProps {
  /** The operator. */
  operator: "+" | "-" | "!" | "^" | "*" | "&" | "<-";
  /** The operand. */
  children?: Children;
}

/** An operator and its operand, in parentheses if it needs them. */
export function UnaryExpression(props: UnaryExpressionProps): Children {
  return () => [props.operator, operand(props.children, Binding.primary)];
}
