import type { Children, ContextKey } from "@pewter-js/core";
import { providing } from "@pewter-js/core/language";

/**
 * A place where a reference is not simply evaluated: an annotation, one that pydantic will evaluate, the value of
 * a type alias, the type of a record's field (which pydantic evaluates if a model holds the record), text for people, or where only the name is wanted, as for a keyword argument.
 */
export type Position = "annotation" | "field" | "record" | "alias" | "text" | "name";

export const PositionContext: ContextKey<Position | undefined> = { default: undefined };

/** `children`, with their references in `position`. */
export function at(position: Position | undefined, children: Children): Children {
  return providing(PositionContext, position, children);
}
