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

const SOFT_LINE = <sbr />;
export const COMMA_LINE = [",", <br />];
export const COMMA_SOFT_LINE = [",", SOFT_LINE];

/** `content` between brackets: on one line if it fits, or else indented. */
export function bracketed(open: string, content: Children, close: string): Children[] {
  const inside = [<indent>{[SOFT_LINE, content]}</indent>, SOFT_LINE];
  return [open, <group>{inside}</group>, close];
}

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

function array(items: Children[], walker: ValueWalker): Children {
  if (items.length === 0) return "[]";
  const parts: Children[] = [];
  for (let i = 0; i < items.length; i++) {
    if (i > 0) parts.push(COMMA_LINE);
    parts.push(member(i, items[i] ?? walker.write(undefined, i)));
  }
  return container(bracketed("[", parts, "]"), items.every(isData));
}

function object(entries: [string, Children][], concise = false): Children {
  if (entries.length === 0) return "{}";
  const parts: Children[] = [];
  let text = "";
  entries.forEach(([key, value], i) => {
    if (!concise) text += i > 0 ? ",\n" : "\n";
    else if (i > 0) parts.push(COMMA_SOFT_LINE);
    text += `${JSON.stringify(key)}: `;
    if (typeof value === "string" && !concise) return void (text += value);
    parts.push(text, member(key, value));
    text = "";
  });
  parts.push(text);
  const written = concise ? bracketed("{", parts, "}") : ["{", <indent>{parts}</indent>, "\n}"];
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

function objects(concise: boolean): Pick<ValueFormat, "object" | "instance"> {
  return {
    object: (entries) => object(entries, concise),
    instance: (value, walker) =>
      value instanceof Map ? object(mapEntries(value, walker), concise) : undefined,
  };
}

const FORMAT: ValueFormat = {
  name: "JSON",
  primitive(value, walker) {
    if (typeof value === "bigint") walker.reject("a bigint");
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value)))
      walker.reject(String(value));
    return Object.is(value, -0) ? "-0" : JSON.stringify(value);
  },
  array,
  ...objects(false),
  omits: (value) => value === undefined,
};

/** Writes `value`, which is at `place`. */
export function writeValue(value: unknown, place: Place | undefined, concise = false): Children {
  const written = notingRefusal(() => walkValue(value, FORMAT, concise ? objects(true) : undefined));
  return at({ kind: "value", place }, written);
}
