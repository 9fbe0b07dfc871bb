// How arrays and concise objects are laid out, in each style.
import { afterLink, capture, type Children, join, transformText, whenContent } from "@pewter-js/core";
import { parse } from "jsonc-parser";
import type { Style } from "./format-options.js";

const SOFT_LINE = <sbr />;
export const COMMA_LINE = [",", <br />];
const COMMA_SOFT_LINE = [",", SOFT_LINE];

/** `content` between brackets: on one line if it fits, or else indented. */
function bracketed(open: string, content: Children, close: string, edge = SOFT_LINE): Children[] {
  const inside = [<indent>{[edge, content]}</indent>, edge];
  return [open, <group>{inside}</group>, close];
}

const broken = (list: Children): Children[] => bracketed("[", [list, <breakParent />], "]");

/** Prettier fills lines with numbers, and gives each row of a table its own. */
function prettierArray(list: Children, text: string, style: Style): Children[] {
  if (text.trim() === "") return ["[]"];
  if (style === "expanded" || text.includes("\n")) return broken(list);
  if (/^[-+\d.e, ]+$/.test(text)) {
    const numbers = join(text.split(/, */), { joiner: COMMA_LINE });
    return bracketed("[", <fill children={numbers} />, "]");
  }
  const rows: unknown[] = /^[[{]/.test(text) ? parse(`[${text}]`) : [];
  const isRow = (row: unknown): boolean =>
    typeof row === "object" &&
    Object.keys(row ?? {}).length > 1 &&
    Array.isArray(row) === Array.isArray(rows[0]);
  return rows.length > 1 && rows.every(isRow) ? broken(list) : bracketed("[", list, "]");
}

/** An array of `list`, which has its commas. `text` is that of the list, or as much as shows its layout, if it is known. */
export function arrayOf(list: Children, style: Style, text?: string): Children[] {
  if (style === "default") return bracketed("[", list, "]");
  if (text !== undefined) return prettierArray(list, text, style);
  const held = capture(list);
  // Outside a group, every line of the list would break.
  const layout = (): Children =>
    transformText(<group children={held.content} />, (flat) => prettierArray(held.content, flat, style));
  return [held, afterLink(layout)];
}

/** What goes between the properties of a concise object. */
export const conciseJoiner = (style: Style): Children => (style === "default" ? COMMA_SOFT_LINE : COMMA_LINE);

/** An object that stays on one line if it fits. */
export function conciseObject(list: Children, style: Style): Children[] {
  if (style === "default") return bracketed("{", list, "}");
  const [before, after] = [<indent children={<br />} />, <br />];
  return ["{", <group children={whenContent(<indent children={list} />, { before, after })} />, "}"];
}
