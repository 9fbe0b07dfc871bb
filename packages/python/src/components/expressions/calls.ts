import {
  afterLink,
  capture,
  type Children,
  childrenArray,
  isComponentCreator,
  type Refkey,
  refuse,
} from "@pewter-js/core";
import { isGiven, listed, listProp, optional } from "@pewter-js/core/language";
import { Binding, OPERATORS } from "../../format/tokens.js";
import { isIdentifier } from "../../names/legal-name.js";
import { at } from "../../symbols/position.js";
import { stringLiteral } from "../../text/literals.js";
import { operand } from "./operand.js";

/** The arguments of a call. */
export interface ArgumentProps {
  /** The positional arguments. */
  args?: Children[];
  /** The keyword arguments. The refkey of a parameter or field stands for its final name. */
  kwargs?: Record<string, Children> | [name: string | Refkey, value: Children][];
}

/** `(a, b=c)`. A keyword that is no identifier is passed in a dictionary. */
export function argumentList({ args = [], kwargs = [] }: ArgumentProps): Children {
  const keywords = (Array.isArray(kwargs) ? listProp(kwargs, "kwargs") : Object.entries(kwargs)).map(
    ([name, given]): Children => {
      if (!isGiven(given)) return undefined;
      const value = operand(given, Binding.lambda);
      const isKeyword = typeof name !== "string" || isIdentifier(name);
      const before = isKeyword ? [at("name", name), "="] : `**{${stringLiteral(name)}: `;
      const after = isKeyword ? undefined : "}";
      return optional(value, { before, after });
    },
  );
  return ["(", listed([...args, ...keywords]), ")"];
}

/** The props of `FunctionCallExpression` and `ClassInstantiation`. */
export interface FunctionCallExpressionProps extends ArgumentProps {
  /** What is called. */
  target: Children;
}

/** A call. */
export function FunctionCallExpression(props: FunctionCallExpressionProps): Children {
  return () => [operand(props.target, Binding.atom), argumentList(props)];
}

/** A call of a class. */
export function ClassInstantiation(props: FunctionCallExpressionProps): Children {
  return FunctionCallExpression(props);
}

/** The props of `MemberExpression.Part`. */
export interface MemberExpressionPartProps {
  /** An attribute's name, or an index. */
  id?: string | number;
  /** The symbol to start from, or a member to go on to. */
  refkey?: Refkey;
  /** An expression to index with. */
  key?: Children;
  /** Several, as in `grid[x, y]`. */
  keys?: Children[];
  /** A slice to take. */
  slice?: { start?: Children; stop?: Children; step?: Children };
  /** Calls what comes before, with these arguments or with none. */
  args?: Children[] | boolean;
  /** The expression to start from. */
  children?: Children;
}

function Part(_props: MemberExpressionPartProps): Children {
  return refuse("<MemberExpression.Part> is outside a <MemberExpression>.\nMake it a direct child of one.");
}

const SIMPLE_BOUND = /^(?:[-+~]*(?:[\p{XID_Continue}]+|[\d.]+|"[^"]*"))?$/u;

/** Ruff puts spaces around the colons, unless every bound is a name or a literal. */
function sliceOf({ start, stop, step }: NonNullable<MemberExpressionPartProps["slice"]>): Children {
  const bounds = [start, stop, step].map((bound) => capture(bound));
  const spaced = afterLink(() => {
    const texts = bounds.map((bound) => bound.text());
    const space = texts.every((text) => SIMPLE_BOUND.test(text)) ? "" : " ";
    const [first, second, third] = texts;
    return `${first && first + space}:${second && space + second}${third && `${second && space}:${space}${third}`}`;
  });
  return [bounds, spaced];
}

function stepOf({ id, refkey, key, keys, slice, args }: MemberExpressionPartProps): Children {
  if (typeof id === "string" && !isIdentifier(id))
    refuse(
      `${JSON.stringify(id)} cannot follow a dot in Python.\nGive the member's \`refkey\`, or use \`key\` or getattr.`,
    );
  const index = slice ? sliceOf(slice) : keys ? listed(keys) : typeof id === "number" ? id : key;
  const name = refkey ? at("name", refkey) : typeof id === "string" && id;
  return [
    name && [".", name],
    isGiven(index) && ["[", index, "]"],
    args && argumentList({ args: args === true ? [] : args }),
  ];
}

/** The props of `MemberExpression`. */
export interface MemberExpressionProps {
  /** Its parts. */
  children: Children;
}

/** A chain of attributes, indexes and calls. */
export function MemberExpression(props: MemberExpressionProps): Children {
  return () => {
    const parts = childrenArray(() => props.children).flatMap((child): MemberExpressionPartProps[] => {
      if (isComponentCreator(child, Part)) return [child.props];
      if (typeof child === "string" && child.trim() === "") return [];
      return refuse(
        "A <MemberExpression> holds something that is no part.\nWrap it in <MemberExpression.Part>.",
      );
    });
    return parts.map((part, i) =>
      i > 0
        ? stepOf(part)
        : [
            operand(part.refkey ?? part.id ?? part.children, parts.length > 1 ? Binding.atom : 0),
            stepOf({ ...part, id: undefined, refkey: undefined }),
          ],
    );
  };
}
/** One step of the chain. */
MemberExpression.Part = Part;

/** The props of `BinaryExpression`. */
export interface BinaryExpressionProps {
  /** Such as `+`, `and` or `not in`. */
  operator: string;
  /** What is before it. */
  left: Children;
  /** What is after it. */
  right: Children;
}

/** An operation, with parentheses around an operand that needs them. */
export function BinaryExpression(props: BinaryExpressionProps): Children {
  return () => {
    const { operator } = props;
    const level = OPERATORS.get(operator) ?? Binding.conditional;
    if (level === Binding.conditional)
      refuse(`"${operator}" is no binary operator of Python.\nUse one such as +, ==, and, or not in.`);
    // Comparisons would chain, and a power groups from the right.
    const left = level === Binding.comparison || level === Binding.power ? level + 1 : level;
    return [
      operand(props.left, left),
      ` ${operator} `,
      operand(props.right, level === Binding.power ? Binding.unary : level + 1),
    ];
  };
}
