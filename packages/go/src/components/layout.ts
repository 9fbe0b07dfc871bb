// The pieces that declarations and statements are made of. Indentation, blank lines and columns are left to ../format.
import { type Children, freshLine, whenContent } from "@pewter-js/core";

/** Makes what puts children on lines between brackets, or prints `empty` if they have no content. */
export function bracketing(open: string, close: string, empty: string): (children: Children) => Children {
  const affixes = { before: `${open}\n`, after: [freshLine, close], otherwise: empty };
  return (children) => whenContent(children, affixes);
}
