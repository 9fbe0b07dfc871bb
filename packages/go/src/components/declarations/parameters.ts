import {
  type Children,
  isFragment,
  isRefkeyable,
  type Namekey,
  nameOf,
  type OutputScope,
  type OutputSpace,
  type Refkey,
  refuse,
} from "@pewter-js/core";
import {
  givenName,
  isGiven,
  joined,
  listed,
  listProp,
  type Named,
  optional,
  parenthesizedIf,
} from "@pewter-js/core/language";
import { declareLocal } from "../../symbols/declare.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { shapeOf } from "../../symbols/type-shapes.js";
import { depthChange, tokenize } from "../../text/tokens.js";
import { requiredType } from "../layout.js";

/** A parameter, or a named result. */
export interface FunctionParameterProps {
  /** Any text. In a list where others have names, one that has none is `_`. */
  name?: string | Namekey;
  /** Its type. */
  type: Children;
  /** It takes the remaining arguments. */
  variadic?: boolean;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
}

/** A type parameter. */
export interface TypeParameterProps extends Named {
  /** The default is `any`. */
  constraint?: Children;
}

/** The parameters and results of a function. */
export interface SignatureProps {
  /** Its parameters. */
  parameters?: FunctionParameterProps[];
  /** Its result, or an array of several. A descriptor is a named result. */
  returnType?: Children | (Children | FunctionParameterProps)[];
  /** @deprecated Use `returnType`. */
  returns?: Children | (Children | FunctionParameterProps)[];
}

/** Declares type parameters in `spaces` and `declared`, and gives their list in brackets. A receiver's have no constraints. */
export function typeParameterList(
  parameters: TypeParameterProps[] | undefined,
  spaces: OutputSpace[],
  place: "function" | "type" | "receiver",
  declared: GoSymbol[] = [],
): Children {
  if (!parameters?.length) return undefined;
  const items = parameters.map((each, i) => [
    nameOf((declared[i] = declareLocal(spaces, each, "type-parameter"))),
    place !== "receiver" && [" ", isGiven(each.constraint) ? each.constraint : "any"],
  ]);
  // `type A[P *T] …` would be an array whose length is a product.
  const { constraint } = parameters[0];
  const isAmbiguous =
    place === "type" &&
    items.length === 1 &&
    (typeof constraint === "string" ? /^[*(]/.test(constraint) : shapeOf(constraint).kind === "pointer");
  return ["[", joined(items), isAmbiguous ? ",]" : "]"];
}

function parameterList(
  parameters: readonly FunctionParameterProps[],
  scope: OutputScope,
  declared: GoSymbol[],
): Children[] {
  const hasNames = parameters.some(({ name }) => name !== undefined);
  return parameters.map(({ name, type, variadic, refkey }, i) => {
    const described = name === undefined ? `number ${i + 1}` : `"${givenName({ name })}"`;
    if (!isGiven(type)) refuse(`The parameter ${described} has no type.\nGive it \`type\`.`);
    if (variadic && i < parameters.length - 1)
      refuse(`The parameter ${described} is variadic, but not the last.\nPut it last.`);
    if (name === undefined) return [i > 0 && ", ", hasNames && "_ ", variadic && "...", type];
    const symbol = declareLocal(scope.spaces, { name, refkey }, "parameter");
    symbol.typeCode = variadic ? undefined : type;
    declared.push(symbol);
    return [
      i > 0 && ", ",
      nameOf(symbol),
      variadic ? " ..." : " ",
      requiredType(type, "parameter", symbol.originalName),
    ];
  });
}

const isDescriptor = (result: Children | FunctionParameterProps): result is FunctionParameterProps =>
  typeof result === "object" &&
  result !== null &&
  Object.getPrototypeOf(result) === Object.prototype &&
  "type" in result;

/** Whether text has a comma outside all brackets, as a list of results has. */
function isList(text: string): boolean {
  let depth = 0;
  return (
    text.includes(",") &&
    tokenize(text).some((token) => (depth += depthChange(token.text)) === 0 && token.text === ",")
  );
}

const isSeveral = (returns: SignatureProps["returnType"]): returns is (Children | FunctionParameterProps)[] =>
  Array.isArray(returns) && !isFragment(returns);

function results(returns: SignatureProps["returnType"], scope: OutputScope, declared: GoSymbol[]): Children {
  const items: (Children | FunctionParameterProps)[] = isSeveral(returns) ? returns : [returns];
  const given = items
    .filter(isGiven)
    .map((each): FunctionParameterProps => (isDescriptor(each) ? each : { type: each }));
  if (given.length === 0) return undefined;
  if (given.some(({ name }) => name !== undefined)) return [" (", parameterList(given, scope, declared), ")"];
  const types = given.length === 1 ? given[0].type : listed(given.map(({ type }) => type));
  if (typeof types === "string" || isRefkeyable(types)) return [" ", parenthesizedIf(isList, types)];
  return optional(() => parenthesizedIf(isList, types), { before: " " });
}

/** Declares parameters and results in `scope`, and adds them to `declared`. Their types belong to the scope around it. */
export function signature(props: SignatureProps, scope: OutputScope, declared: GoSymbol[] = []): Children {
  return [
    "(",
    parameterList(listProp(props.parameters, "parameters"), scope, declared),
    ")",
    results(props.returnType ?? props.returns, scope, declared),
  ];
}
