import { type Children, nameOf } from "@pewter-js/core";
import { enterBlockScope } from "../../symbols/scopes.js";
import { annotation } from "../declarations/variable.js";
import type { ParameterDescriptor } from "../functions/descriptors.js";
import { declareParameters } from "../functions/parameters.js";
import { body } from "./block-scope.js";
import type { ClauseProps } from "./branches.js";
import { useStyle } from "../../style/format-options.js";
import { block } from "../block.js";
import { endOfStatement } from "../terminators.js";
import { watchSeams } from "@pewter-js/core/language";

/** Declares the variable of a clause or loop in the current scope, and writes its name and type. */
export function boundVariable(given: ParameterDescriptor | string): Children {
  const [{ descriptor, symbol }] = declareParameters([given]);
  return [nameOf(symbol), annotation(symbol, descriptor)];
}

/** `try { children }`. */
export function TryStatement(props: ClauseProps): Children {
  return ["try ", body(props)];
}

/** The props of `CatchClause`. */
export interface CatchClauseProps extends ClauseProps {
  /** The variable that takes the error. */
  parameter?: ParameterDescriptor | string;
}

/** ` catch (parameter) { children }`, to follow a `TryStatement`. */
export function CatchClause(props: CatchClauseProps): Children {
  // The block may not declare the parameter's name again, so the two share a scope.
  enterBlockScope("catch clause");
  const parameter = (): Children =>
    props.parameter !== undefined && ["(", boundVariable(props.parameter), ") "];
  const style = useStyle();
  return [" catch ", parameter, block(() => watchSeams(props.children), style), endOfStatement(style)];
}

/** ` finally { children }`, to follow a `TryStatement` or `CatchClause`. */
export function FinallyClause(props: ClauseProps): Children {
  return [" finally ", body(props)];
}
