import { type Children, mergeProps } from "@pewter-js/core";
import { at, type Position, usePosition, VALUE } from "../../symbols/position.js";
import { arrow, arrowBody, braced } from "../expressions/operand.js";
import type { CallSignatureProps } from "./descriptors.js";
import { BodyPart, ParametersPart, TypeParametersPart } from "./parts.js";
import { type FunctionProps, writeFunction, writeSignature } from "./signature.js";
import { useStyle } from "../../style/format-options.js";
import { block } from "../block.js";
import { prettierArrowBody } from "../prettier/signatures.js";

/** The props of `ArrowFunction`. */
export interface ArrowFunctionProps extends CallSignatureProps {
  /** Makes it async, and wraps its return type in `Promise`. */
  async?: boolean;
  /** Makes its body an expression, which it returns: this, or if it is `true`, the children. */
  expression?: Children;
  /** Its body, and any of `.Parameters`, `.TypeParameters` and `.Body`. */
  children?: Children;
}

const CALLBACK_BODY: Position = { kind: "value", isCallbackBody: true };

/** A comment before an expression could come between `return` and it, which would end the statement. */
function withoutDoc(props: FunctionProps): FunctionProps {
  return "doc" in props ? mergeProps(props, { doc: "" }) : props;
}

/** `(parameters) => { body }`, or `(parameters) => expression`. */
export function ArrowFunction(props: ArrowFunctionProps): Children {
  return () => {
    const layout = useStyle();
    const position = usePosition();
    const writeBody =
      (children: Children): Children =>
      () => {
        const { expression } = props;
        if (expression === undefined || expression === null || expression === false)
          return [" ", block(children, layout)];
        const body = at(
          position.argumentOf ? CALLBACK_BODY : VALUE,
          arrowBody(expression === true ? children : expression),
        );
        return layout.isPrettier ? prettierArrowBody(body, position) : [" ", body];
      };
    const style = {
      hasBody: true,
      returnsPromise: props.async,
      isArrow: true,
      writeBody,
      argumentOf: position.argumentOf,
    };
    return arrow(writeFunction(withoutDoc(props), props.async && "async ", style, " =>"));
  };
}
ArrowFunction.Parameters = ParametersPart;
ArrowFunction.TypeParameters = TypeParametersPart;
ArrowFunction.Body = BodyPart;

/** The props of `FunctionExpression`. */
export interface FunctionExpressionProps extends Omit<ArrowFunctionProps, "expression"> {
  /** Makes it a generator. Its return type is then written as given. */
  generator?: boolean;
}

/** `function (parameters) { body }`. */
export function FunctionExpression(props: FunctionExpressionProps): Children {
  return () => {
    const { async, generator } = props;
    const head = `${async ? "async " : ""}function${generator ? "*" : ""} `;
    return braced(
      writeFunction(withoutDoc(props), head, {
        hasBody: true,
        returnsPromise: async && !generator,
        argumentOf: usePosition().argumentOf,
      }),
    );
  };
}
FunctionExpression.Parameters = ParametersPart;
FunctionExpression.TypeParameters = TypeParametersPart;
FunctionExpression.Body = BodyPart;

/** The props of `FunctionType`. */
export interface FunctionTypeProps extends CallSignatureProps {
  /** Wraps its return type in `Promise`. */
  async?: boolean;
  /** Its JSDoc. */
  doc?: Children;
  /** `.Parameters` and `.TypeParameters`. */
  children?: Children;
}

/** The type `(parameters) => returnType`. It returns `void` by default. */
export function FunctionType(props: FunctionTypeProps): Children {
  return () => {
    const style = {
      hasBody: false,
      returnsPromise: props.async,
      defaultReturnType: "void",
      returnSeparator: " => ",
    };
    const type = writeFunction(props, undefined, style);
    return usePosition().operandOf ? ["(", type, ")"] : type;
  };
}
FunctionType.Parameters = ParametersPart;
FunctionType.TypeParameters = TypeParametersPart;

/** `<T>(parameters): returnType` alone. The parameters are declared in the current scope. */
export function CallSignature(props: CallSignatureProps): Children {
  return writeSignature(props, { hasBody: true }).signature;
}
