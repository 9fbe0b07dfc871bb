import { type Children, whenContent } from "@pewter-js/core";
import { enterBlockScope } from "../../symbols/scopes.js";
import type { ParameterDescriptor } from "../functions/descriptors.js";
import { semicolon } from "../terminators.js";
import { body, head } from "./block-scope.js";
import { boundVariable } from "./try.js";
import { useStyle } from "../../style/format-options.js";

/** The props of `ForStatement`. */
export interface ForStatementProps {
  /** Runs first. A `VarDeclaration` here is local to the loop. */
  initializer?: Children;
  /** Is checked before each round. */
  condition?: Children;
  /** Runs after each round. */
  update?: Children;
  children?: Children;
}

/** `for (initializer; condition; update) { children }`. */
export function ForStatement(props: ForStatementProps): Children {
  enterBlockScope("loop");
  const before = useStyle().isPrettier ? <br /> : " ";
  const spaced = (clause: Children): Children => whenContent(clause, { before });
  return [
    "for ",
    head([() => props.initializer, ";", spaced(() => props.condition), ";", spaced(() => props.update)]),
    body(props, false),
  ];
}

/** The props of `ForInStatement`. */
export interface ForInStatementProps {
  /** The constant that takes each value. */
  variable: Pick<ParameterDescriptor, "name" | "refkey" | "nullish" | "metadata"> | string;
  /** What to go through. */
  expression: Children;
  children?: Children;
}

/** The props of `ForOfStatement`. */
export interface ForOfStatementProps extends ForInStatementProps {
  /** Await each item. */
  await?: boolean;
}

function forEach(keyword: Children, operator: string, props: ForInStatementProps): Children {
  enterBlockScope("loop");
  return [
    keyword,
    " (const ",
    () => boundVariable(props.variable),
    operator,
    () => props.expression,
    ") ",
    body(props),
  ];
}

/** `for (const variable of expression) { children }`. */
export function ForOfStatement(props: ForOfStatementProps): Children {
  return forEach(() => (props.await ? "for await" : "for"), " of ", props);
}

/** `for (const variable in expression) { children }`. */
export function ForInStatement(props: ForInStatementProps): Children {
  return forEach("for", " in ", props);
}

/** The props of `WhileStatement` and `DoWhileStatement`. */
export interface WhileStatementProps {
  /** The condition, without its parentheses. */
  condition: Children;
  children?: Children;
}

/** `while (condition) { children }`. */
export function WhileStatement(props: WhileStatementProps): Children {
  return ["while ", head(() => props.condition), body(props, false)];
}

/** `do { children } while (condition);`. */
export function DoWhileStatement(props: WhileStatementProps): Children {
  return ["do ", body(props, false), " while ", head(() => props.condition, ""), semicolon(useStyle())];
}
