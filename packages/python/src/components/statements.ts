import { type Children, List, nameOf, whenContent } from "@pewter-js/core";
import { isGiven, joined, listProp, type Named, statement, watchSeams } from "@pewter-js/core/language";
import { Binding } from "../format/tokens.js";
import { declare } from "../symbols/declare.js";
import { operand } from "./expressions/operand.js";
import { pattern } from "./expressions/pattern.js";
import { suite } from "./layout.js";

/** What has statements in it. An empty block gets `pass`. */
export interface BlockProps {
  /** Its statements. */
  children?: Children;
}

/** A name that a statement binds. As in Python, it belongs to the function or module around it. */
export type Target = string | Named;

function bind(target: Target): Children {
  return nameOf(
    declare(typeof target === "string" ? { name: target } : target, "variable", {
      isTarget: true,
      ignoreNameConflict: typeof target === "string",
      ignoreNamePolicy: typeof target === "string",
    }),
  );
}

function block(header: () => Children, props: BlockProps): Children {
  return () => statement([header(), suite(() => watchSeams(props.children))]);
}

/** Puts each child on a line of its own. */
export function StatementList(props: BlockProps): Children {
  return statement(
    List({
      hardline: true,
      get children() {
        return props.children;
      },
    }),
  );
}

/** The props of `PythonBlock`. */
export interface PythonBlockProps extends BlockProps {
  /** What goes before the colon. */
  opener?: Children;
}

/** Any header, with a block below it. */
export function PythonBlock(props: PythonBlockProps): Children {
  return block(() => props.opener, props);
}

/** The props of `IfStatement`, `ElseIfClause` and `WhileStatement`. */
export interface ConditionProps extends BlockProps {
  /** What is tested. */
  condition: Children;
}

/** `if`. Its other clauses follow it. */
export function IfStatement(props: ConditionProps): Children {
  return block(() => ["if ", props.condition], props);
}

/** `elif`. */
export function ElseIfClause(props: ConditionProps): Children {
  return block(() => ["elif ", props.condition], props);
}

/** `else`, after an `if`, a loop or an `except`. */
export function ElseClause(props: BlockProps): Children {
  return block(() => "else", props);
}

/** `while`. */
export function WhileStatement(props: ConditionProps): Children {
  return block(() => ["while ", props.condition], props);
}

/** The props of `ForStatement`. */
export interface ForStatementProps extends BlockProps {
  /** What each item is bound to. A string is written as it is. */
  target: Target | Target[];
  /** What is iterated over. */
  iterable: Children;
  /** It is an `async for`. */
  async?: boolean;
}

/** `for`. */
export function ForStatement(props: ForStatementProps): Children {
  return block(() => {
    const { target } = props;
    const names = !Array.isArray(target)
      ? bind(target)
      : target.length === 1
        ? ["(", bind(target[0]), ",)"]
        : joined(target.map(bind));
    return [props.async && "async ", "for ", names, " in ", props.iterable];
  }, props);
}

/** `try`. Its other clauses follow it. */
export function TryStatement(props: BlockProps): Children {
  return block(() => "try", props);
}

/** The props of `ExceptClause`. */
export interface ExceptClauseProps extends BlockProps {
  /** The exceptions that it catches. */
  types: Children[];
  /** What the exception is bound to. */
  as?: Target;
}

/** `except`. */
export function ExceptClause(props: ExceptClauseProps): Children {
  return block(() => {
    const types = props.types.filter(isGiven);
    return [
      "except ",
      types.length === 1 ? types : ["(", joined(types), ")"],
      props.as && [" as ", bind(props.as)],
    ];
  }, props);
}

/** `finally`. */
export function FinallyClause(props: BlockProps): Children {
  return block(() => "finally", props);
}

/** The props of `WithStatement`. */
export interface WithStatementProps extends BlockProps {
  /** Each context manager, and what its value is bound to. */
  items: { value: Children; as?: Target }[];
  /** It is an `async with`. */
  async?: boolean;
}

/** `with`. With no items, it is its children alone. */
export function WithStatement(props: WithStatementProps): Children {
  return () => {
    const given = listProp(props.items, "items").filter(({ value }) => isGiven(value));
    if (given.length === 0) return statement(props.children);
    const items = (): Children =>
      joined(given.map((item) => [operand(item.value, Binding.lambda), item.as && [" as ", bind(item.as)]]));
    return block(() => [props.async && "async ", "with ", items()], props);
  };
}

/** The props of `MatchStatement`. */
export interface MatchStatementProps extends BlockProps {
  /** What is matched. */
  subject: Children;
}

/** `match`. Its children are `CaseClause`s. */
export function MatchStatement(props: MatchStatementProps): Children {
  return () =>
    statement([
      "match ",
      props.subject,
      suite(whenContent(() => props.children, { otherwise: CaseClause({}) })),
    ]);
}

/** The props of `CaseClause`. */
export interface CaseClauseProps extends BlockProps {
  /** Its pattern, which is `_` unless you give one. */
  pattern?: Children;
  /** What must also be true. */
  guard?: Children;
}

/** `case`. */
export function CaseClause(props: CaseClauseProps): Children {
  return block(() => {
    const { pattern: given, guard } = props;
    return ["case ", pattern(isGiven(given) ? given : "_"), isGiven(guard) && [" if ", guard]];
  }, props);
}
