import { afterLink, capture, type Children, transformText } from "@pewter-js/core";
import { itemsIn, sortOf, splitAtCommas } from "../../grammar/outline.js";
import { tokensOf } from "../../grammar/tokens.js";
import { bracketed, commaSeparated, trailingComma } from "../separated.js";

const NUMBERS = /^(?:[-+]?\d[\d_.]*(?:e-?\d+)?(?:,\s*|$))+$/;

/** Whether these items are all numbers, which fill their lines. */
export const areNumbers = (list: string): boolean => NUMBERS.test(list);

/** Several arrays or objects, each of several items, get a line each. */
function isTable(list: string): boolean {
  if (!/^[[{]/.test(list) || list.includes("\n")) return false;
  const rows = splitAtCommas(list);
  const isRow = (row: string): boolean =>
    row[0] === list[0] && /^(?:array|object)$/.test(sortOf(row)) && itemsIn(row).length > 1;
  return rows.length > 1 && rows.every(isRow);
}

function endsWithComma(list: string): boolean {
  if (!/\/[/*]/.test(list)) return list.endsWith(",");
  return (tokensOf(list).findLast(({ kind }) => kind !== "comment")?.text ?? ",") === ",";
}

function layout(text: string, list: Children): Children {
  if (text === "") return "[]";
  if (!areNumbers(text))
    return bracketed(
      "[",
      [list, !endsWithComma(text) && trailingComma, isTable(text) && <breakParent />],
      "]",
    );
  const id = Symbol("array");
  const numbers = text.split(/,\s*/).filter(Boolean);
  const filled = numbers.map((number, i) => (i === 0 ? number : [",", <br />, number]));
  return bracketed("[", <fill children={[filled, <ifBreak groupId={id}>,</ifBreak>]} />, "]", id);
}

/** An array of `list`, which has its commas. `text` is that of the list, if it is known. */
export function prettierArray(list: Children, text?: string): Children {
  if (text !== undefined) return layout(text, list);
  return () => {
    const held = capture(list);
    // Outside a group, every line of the list would break.
    const laidOut = (): Children =>
      transformText(<group children={held.content} />, (flat) => layout(flat.trim(), held.content));
    return [held, afterLink(laidOut)];
  };
}

/** What `JSON.stringify` wrote, with each list of strings on one line where it fits. */
export function withShortLists(json: string): Children {
  return json.split(/\[\n((?: +".*",?\n)+) *\]/).map((part, i, parts) => {
    if (i % 2 === 0) return part;
    const items = part.trim().split(/,\n */);
    const width = /\n( *).*$/.exec(parts[i - 1])?.[1].length ?? 0;
    return <align width={width} children={bracketed("[", commaSeparated(items), "]")} />;
  });
}
