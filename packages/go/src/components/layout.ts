// The pieces that declarations and statements are made of. Indentation, blank lines and columns are left to ../format.
import {
  afterLink,
  type Children,
  freshLine,
  isComponentCreator,
  isRefkeyable,
  refuse,
  whenContent,
} from "@pewter-js/core";
import { definedItems, joined, optional } from "@pewter-js/core/language";
import { TRANSPARENT } from "../symbols/type-shapes.js";

/** Makes what puts children on lines between brackets, or prints `empty` if they have no content. */
export function bracketing(open: string, close: string, empty: string): (children: Children) => Children {
  const affixes = { before: `${open}\n`, after: [freshLine, close], otherwise: empty };
  return (children) => whenContent(children, affixes);
}

/** A type that must print something. Without it, Go would read a field as embedded, and give a parameter the next one's type. */
export function requiredType(type: Children, kind: string, name: string): Children {
  // Nearly every type is one of these, which need no error to be kept ready.
  const isSure =
    typeof type === "string" ||
    isRefkeyable(type) ||
    (isComponentCreator(type) && TRANSPARENT.has(type.component));
  if (isSure) return type;
  const fail = (): Children => refuse(`The ${kind} "${name}" has no type: it prints nothing.\nGive it one.`);
  return optional(type, { otherwise: afterLink(fail) });
}

/** Those of `types` that are given, in brackets, or nothing. */
export function typeArguments(types: readonly Children[] = []): Children {
  const list = joined(definedItems(types, "typeArguments"));
  return list.length > 0 && ["[", list, "]"];
}
