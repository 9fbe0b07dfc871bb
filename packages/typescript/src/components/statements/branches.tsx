import { type Children, Indent, List, whenContent } from "@pewter-js/core";
import { writeValue } from "../expressions/js-value.js";
import { endOfLine, semicolon } from "../terminators.js";
import { body, head } from "./block-scope.js";
import { useStyle } from "../../style/format-options.js";
import { watchSeams } from "@pewter-js/core/language";

/** The props of `IfStatement` and `ElseIfClause`. */
export interface IfStatementProps {
  /** The condition, without its parentheses. */
  condition: Children;
  children?: Children;
}

/** `if (condition) { children }`. */
export function IfStatement(props: IfStatementProps): Children {
  return ["if ", head(() => props.condition), body(props)];
}

/** ` else if (condition) { children }`, to follow an `IfStatement`. */
export function ElseIfClause(props: IfStatementProps): Children {
  return [" else ", IfStatement(props)];
}

/** The props of a clause that is only a block. */
export interface ClauseProps {
  children?: Children;
}

/** ` else { children }`, to follow an `IfStatement`. */
export function ElseClause(props: ClauseProps): Children {
  return [" else ", body(props)];
}

/** The props of `SwitchStatement`. */
export interface SwitchStatementProps {
  /** What to switch on. */
  expression: Children;
  /** `CaseClause` elements. */
  children?: Children;
}

/** `switch (expression) { children }`. */
export function SwitchStatement(props: SwitchStatementProps): Children {
  return ["switch ", head(() => props.expression), body(props)];
}

/** The props of `CaseClause`. One of `expression`, `jsValue` and `default` says which case it is. */
export interface CaseClauseProps {
  /** What it matches, as code. */
  expression?: Children;
  /** What it matches, to write as `ValueExpression` does. */
  jsValue?: unknown;
  /** Makes it the `default` case. */
  default?: boolean;
  /** Puts its statements in a block. */
  block?: boolean;
  /** Ends it with `break`. */
  break?: boolean;
  children?: Children;
}

/** One case of a switch. */
export function CaseClause(props: CaseClauseProps): Children {
  const label = (): Children =>
    props.default ? "default" : ["case ", props.expression ?? writeValue(props.jsValue)];
  const statements = [() => watchSeams(props.children), () => props.break && "\nbreak;"];
  const content = (): Children => {
    if (!useStyle().isPrettier)
      return props.block ? [" ", body({ children: statements })] : <Indent children={statements} />;
    const lines = (
      <List children={[() => props.children, () => props.break && ["break", semicolon(useStyle())]]} />
    );
    return props.block ? (
      [" ", body({ children: lines })]
    ) : (
      <indent children={whenContent(lines, { before: "\n" })} />
    );
  };
  return [label, ":", content, useStyle().isPrettier && (props.block || props.break) ? undefined : endOfLine];
}
