import { type Children, isComponentCreator, isRefkey, join, List } from "@pewter-js/core";
import { definedItems, parenthesizedIf, reportUndefined } from "@pewter-js/core/language";
import { isLooserThan } from "../../grammar/precedence.js";
import { at, enterPosition, type Position, TYPE, usePosition } from "../../symbols/position.js";
import { InterfaceExpression } from "../declarations/interface.js";
import { bracketed, commaSeparated, trailingComma } from "../separated.js";
import { useStyle } from "../../style/format-options.js";
import { byText } from "../prettier/by-text.js";
import { hugsNull, isNothing, prettierUnion } from "../prettier/types.js";

/** The props of `UnionType`, `IntersectionType` and `TupleType`. */
export interface CompositeTypeProps {
  /** The types that it is made of. */
  types: readonly Children[];
}

type Operator = NonNullable<Position["operandOf"]>;

/** The operands keep the holder, so that the members of `Pet | null` are those of `Pet`. */
function operands(operandOf: Position["operandOf"], content: Children): Children {
  return at({ kind: "type", holder: usePosition().holder, operandOf }, content);
}

/** The components see to their own parentheses. A type that is written as text gets them here. */
function operand(type: Children, operator: Operator): Children {
  return isObjectType(type) ? type : parenthesizedIf((text) => isLooserThan(text, operator), type);
}

const isObjectType = (type: Children): boolean => isComponentCreator(type, InterfaceExpression);

function unionInPrettierStyle(types: readonly Children[], position: Position): Children {
  const members = types.map((type) => operand(type, "union"));
  const rest = types.filter((type) => !isNothing(type));
  if (rest.length !== 1 || position.operandOf === "union") return prettierUnion(members, position);
  const hugged = (items: Children[]): Children => {
    const list = join(items, { joiner: " | " });
    return position.operandOf ? ["(", list, ")"] : list;
  };
  const [type] = rest;
  if (isRefkey(type) || isObjectType(type) || (typeof type === "string" && hugsNull(type)))
    return hugged(members);
  if (typeof type === "string" || isComponentCreator(type, ArrayType))
    return prettierUnion(members, position);
  return byText(members, (pieces) => {
    const items = pieces.map(({ content }) => content);
    return pieces.some(({ text }) => hugsNull(text)) ? hugged(items) : prettierUnion(items, position);
  });
}

/** `A | B`, with each member on its own line if it does not fit. With no members it is `never`. */
export function UnionType(props: CompositeTypeProps): Children {
  return () => {
    const types = definedItems(props.types, "types");
    if (types.length <= 1) return types[0] ?? "never";
    if (useStyle().isPrettier) return operands("union", unionInPrettierStyle(types, usePosition()));
    const { operandOf } = usePosition();
    const needsParentheses = operandOf === "array" || operandOf === "intersection";
    if (types.some(isObjectType) && types.filter(isNothing).length === types.length - 1) {
      const hugged = operands("union", <List joiner=" | " children={types} />);
      return needsParentheses ? ["(", hugged, ")"] : hugged;
    }
    const aligned = types.map((type) => <align width={2}>{operand(type, "union")}</align>);
    const members = operands("union", <List joiner={[<br />, "| "]} children={aligned} />);
    // A union within a union continues its list.
    if (operandOf === "union") return <dedent>{members}</dedent>;
    if (needsParentheses) return bracketed("(", [<ifBreak>| </ifBreak>, members], ")");
    return (
      <group>
        <indent>
          <sbr />
          <ifBreak>| </ifBreak>
          {members}
        </indent>
      </group>
    );
  };
}

/** `A & B`, broken after each `&` if it does not fit. With no members it is `unknown`. */
export function IntersectionType(props: CompositeTypeProps): Children {
  return () => {
    const types = definedItems(props.types, "types");
    if (types.length <= 1) return types[0] ?? "unknown";
    let isIndented = false;
    const parts = types.map((given, i) => {
      const type = operand(given, "intersection");
      if (i === 0) return type;
      const objects = [types[i - 1], type].filter(isObjectType).length;
      if (objects === 0)
        return (
          <indent>
            {" "}
            &amp;
            <br />
            {type}
          </indent>
        );
      // An object type opens on the line of what it follows.
      isIndented ||= objects === 1 && i > 1;
      return [" & ", isIndented ? <indent>{type}</indent> : type];
    });
    const intersection = operands("intersection", <group>{parts}</group>);
    const { operandOf } = usePosition();
    return operandOf === "array" || (operandOf === "union" && useStyle().isPrettier)
      ? ["(", intersection, ")"]
      : intersection;
  };
}

/** `[A, B]`, with each member on its own line if it does not fit. */
export function TupleType(props: CompositeTypeProps): Children {
  return at(TYPE, () => {
    const types = definedItems(props.types, "types");
    if (useStyle().isPrettier)
      enterPosition({ kind: "type", itemOf: types.length > 1 ? "tuple" : "arguments" });
    return types.length === 0 ? "[]" : bracketed("[", [commaSeparated(types), trailingComma], "]");
  });
}

/** The props of `ArrayType`. */
export interface ArrayTypeProps {
  /** The type of its items. */
  children?: Children;
}

/** `T[]`, with parentheses around a type that needs them. */
export function ArrayType(props: ArrayTypeProps): Children {
  const item = (): Children => {
    const { children } = props;
    if (children === undefined) reportUndefined("The type of an array's items", "this is the empty tuple");
    return operand(children, "array");
  };
  return [at({ kind: "type", operandOf: "array" }, item), "[]"];
}
