import { type Children, isComponentCreator, isRefkeyable, type Refkey, toRefkey } from "@pewter-js/core";
import { at, type Position } from "../../symbols/position.js";
import type { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { GenericType } from "../types/generic-type.js";

/** The references that `content` shows to be only type arguments, as `Pet` is in `Base<Pet>`. */
function typeArgumentsIn(content: Children): Refkey[] {
  const [outer, inner]: Refkey[][] = [[], []];
  let depth = 0;
  function visit(child: Children): void {
    const key: unknown = isComponentCreator(child) ? child.props?.refkey : child;
    if (Array.isArray(child)) child.forEach(visit);
    else if (typeof child === "string") depth += child.split("<").length - child.split(/(?<!=)>/).length;
    else if (isRefkeyable(key)) (depth > 0 ? inner : outer).push(toRefkey(key));
  }
  visit(content);
  return inner.filter((key) => !outer.includes(key));
}

/** What `content` starts with: a refkey, or a name in plain text, as `Map` is in `Map<K, V>`. */
function leadOf(content: Children): Refkey | string | undefined {
  if (Array.isArray(content)) return leadOf(content[0]);
  if (isComponentCreator(content, GenericType)) return leadOf(content.props.target);
  if (isRefkeyable(content)) return toRefkey(content);
  return typeof content === "string" ? /^\s*(?:globalThis\.)?(\w+)\s*(?:<|$)/.exec(content)?.[1] : undefined;
}

/** `written`, whose references are recorded as what `symbol` extends or implements. `given` is the prop that it was made of. */
export function heritage(
  symbol: TSOutputSymbol,
  relation: "bases" | "contracts",
  position: Position,
  given: Children,
  written: Children,
): Children {
  const record = (symbol.heritage ??= { bases: [], contracts: [], typeArguments: new Set() });
  if (relation === "bases") record.lead = leadOf(given);
  for (const key of typeArgumentsIn(given)) record.typeArguments.add(key);
  return at({ ...position, heritage: record[relation] }, written);
}
