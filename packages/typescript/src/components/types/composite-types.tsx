import { type Children, isComponentCreator, List } from "@pewter-js/core";
import { at, type Position, TYPE, usePosition } from "../../symbols/position.js";
import { InterfaceExpression } from "../declarations/interface.js";
import { bracketed, commaSeparated, trailingComma } from "../separated.js";

/** The props of `UnionType`, `IntersectionType` and `TupleType`. */
export interface CompositeTypeProps {
  /** The types that it is made of. */
  types: readonly Children[];
}

/** The operands keep the holder, so that the members of `Pet | null` are those of `Pet`. */
function operands(operandOf: Position["operandOf"], content: Children): Children {
  return at({ kind: "type", holder: usePosition().holder, operandOf }, content);
}

const isObjectType = (type: Children): boolean => isComponentCreator(type, InterfaceExpression);
const isNothing = (type: Children): boolean => type === "null" || type === "void";

/** `A | B`, with each member on its own line if it does not fit. With no members it is `never`. */
export function UnionType(props: CompositeTypeProps): Children {
  return () => {
    const { types } = props;
    if (types.length <= 1) return types[0] ?? "never";
    const { operandOf } = usePosition();
    const needsParentheses = operandOf === "array" || operandOf === "intersection";
    if (types.some(isObjectType) && types.filter(isNothing).length === types.length - 1) {
      const hugged = operands("union", <List joiner=" | " children={types} />);
      return needsParentheses ? ["(", hugged, ")"] : hugged;
    }
    const aligned = types.map((type) => <align width={2}>{type}</align>);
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
    const { types } = props;
    if (types.length <= 1) return types[0] ?? "unknown";
    let isIndented = false;
    const parts = types.map((type, i) => {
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
    return usePosition().operandOf === "array" ? ["(", intersection, ")"] : intersection;
  };
}

/** `[A, B]`, with each member on its own line if it does not fit. */
export function TupleType(props: CompositeTypeProps): Children {
  return at(TYPE, () => {
    const { types } = props;
    return types.length === 0 ? "[]" : bracketed("[", [commaSeparated(types), trailingComma], "]");
  });
}

/** The props of `ArrayType`. */
export interface ArrayTypeProps {
  /** The type of its items. */
  children?: Children;
}

/** `T[]`. A `UnionType`, `IntersectionType` or `FunctionType` in it gets its parentheses. */
export function ArrayType(props: ArrayTypeProps): Children {
  return [at({ kind: "type", operandOf: "array" }, () => props.children), "[]"];
}
