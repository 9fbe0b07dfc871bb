import { type Children, isComponentCreator, isRefkeyable, type Refkey, toRefkey } from "@pewter-js/core";
import { isGiven } from "@pewter-js/core/language";
import { ClassInstantiation, FunctionCallExpression } from "./calls.js";
import { GenericType, TypeReference } from "./types.js";

/** What an expression names first, as `Page` in `Page[str]` or `lru_cache` in `lru_cache(8)`. */
export function leadingKey(code: Children): Refkey | undefined {
  if (isRefkeyable(code)) return toRefkey(code);
  if (Array.isArray(code)) return leadingKey(code.find(isGiven));
  if (isComponentCreator(code, GenericType)) return leadingKey(code.props.target);
  if (isComponentCreator(code, TypeReference)) return leadingKey(code.props.refkey ?? code.props.name);
  if (isComponentCreator(code, FunctionCallExpression) || isComponentCreator(code, ClassInstantiation))
    return leadingKey(code.props.target);
  return undefined;
}

/** Whether an expression starts with one of `keys`. */
export function startsWithAny(code: Children, keys: readonly Children[]): boolean {
  const key = leadingKey(code);
  return key !== undefined && keys.some((each) => leadingKey(each) === key);
}
