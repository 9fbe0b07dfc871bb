import {
  afterLink,
  type Children,
  refuse,
  useContext,
  type ValueFormat,
  type ValueWalker,
  walkValue,
  whenContent,
} from "@pewter-js/core";
import { notingRefusal } from "./check-syntax.js";
import { at, PositionContext } from "./position.js";
import type { Place } from "./symbol.js";
import { arrayOf, COMMA_LINE, conciseJoiner, conciseObject } from "./brackets.js";
import { type Style, useStyle } from "./format-options.js";

/** Starts each array that `container` makes, which tells it from a fragment. */
const DATA: Children = [];

/** Whether `written` neither is nor holds an element, which may ask where it is. */
function isData(written: Children): boolean {
  return typeof written === "string" || (Array.isArray(written) && written[0] === DATA);
}

function container(written: Children[], holdsOnlyData: boolean): Children {
  return holdsOnlyData ? [DATA, ...written] : written;
}

/** `content`, which must print something. */
export function required(subject: string, content: Children): Children {
  const fail = (): Children =>
    refuse(`${subject} has no value: it prints nothing.\nGive it one, or leave it out.`);
  // The placeholder keeps the file's syntax check from reporting it again.
  return whenContent(content, { otherwise: ["null", afterLink(fail)] });
}

function member(step: string | number, written: Children): Children {
  if (isData(written)) return written;
  return () => {
    const place = { parent: useContext(PositionContext)?.place, step };
    return at(
      { kind: "value", place },
      required(`What \`jsValue\` holds at ${JSON.stringify(step)}`, written),
    );
  };
}

/** As much of the items' text as shows their layout, where that needs no printing. */
function textOf(items: Children[]): string | undefined {
  if (items.every((item) => typeof item === "string")) return items.join(", ");
  return items.some((item) => Array.isArray(item) && item[0] === DATA && item.at(-1) === "\n}")
    ? "{\n}"
    : undefined;
}

function array(items: Children[], walker: ValueWalker, style: Style): Children {
  if (items.length === 0) return "[]";
  const parts: Children[] = [];
  for (let i = 0; i < items.length; i++) {
    if (i > 0) parts.push(COMMA_LINE);
    parts.push(member(i, items[i] ?? walker.write(undefined, i)));
  }
  return container(
    arrayOf(parts, style, style === "default" ? undefined : textOf(items)),
    items.every(isData),
  );
}

function object(entries: [string, Children][], style: Style, concise: boolean): Children {
  if (entries.length === 0) return "{}";
  const parts: Children[] = [];
  let text = "";
  entries.forEach(([key, value], i) => {
    if (!concise) text += i > 0 ? ",\n" : "\n";
    else if (i > 0) parts.push(conciseJoiner(style));
    text += `${JSON.stringify(key)}: `;
    if (typeof value === "string" && !concise) return void (text += value);
    parts.push(text, member(key, value));
    text = "";
  });
  parts.push(text);
  const written = concise ? conciseObject(parts, style) : ["{", <indent>{parts}</indent>, "\n}"];
  return container(
    written,
    entries.every(([, value]) => isData(value)),
  );
}

function mapEntries(map: Map<unknown, unknown>, walker: ValueWalker): [string, Children][] {
  const entries: [string, Children][] = [];
  for (const [key, value] of map) {
    if (typeof key !== "string") walker.reject("a Map with a key that is not a string");
    if (value !== undefined) entries.push([key, walker.write(value, key)]);
  }
  return entries;
}

function objects(style: Style, concise: boolean): Pick<ValueFormat, "object" | "instance"> {
  return {
    object: (entries) => object(entries, style, concise),
    instance: (value, walker) =>
      value instanceof Map ? object(mapEntries(value, walker), style, concise) : undefined,
  };
}

const formatFor = (style: Style): ValueFormat => ({
  name: "JSON",
  primitive(value, walker) {
    if (typeof value === "bigint") walker.reject("a bigint");
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value)))
      walker.reject(String(value));
    if (style === "prettier" && typeof value === "number" && Math.abs(value) >= 1e21)
      return String(value).replace("+", "");
    return Object.is(value, -0) ? "-0" : JSON.stringify(value);
  },
  array: (items, walker) => array(items, walker, style),
  ...objects(style, false),
  omits: (value) => value === undefined,
});

const FORMATS = {
  default: formatFor("default"),
  prettier: formatFor("prettier"),
  expanded: formatFor("expanded"),
};

/** Writes `value`, which is at `place`. */
export function writeValue(value: unknown, place: Place | undefined, concise = false): Children {
  const style = useStyle();
  const top = concise && style !== "expanded" ? objects(style, true) : undefined;
  const written = notingRefusal(() => walkValue(value, FORMATS[style], top));
  return at({ kind: "value", place }, written);
}
