import { type Children, nameOf } from "@pewter-js/core";
import { isAmbient } from "../../symbols/scopes.js";
import type { CallSignatureProps, OverloadDescriptor } from "../functions/descriptors.js";
import { BodyPart, ParametersPart, TypeParametersPart } from "../functions/parts.js";
import { writeFunction, writeOverloads } from "../functions/signature.js";
import { endOfDeclaration, semicolon } from "../terminators.js";
import { declareSymbol, type MergeableProps, modifiersOf } from "./declare.js";
import { useStyle } from "../../style/format-options.js";

/** The props of `FunctionDeclaration`. */
export interface FunctionDeclarationProps extends MergeableProps, CallSignatureProps {
  /** It is a JSX component, so its name is written as a class's is, and starts with a capital. */
  component?: boolean;
  /** Makes it async, and wraps its return type in `Promise`. */
  async?: boolean;
  /** Makes it a generator. Its return type is then written as given. */
  generator?: boolean;
  /** The signatures that callers see. They are written before the implementation. */
  overloads?: readonly OverloadDescriptor[];
}

/** A function. Its children are its body, and any of `.Parameters`, `.TypeParameters` and `.Body`. */
export function FunctionDeclaration(props: FunctionDeclarationProps): Children {
  return () => {
    const { async, generator } = props;
    const symbol = declareSymbol(props, "function", "value");
    const modifiers = modifiersOf(symbol, props);
    const style = { hasBody: !props.declare && !isAmbient(), returnsPromise: async && !generator };
    const bodiless = [`${modifiers}function `, nameOf(symbol)];
    const head = [`${modifiers}${async ? "async " : ""}function${generator ? "*" : ""} `, nameOf(symbol)];
    return [
      writeOverloads(props.overloads, bodiless, style),
      writeFunction(props, style.hasBody ? head : bodiless, style),
      style.hasBody ? endOfDeclaration(true) : semicolon(useStyle()),
    ];
  };
}
FunctionDeclaration.Parameters = ParametersPart;
FunctionDeclaration.TypeParameters = TypeParametersPart;
FunctionDeclaration.Body = BodyPart;
