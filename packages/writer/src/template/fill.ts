import { type Children, refuse, verbatim } from "@pewter-js/core";
import { createIntrinsic } from "@pewter-js/core/jsx-runtime";
import type { FlatEntry } from "../model/section.js";
import type { Syntax } from "../syntax/syntax.js";
import { removeMargin } from "./margin.js";
import { parseTemplate, type Placeholder } from "./parse.js";

/** What fills a template's placeholders: an array in their order, or an object by their names. */
export type Values = readonly Children[] | Readonly<Record<string, Children>>;

/** A template with its values in it. */
export interface Filled {
  entries: FlatEntry[];
  /** The template's own text after its last placeholder. */
  tail: string;
  /** The template ended with a line break. */
  endsLine: boolean;
}

const isArray: (value: unknown) => value is readonly Children[] = Array.isArray;

function describe(template: string): string {
  const text = template.trim();
  return JSON.stringify(text.length > 70 ? `${text.slice(0, 70)}…` : text);
}

function surplusOf(values: Values, placeholders: Placeholder[]): string | undefined {
  if (isArray(values)) {
    const extra = values[placeholders.length];
    if (values.length <= placeholders.length) return undefined;
    const shown = Object(extra) === extra ? "" : ` (${typeof extra === "string" ? describe(extra) : extra})`;
    return `value ${placeholders.length + 1}${shown}`;
  }
  const used = new Set(placeholders.map(({ key }) => key));
  const extra = Object.keys(values).filter((key) => !used.has(key));
  return extra.length > 0 ? extra.map((key) => JSON.stringify(key)).join(", ") : undefined;
}

/** One value for each placeholder. */
function matchValues(template: string, placeholders: Placeholder[], values: Values): Children[] {
  const prototype = Object(values) === values ? Object.getPrototypeOf(values) : undefined;
  if (!isArray(values) && prototype !== null && !(prototype && Object.getPrototypeOf(prototype) === null))
    refuse(`The values for ${describe(template)} are not an array or a plain object.\nPut them in one.`);
  const matched = placeholders.map(({ source, key }, i) => {
    const value = isArray(values) ? values[i] : Object.hasOwn(values, key) ? values[key] : undefined;
    if (value !== undefined) return value;
    return refuse(
      `${source} has no value in ${describe(template)}.\nGive it one (null prints nothing), or escape it if it is text.`,
    );
  });
  const surplus = surplusOf(values, placeholders);
  if (surplus)
    refuse(`${describe(template)} has no placeholder for ${surplus}.\nAdd one, or leave the value out.`);
  return matched;
}

function addValue(entries: FlatEntry[], value: Children, indentation = ""): void {
  if (value === "" || value === null || value === undefined || typeof value === "boolean") return;
  if (typeof value === "number" || typeof value === "bigint") entries.push(String(value));
  else if (typeof value === "string" && !value.includes("\n")) entries.push(value);
  else {
    const children = typeof value === "string" ? verbatim(value) : value;
    const child = indentation ? createIntrinsic("align", { string: indentation, children }) : children;
    entries.push({ kind: "child", child });
  }
}

/** Puts `values` in the placeholders of `content`. With no values, it is not searched for any. */
export function fill(content: Children, values: Values | undefined, syntax: Syntax): Filled {
  const entries: FlatEntry[] = [];
  if (typeof content !== "string") {
    if (isArray(content) && "raw" in content)
      refuse("A writer's methods are not template tags.\nCall it with a string and values, or with code`…`.");
    if (values !== undefined)
      refuse("Values were given with a template that is not a string.\nLeave them out.");
    addValue(entries, content);
    return { entries, tail: "", endsLine: false };
  }
  if (values === undefined) {
    const { text, endsLine } = removeMargin(content, syntax.ambiguousIndent);
    return { entries: text === "" ? entries : [text], tail: text, endsLine };
  }
  const { texts, placeholders, endsLine } = parseTemplate(content, syntax);
  const matched = matchValues(content, placeholders, values);
  texts.forEach((text, i) => {
    if (text !== "") entries.push(text);
    if (i < matched.length) addValue(entries, matched[i], placeholders[i].indentation);
  });
  return { entries, tail: texts[matched.length], endsLine };
}
