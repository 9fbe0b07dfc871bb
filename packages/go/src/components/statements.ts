import {
  type Children,
  freshLine,
  List,
  nameOf,
  type OutputScope,
  provideContext,
  refuse,
  ScopeContext,
} from "@pewter-js/core";
import {
  endOfLine,
  isGiven,
  joined,
  listed,
  type Named,
  optional,
  providing,
  statement,
  within,
} from "@pewter-js/core/language";
import { HeaderContext } from "../symbols/contexts.js";
import { declareLocal, useGoScope } from "../symbols/declare.js";
import { openScope } from "./declarations/functions.js";
import { inItems, statementsOf } from "./statement-breaks.js";
import { silenceUnused } from "./unused.js";

/** What has statements. */
export interface BodyProps {
  /** The statements. */
  children?: Children;
}

/** Puts each child on its own line. */
export function StatementList(props: BodyProps): Children {
  return () => statement(inItems(List({ children: props.children, joiner: freshLine })));
}

const header = (code: Children): Children => isGiven(code) && providing(HeaderContext, true, code);

/** A statement with a block, whose variables are its own. To be called in a thunk. */
function compound(
  head: Children,
  props: BodyProps,
  scope = openScope(useGoScope()),
  first?: Children,
): Children {
  return [freshLine, head, " {", first, "\n", within(scope, statementsOf(props)), freshLine, "}", endOfLine];
}

/** Gives the rest of the running thunk a scope of its own, if its `init` may declare something. */
function enterHeader(init: Children, around = useGoScope()): OutputScope {
  const scope = isGiven(init) && typeof init !== "string" ? openScope(around) : around;
  provideContext(ScopeContext, scope);
  return scope;
}

const initial = (init: Children): Children => header(optional(init, { after: "; " }));

/** For each block, the scope of the header of its latest `if`. That reaches to the last `else`. */
const latestIf = new WeakMap<OutputScope, OutputScope>();

function conditional(keyword: string, props: IfStatementProps, block: OutputScope, around = block): Children {
  const { init } = props;
  latestIf.set(block, enterHeader(init, around));
  return compound([keyword, initial(init), header(props.condition)], props);
}

/** The props of `IfStatement` and `ElseIfClause`. */
export interface IfStatementProps extends BodyProps {
  /** A simple statement that runs first: text such as `err := f()`, or a `VarDeclaration`. */
  init?: Children;
  /** The condition. */
  condition: Children;
}

/** An `if`. Its `ElseIfClause` and `ElseClause` come after it. */
export function IfStatement(props: IfStatementProps): Children {
  return () => conditional("if ", props, useGoScope());
}

/** An `else if`, after an `IfStatement`. */
export function ElseIfClause(props: IfStatementProps): Children {
  return () => conditional("else if ", props, useGoScope(), latestIf.get(useGoScope()));
}

/** An `else`, after an `IfStatement`. */
export function ElseClause(props: BodyProps): Children {
  return () => compound("else", props, openScope(latestIf.get(useGoScope()) ?? useGoScope()));
}

/** The props of `ForStatement`. With none, it loops for ever. */
export interface ForStatementProps extends BodyProps {
  /** A simple statement that runs first. */
  init?: Children;
  /** It goes on while this holds. */
  condition?: Children;
  /** A simple statement that runs after each pass. */
  post?: Children;
  /** What it goes through, in place of the three above. */
  range?: Children;
  /** The variable for the index or key, or for what a channel gives. */
  index?: Named | string;
  /** The variable for the element. */
  value?: Named | string;
}

function variable(named: Named | string | undefined, scope: OutputScope): [name: Children, use: Children] {
  if (named === undefined || named === "_") return [undefined, undefined];
  const symbol = declareLocal(scope.spaces, typeof named === "string" ? { name: named } : named, "local");
  return [nameOf(symbol), silenceUnused(symbol)];
}

/** A `for`, with a condition, three clauses or a `range`. */
export function ForStatement(props: ForStatementProps): Children {
  return () => {
    const { init, condition, post, range } = props;
    const hasClauses = isGiven(init) || isGiven(post);
    if (isGiven(range) ? hasClauses || isGiven(condition) : props.index || props.value)
      refuse(
        "A <ForStatement> mixes two forms.\nGive it `range` with `index` and `value`, or `init`, `condition` and `post`.",
      );
    enterHeader(init);
    if (hasClauses)
      return compound(["for ", header([init, "; ", condition, ";", isGiven(post) && [" ", post]])], props);
    if (!isGiven(range)) return compound(joined(["for", header(condition)], " "), props);
    const scope = openScope(useGoScope());
    const [index, useIndex] = variable(props.index, scope);
    const [value, useValue] = variable(props.value, scope);
    const names = value ? [index ?? "_", ", ", value, " := "] : index && [index, " := "];
    return compound(["for ", names, "range ", header(range)], props, scope, [useIndex, useValue]);
  };
}

/** The props of `SwitchStatement`. */
export interface SwitchStatementProps {
  /** A simple statement that runs first. */
  init?: Children;
  /** What the cases are compared with, or `v := x.(type)`. Without it, they are conditions. */
  expression?: Children;
  /** Its `CaseClause`s. */
  children?: Children;
}

/** A `switch`. */
export function SwitchStatement(props: SwitchStatementProps): Children {
  return () => {
    const { init, expression } = props;
    enterHeader(init);
    return compound(joined(["switch", isGiven(init) && [header(init), ";"], header(expression)], " "), props);
  };
}

/** The props of `CaseClause`. */
export interface CaseClauseProps extends BodyProps {
  /** What it matches, as code. */
  expression?: Children;
  /** What it matches, if there are several. */
  expressions?: Children[];
  /** It is the `default` clause. */
  default?: boolean;
}

/** A clause of a `SwitchStatement`. */
export function CaseClause(props: CaseClauseProps): Children {
  return () => {
    const matches = listed([props.expression, ...(props.expressions ?? [])]);
    if (matches.length > 0 === Boolean(props.default))
      refuse(
        "A <CaseClause> must either match something or be the default.\nGive it one of `expression` and `default`.",
      );
    const scope = openScope(useGoScope());
    return statement([
      props.default ? "default" : ["case ", matches],
      ":\n",
      within(scope, statementsOf(props)),
    ]);
  };
}

/** The props of `DeferStatement`. */
export interface DeferStatementProps extends BodyProps {
  /** The call. Without it, the children run in a function of their own. */
  call?: Children;
}

/** A `defer`. */
export function DeferStatement(props: DeferStatementProps): Children {
  return () => {
    if (isGiven(props.call)) return statement(["defer ", props.call]);
    provideContext(ScopeContext, openScope(useGoScope()));
    return statement(["defer func() {\n", statementsOf(props), freshLine, "}()"]);
  };
}
