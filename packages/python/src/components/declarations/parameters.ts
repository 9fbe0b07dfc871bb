import { type Children, nameOf, refkey, refuse } from "@pewter-js/core";
import { givenName, isGiven, joined, listProp, type Named, useIdiomatic } from "@pewter-js/core/language";
import { declare } from "../../symbols/declare.js";
import type { FunctionScope } from "../../symbols/scopes.js";
import { annotation } from "../expressions/types.js";
import { valueOf } from "../expressions/values.js";

/** A parameter. */
export interface ParameterDescriptor extends Named {
  /** Its annotation. */
  type?: Children;
  /** Its default, as code. */
  default?: Children;
  /** Its default, as a JavaScript value. */
  jsValue?: unknown;
  /** Its entry under `Args`. */
  doc?: Children;
  /** It collects the other positional arguments, or the other keyword arguments. */
  rest?: "args" | "kwargs";
}

/** The parameters of a function. */
export interface ParameterProps {
  /** Each is a descriptor, a name (which may start with `*` or `**`), `"/"` after the positional-only ones, or `"*"` before the keyword-only ones. */
  parameters?: (ParameterDescriptor | string)[];
  /** It also takes `*args`. */
  args?: boolean;
  /** It also takes `**kwargs`. */
  kwargs?: boolean;
}

type Item = ParameterDescriptor | "*" | "/";

const hasDefault = (parameter: ParameterDescriptor): boolean =>
  isGiven(parameter.default) || parameter.jsValue !== undefined;

const hasRefkey = ({ name, refkey }: ParameterDescriptor): boolean =>
  refkey !== undefined || typeof name !== "string";

/** Whether an earlier parameter that has a refkey would take the name of `rest`. */
const isOutranked = (rest: ParameterDescriptor, earlier: Item[]): boolean =>
  earlier.some((item) => typeof item === "object" && hasRefkey(item) && givenName(item) === givenName(rest));

function itemOf(given: ParameterDescriptor | string): Item {
  if (given === "*" || given === "/" || typeof given !== "string") return given;
  if (!/^\*\*?\w+$/.test(given)) return { name: given };
  return { name: given.replaceAll("*", ""), rest: given[1] === "*" ? "kwargs" : "args" };
}

function itemsOf({ parameters, args, kwargs }: ParameterProps): Item[] {
  const items = listProp(parameters, "parameters").map(itemOf);
  if (args)
    items.splice(items.includes("*") ? items.indexOf("*") : items.length, 1, { name: "args", rest: "args" });
  if (kwargs) items.push({ name: "kwargs", rest: "kwargs" });
  if (!items.includes("*")) return items;
  // A marker with nothing on its side is an error, and says nothing.
  return items.filter((item, i) => {
    const next = items[i + 1];
    return (
      item !== "*" ||
      (typeof next === "object" &&
        !next.rest &&
        !items.some((other) => typeof other === "object" && other.rest === "args"))
    );
  });
}

function checkOrder(items: Item[]): void {
  let optional: ParameterDescriptor | undefined;
  let isKeywordOnly = false;
  items.forEach((item, i) => {
    if (item === "/" && isKeywordOnly)
      refuse('"/" comes after the keyword-only parameters.\nPut it before them.');
    if (typeof item === "string") return void (isKeywordOnly ||= item === "*");
    if (item.rest && (hasDefault(item) || (item.rest === "kwargs" ? i < items.length - 1 : isKeywordOnly)))
      refuse(
        `The parameter "${givenName(item)}" cannot collect the rest there.\nHave one of each kind, with no default, and "kwargs" last.`,
      );
    if (item.rest) isKeywordOnly = true;
    else if (hasDefault(item)) optional = item;
    else if (optional && !isKeywordOnly)
      refuse(
        `The required parameter "${givenName(item)}" follows "${givenName(optional)}", which has a default.\nPut it first, or put "*" before it.`,
      );
  });
}

/** Declares parameters in `scope`. Their types and defaults belong to the scope around it. */
export function declareParameters(
  props: ParameterProps,
  scope: FunctionScope,
  receiver: string | undefined,
): { list: Children; docs: Children[]; isAnnotated: boolean } {
  const items = itemsOf(props);
  if (items[0] === "/" && !receiver) items.shift();
  checkOrder(items);
  const self =
    receiver === undefined
      ? undefined
      : declare(
          { name: receiver, refkey: refkey() },
          "parameter",
          { ignoreNamePolicy: true, isImplicit: true },
          scope,
        );
  scope.receiver = self;
  const isIdiomatic = useIdiomatic();
  if (self && isIdiomatic) scope.fixed.push(self);
  const docs: Children[] = [];
  const list = items.map((item, i) => {
    if (typeof item === "string") return item;
    const symbol = declare(item, "parameter", item.rest && { isImplicit: true }, scope);
    // Only text can reach it, so a parameter of that name gives way. One with no refkey does so only under `idiomatic`.
    if (item.rest && !hasRefkey(item) && (isIdiomatic || isOutranked(item, items.slice(0, i))))
      scope.fixed.push(symbol);
    const name = [item.rest && (item.rest === "args" ? "*" : "**"), nameOf(symbol)];
    if (isGiven(item.doc)) docs.push([name, ": ", item.doc]);
    const isTyped = isGiven(item.type);
    const value = hasDefault(item) && [
      isTyped ? " = " : "=",
      isGiven(item.default) ? item.default : valueOf(item.jsValue),
    ];
    return [name, isTyped && [": ", annotation(item.type)], value];
  });
  return {
    list: joined([self && nameOf(self), ...list]),
    docs,
    isAnnotated: items.some((item) => typeof item === "object" && isGiven(item.type)),
  };
}
