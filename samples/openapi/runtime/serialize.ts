// Writes parameters and bodies as OpenAPI lays down.
import { JSON_TYPE, toJson } from "./json.js";

/** How a value is written, where that differs from OpenAPI's default. */
export interface Encoding {
  style?: string;
  explode?: boolean;
  allowReserved?: boolean;
  contentType?: string;
}

/** Encodings by the name of a parameter or field. */
export type Encodings = Record<string, Encoding>;

type Escape = (text: string) => string;

const DELIMITERS: Record<string, string> = { spaceDelimited: "%20", pipeDelimited: "%7C" };

/** Whether it is an object or an array. */
export const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null;

/** A value as text, which for an object is JSON. */
export const toText = (value: unknown): string =>
  isObject(value) ? toJson(value) : String(value ?? "");

const entriesOf = (value: unknown): [string, unknown][] =>
  Object.entries(value ?? {}).filter(([, item]) => item !== undefined && item !== null);

/** Leaves the reserved characters that cannot change what a query means, and what is already encoded. */
const keepReserved: Escape = (text) =>
  text.replace(/%[\da-f]{2}|[^:/?@!$,;[\]]/giu, (part) =>
    part.length > 2 ? part : encodeURIComponent(part),
  );

/** The values that are given, each with its name and encoding. */
export function fields(values: unknown, encodings: Encodings = {}): [string, unknown, Encoding][] {
  return entriesOf(values).map(([name, value]) => [
    name,
    value,
    Object.hasOwn(encodings, name) ? (encodings[name] ?? {}) : {},
  ]);
}

function asContent(value: unknown, { contentType }: Encoding): unknown {
  if ([value].flat().some((item) => item instanceof Blob))
    throw new TypeError("A Blob can be sent only as a body, or as a part of a multipart one.");
  if (contentType === undefined) return value;
  return JSON_TYPE.test(contentType) ? toJson(value) : toText(value);
}

/** An array's items, an object's keys and values, or a lone value. */
function items(value: unknown, explode: boolean, escape: Escape): string[] {
  if (Array.isArray(value)) return value.map((item) => escape(toText(item)));
  if (!isObject(value)) return [escape(toText(value))];
  return entriesOf(value).map(
    ([key, item]) => escape(key) + (explode ? "=" : ",") + escape(toText(item)),
  );
}

function deepPairs(name: string, value: unknown, escape: Escape): string[] {
  if (!isObject(value)) return [`${encodeURIComponent(name)}=${escape(toText(value))}`];
  return entriesOf(value).flatMap(([key, item]) => deepPairs(`${name}[${key}]`, item, escape));
}

/** The `name=value` pairs of a query parameter, cookie or form field. */
export function pairs(name: string, given: unknown, encoding: Encoding): string[] {
  const { style = "form", explode = style === "form" } = encoding;
  const escape = encoding.allowReserved ? keepReserved : encodeURIComponent;
  const value = asContent(given, encoding);
  if (style === "deepObject") return deepPairs(name, value, escape);
  const parts = items(value, explode, escape);
  const named = (text: string): string => `${encodeURIComponent(name)}=${text}`;
  if (explode) return isObject(value) && !Array.isArray(value) ? parts : parts.map(named);
  const delimiter = DELIMITERS[style];
  if (delimiter) return parts.length > 0 ? [named(parts.join(",").replaceAll(",", delimiter))] : [];
  return parts.length > 0 ? [named(parts.join(","))] : [];
}

/** The value of a header. */
export function headerValue(value: unknown, encoding: Encoding): string {
  return items(asContent(value, encoding), encoding.explode ?? false, String).join(",");
}

/** What stands for `{name}` in a path. */
export function pathValue(name: string, value: unknown, encoding: Encoding): string {
  const { style, explode = false } = encoding;
  if (style === "matrix") return `;${pairs(name, value, { explode }).join(";")}`;
  const parts = items(asContent(value, encoding), explode, encodeURIComponent);
  return style === "label" ? `.${parts.join(explode ? "." : ",")}` : parts.join(",");
}
