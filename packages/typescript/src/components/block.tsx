import { Block, type Children, whenContent } from "@pewter-js/core";
import type { Style } from "../style/style.js";

const FIRST_LINE = <indent>{"\n"}</indent>;

/** What stands between the braces. If there is nothing, they touch, unless `staysOpen`. */
export function blockLines(
  content: Children,
  staysOpen = false,
  opener: Children = "{",
  empty = "{",
): Children {
  const affixes = { before: [opener, FIRST_LINE], after: "\n", otherwise: staysOpen ? `${empty}\n` : empty };
  return [whenContent(<indent children={content} />, affixes), "}"];
}

/** `{ content }`. In Prettier's style, an empty one is not broken at the end of a long line. */
export function block(content: Children, style: Style): Children {
  return style.isPrettier ? blockLines(content) : <Block children={content} />;
}
