import { type Children, createComponent, List, refuse, whenContent } from "@pewter-js/core";
import { createIntrinsic } from "@pewter-js/core/jsx-runtime";
import { indented } from "./lay-out.js";

/** Options of a writer's `list`. */
export interface ListOptions {
  /** All on one line, an item on each line, or (the default) on one line if that fits. */
  layout?: "inline" | "lines" | "fit";
  /** Goes between items. Defaults to a comma. */
  separator?: string;
  /** The separator also follows the last item, when each is on its own line. */
  trailing?: boolean;
}

const [line, softline, hardline] = ["br", "sbr", "hbr"].map((name) => createIntrinsic(name));

/** What goes between a list's brackets. Items that print nothing are left out. */
export function listOf(items: Iterable<Children>, options: ListOptions, unit: string | undefined): Children {
  const { layout = "fit", separator = ",", trailing } = options;
  if (typeof items === "string" || !(Symbol.iterator in Object(items)))
    refuse("The items of a list are not an array or another iterable.\nPut them in one.");
  const children = [...items];
  if (layout === "inline") return createComponent(List, { joiner: `${separator} `, children });
  if (layout !== "lines" && layout !== "fit")
    refuse(`${JSON.stringify(layout)} is not a layout of a list.\nUse "inline", "lines" or "fit".`);
  const ender = trailing ? createIntrinsic("ifBreak", { children: separator }) : undefined;
  const list = createComponent(List, { joiner: [separator, line], ender, children });
  // A hard line breaks the group, and with it the lines between the items.
  const edge = layout === "lines" ? hardline : softline;
  const inside = whenContent(indented(whenContent(list, { before: edge }), unit), { after: edge });
  return createIntrinsic("group", { children: inside });
}
