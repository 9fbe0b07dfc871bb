import {
  type BasePartProps,
  capture,
  type Children,
  type ContextKey,
  createAccessExpression,
  emitDiagnostic,
  enclose,
  isComponentCreator,
  nameOf,
  type OutputSymbol,
  provideContext,
  referenceTo,
  useContext,
} from "@pewter-js/core";
import { isMember } from "../../grammar/member-or-index.js";
import { typescript } from "../../link/language.js";
import { accessKey, needsBrackets, quote } from "../../names/syntax.js";
import { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { bracketed } from "../separated.js";
import { argumentList } from "./calls.js";
import { StringLiteral } from "./template-literal.js";
import { withoutHolder } from "./js-value.js";
import { awaited, isStatementPosition, operand, startsWithText, whole } from "./operand.js";
import { useStyle } from "../../style/format-options.js";
import { withQuotes } from "../../style/style.js";
import { usePosition } from "../../symbols/position.js";
import { prettierChain } from "../prettier/chains.js";

/** The props of `MemberExpression.Part`. One of `id`, `index`, `refkey`, `symbol`, `args` and children says what it is. */
export interface MemberExpressionPartProps extends BasePartProps {
  /** A name, which is put in brackets where it must be, or an index. */
  id?: string | number;
  /** An index. */
  index?: Children;
  /** Makes it a call with these arguments. `true` means none. */
  args?: readonly Children[] | boolean;
  /** Puts the name in quotes and brackets. */
  quoteId?: boolean;
  /** Await the expression up to here. */
  await?: boolean;
  /** Its value may be null or undefined, so the next part uses `?.`. */
  nullish?: boolean;
  /** Its name, as code. After the first part, an expression such as `i + 1` is an index. */
  children?: Children;
}

interface Part {
  props: MemberExpressionPartProps;
  symbol: OutputSymbol | undefined;
  /** The part before it, in Prettier's style, where the last part writes them all. */
  previous?: Part;
  /** Another part follows it. */
  isContinued?: boolean;
}

/** `args={false}` says that a part with a name is no call. */
function isCallPart({ props }: Part): boolean {
  const { args, id, index, refkey, symbol } = props;
  return args !== undefined && (args !== false || (id ?? index ?? refkey ?? symbol) === undefined);
}

function problemOf(part: Part, isFirst: boolean): string | undefined {
  const { id, index, refkey, symbol, children, quoteId } = part.props;
  // An id may repeat the name of the symbol.
  const isRepeat =
    id !== undefined &&
    (refkey ?? symbol) !== undefined &&
    (!part.symbol || [part.symbol.originalName, part.symbol.canonicalName].includes(String(id)));
  const props = {
    id: isRepeat ? undefined : id,
    index,
    [refkey ? "refkey" : "symbol"]: refkey ?? symbol,
    args: isCallPart(part) || undefined,
    children,
  };
  const given = Object.keys(props).filter((name) => Reflect.get(props, name) !== undefined);
  if (given.length > 1) return `has both \`${given[0]}\` and \`${given[1]}\`.\nGive each a part of its own.`;
  if (given.length === 0) return "is empty.\nGive it `id`, `index`, `refkey`, `args` or children.";
  if (quoteId && /^(?:index|args)$/.test(given[0]))
    return `has both \`quoteId\` and \`${given[0]}\`.\nTake \`quoteId\` off.`;
  return isFirst && given[0] === "args"
    ? "is a call, but nothing is before it.\nPut what is called in a part before it."
    : undefined;
}

function describePart(
  props: MemberExpressionPartProps,
  symbol: OutputSymbol | undefined,
  isFirst: boolean,
): Part {
  const part = { props, symbol };
  const problem = problemOf(part, isFirst);
  if (problem) emitDiagnostic({ severity: "error", message: `A <MemberExpression.Part> ${problem}` });
  return part;
}

function reportStrayChild(child: Children): void {
  if (
    typeof child === "string"
      ? child.trim() === ""
      : child === null || child === undefined || typeof child === "boolean"
  )
    return;
  const what = isComponentCreator(child)
    ? `<${child.component.name}>`
    : typeof child === "string"
      ? JSON.stringify(child)
      : "a child";
  emitDiagnostic({
    severity: "error",
    message: `<MemberExpression> has ${what} among its parts, which would be left out.\nPut it in a <MemberExpression.Part>, or make parts with \`.map\`.`,
  });
}

const StartsStatement: ContextKey<boolean> = { default: false };

const IsAssigned: ContextKey<boolean> = { default: false };

function getBase(part: Part): Children {
  const { props, symbol } = part;
  const key = props.refkey ?? symbol?.refkeys[0];
  const code = props.children ?? (key || symbol ? undefined : (props.id ?? props.index));
  if (typeof code === "string" && code === props.id && !code.includes(" ")) return code;
  if (code !== undefined)
    return () =>
      operand(
        code,
        props.await ? "awaited head" : part.isContinued ? "continued head" : "head",
        useContext(StartsStatement),
      );
  return key ? referenceTo(key, typescript) : symbol && nameOf(symbol);
}

function formatPart(part: Part, previous: Part, inCallChain: boolean): Children {
  const { props, symbol } = part;
  const { id, children, args, refkey } = props;
  const isOptional = Boolean(
    previous.props.nullish || (previous.symbol instanceof TSOutputSymbol && previous.symbol.nullish),
  );
  const [dot, beforeBracket] = isOptional ? ["?.", "?."] : [".", ""];
  const style = useStyle();
  const onOwnLine = (access: Children): Children =>
    inCallChain ? (
      access
    ) : (
      <group>
        <indent>
          <sbr />
          {access}
        </indent>
      </group>
    );
  const inBrackets = (key: Children): Children => [
    beforeBracket,
    inCallChain && (!style.isPrettier || typeof key === "number")
      ? ["[", key, "]"]
      : bracketed("[", key, "]"),
  ];

  if (children !== undefined) {
    if (props.quoteId) return inBrackets(<StringLiteral children={children} />);
    const isTyped = startsWithText(children);
    return onOwnLine(
      enclose(children, (passage) => (isMember(passage, isTyped) ? [dot, ""] : [`${beforeBracket}[`, "]"])),
    );
  }
  if (isCallPart(part)) return [beforeBracket, argumentList(typeof args === "object" ? args : [])];
  if (symbol instanceof TSOutputSymbol && symbol.isPrivateMemberSymbol)
    return onOwnLine([dot, "#", nameOf(symbol)]);
  if (symbol) {
    return needsBrackets(symbol.canonicalName)
      ? inBrackets(nameOf(symbol, withQuotes(style, quote)))
      : onOwnLine(nameOf(symbol, (name) => style.requote(accessKey(name, isOptional))));
  }
  // Nothing declares it yet. If that is still so at the end, this reference is what gets reported.
  if (refkey) return [dot, "<unresolved symbol>", capture(referenceTo(refkey, typescript))];
  if (typeof id !== "string") return inBrackets(id ?? props.index);
  return props.quoteId || needsBrackets(id) ? inBrackets(style.requote(quote(id))) : onOwnLine(dot + id);
}

function awaitedPart(expression: Children, isLast: boolean): Children {
  return isLast
    ? awaited(expression)
    : operand(["(await ", expression, ")"], "continued head", useContext(StartsStatement));
}

/** The chain up to `last`. What is awaited before that is its head. */
function inPrettierStyle(last: Part, isWhole: boolean): Children {
  const links: Children[] = [];
  let first = last;
  for (; first.previous && (first === last || !first.props.await); first = first.previous)
    links.unshift(formatPart(first, first.previous, true));
  const head = first !== last && first.props.await ? inPrettierStyle(first, false) : getBase(first);
  const isPlain = isWhole && !last.props.await;
  const expression = prettierChain(
    head,
    links,
    isPlain && !!useContext(StartsStatement),
    isPlain && !!useContext(IsAssigned),
  );
  return last.props.await ? awaitedPart(expression, isWhole) : expression;
}

const chain = createAccessExpression<MemberExpressionPartProps, Part>({
  createDescriptor: describePart,
  onStrayChild: reportStrayChild,
  getBase,
  formatPart(part, previous, inCallChain) {
    previous.isContinued = true;
    if (!useStyle().isPrettier) return formatPart(part, previous, inCallChain);
    part.previous = previous;
  },
  isCallPart,
  canUseCallChains: (parts) => !useStyle().isPrettier && !parts.some(({ props }) => props.await),
  wrapPartResult(expression, part, _index, isLast) {
    if (isLast && useStyle().isPrettier) return inPrettierStyle(part, true);
    return part.props.await ? awaitedPart(expression, isLast) : expression;
  },
});

const isVariable = (holder: unknown): boolean => holder instanceof TSOutputSymbol && !holder.isMemberSymbol;

/** The props of `MemberExpression`. */
export interface MemberExpressionProps {
  /** `MemberExpression.Part` elements, and other member expressions. */
  children?: Children;
}

/** A chain of accesses and calls, such as `a.b?.["c-d"](e)`, broken over lines where it is too long. */
export function MemberExpression(props: MemberExpressionProps): Children {
  const isStatement = isStatementPosition();
  if (isStatement !== useContext(StartsStatement)) provideContext(StartsStatement, isStatement);
  if (useStyle().isPrettier) provideContext(IsAssigned, isVariable(usePosition().holder));
  return whole(withoutHolder(chain.Expression(props)), isStatement);
}

/** One access or call of a chain. */
MemberExpression.Part = chain.Part;
chain.registerOuterComponent(MemberExpression);
