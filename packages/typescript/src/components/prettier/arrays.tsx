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

/** An array of `list`, which has its commas.  */
export function prettierArray(list: Children): Children {
  return () => {
    const held = capture(list);
    // Outside a group, every line of the list would break.
    const laidOut = (): Children =>
      transformText(<group children={held.content} />, (flat) => layout(flat.trim(), held.content));
    return [held, afterLink(laidOut)];
  };
}

/** Starts each array that `prettierData` writes, which tells it from the user's elements. */
const DATA: Children = [];

const isObjectData = (value: Children): boolean => Array.isArray(value) && value[0] === "{";

/** Whether `value` is an object or an array that was written from a `jsValue`. */
export const isData = (value: Children): boolean =>
  isObjectData(value) || (Array.isArray(value) && value[0] === DATA);

/** An array from a `jsValue`. Its items mostly show its layout, and printing them at each depth would be slow. */
export function prettierData(items: readonly Children[], list: Children): Children {
  if (items.every((item) => typeof item === "string")) return [DATA, layout(items.join(", "), list)];
  const couldBeTable =
    items.length > 1 && !items.some((item) => isObjectData(item) || typeof item === "string");
  const isPlain =
    !couldBeTable && items.some(isData) && (isData(items.at(-1)) || typeof items.at(-1) === "string");
  return [DATA, isPlain ? bracketed("[", [list, trailingComma], "]") : prettierArray(list)];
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
