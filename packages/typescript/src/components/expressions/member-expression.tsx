import {
  type BasePartProps,
  capture,
  type Children,
  createAccessExpression,
  nameOf,
  type OutputSymbol,
  referenceTo,
} from "@pewter-js/core";
import { typescript } from "../../link/language.js";
import { accessKey, needsBrackets, quote } from "../../names/syntax.js";
import { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { bracketed } from "../separated.js";
import { argumentList } from "./calls.js";
import { StringLiteral } from "./template-literal.js";
import { withoutHolder } from "./js-value.js";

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
  /** Its name, as code. */
  children?: Children;
}

interface Part {
  props: MemberExpressionPartProps;
  symbol: OutputSymbol | undefined;
}

function isCallPart({ props }: Part): boolean {
  return props.args !== undefined;
}

function getBase({ props, symbol }: Part): Children {
  const key = props.refkey ?? symbol?.refkeys[0];
  return (
    props.children ??
    (key ? referenceTo(key, typescript) : symbol ? nameOf(symbol) : (props.id ?? props.index))
  );
}

function formatPart(part: Part, previous: Part, inCallChain: boolean): Children {
  const { props, symbol } = part;
  const { id, children, args, refkey } = props;
  const isOptional = Boolean(
    previous.props.nullish || (previous.symbol instanceof TSOutputSymbol && previous.symbol.nullish),
  );
  const [dot, beforeBracket] = isOptional ? ["?.", "?."] : [".", ""];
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
    inCallChain ? ["[", key, "]"] : bracketed("[", key, "]"),
  ];

  if (children !== undefined)
    return props.quoteId ? inBrackets(<StringLiteral children={children} />) : onOwnLine([dot, children]);
  if (isCallPart(part)) return [beforeBracket, argumentList(typeof args === "object" ? args : [])];
  if (symbol instanceof TSOutputSymbol && symbol.isPrivateMemberSymbol)
    return onOwnLine([dot, "#", nameOf(symbol)]);
  if (symbol) {
    return needsBrackets(symbol.canonicalName)
      ? inBrackets(nameOf(symbol, quote))
      : onOwnLine(nameOf(symbol, (name) => accessKey(name, isOptional)));
  }
  // Nothing declares it yet. If that is still so at the end, this reference is what gets reported.
  if (refkey) return [dot, "<unresolved symbol>", capture(referenceTo(refkey, typescript))];
  if (typeof id !== "string") return inBrackets(id ?? props.index);
  return props.quoteId || needsBrackets(id) ? inBrackets(quote(id)) : onOwnLine(dot + id);
}

const chain = createAccessExpression<MemberExpressionPartProps, Part>({
  createDescriptor: (props, symbol) => ({ props, symbol }),
  getBase,
  formatPart,
  isCallPart,
  canUseCallChains: (parts) => !parts.some(({ props }) => props.await),
  wrapPartResult(expression, { props }, _index, isLast) {
    if (!props.await) return expression;
    return isLast ? ["await ", expression] : ["(await ", expression, ")"];
  },
});

/** The props of `MemberExpression`. */
export interface MemberExpressionProps {
  /** `MemberExpression.Part` elements, and other member expressions. */
  children?: Children;
}

/** A chain of accesses and calls, such as `a.b?.["c-d"](e)`, broken over lines where it is too long. */
export function MemberExpression(props: MemberExpressionProps): Children {
  return withoutHolder(chain.Expression(props));
}

/** One access or call of a chain. */
MemberExpression.Part = chain.Part;
chain.registerOuterComponent(MemberExpression);
