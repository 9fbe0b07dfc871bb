import type { Content, Encoding } from "../api/api.js";
import { UNKNOWN } from "../api/shape.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";
import { isBinary, readShape } from "./shapes.js";

type Format = Content["format"];

/** In the order in which they are preferred. The runtime tells JSON and text by the same patterns. */
const FORMATS: [Format, RegExp][] = [
  ["json", /[/+]json\s*(;|$)/i],
  ["form", /^application\/x-www-form-urlencoded/i],
  ["multipart", /^multipart\/form-data/i],
  ["text", /^text\/|[/+](xml|yaml)\s*(;|$)/i],
  ["binary", /^/],
];

/** The schema at `place`, and those that it takes in whole. Whoever reads its type warns of a broken `$ref`. */
function* withBases(place: Place, models: Models, seen = new Set<unknown>()): Generator<Place> {
  if (!place.isObject || seen.has(place.value)) return;
  seen.add(place.value);
  yield place;
  const target = place.has("$ref") && models.source.resolve(place.get("$ref"));
  if (typeof target === "object") yield* withBases(target, models, seen);
  for (const part of place.get("allOf").items) yield* withBases(part, models, seen);
}

/** With no `type`, a `contentMediaType` of text is bytes as a part of a form, but no reason for a whole body to be. */
const isBytes = (schema: Place): boolean =>
  schema.get("format").value === "binary" ||
  (isBinary(schema) && !/^text\/|json|xml/.test(schema.get("contentMediaType").text ?? ""));

function formatOf(media: Place, models: Models, isResponse: boolean): Format {
  const schema = media.get("schema");
  if ([...withBases(schema, models)].some(isBytes)) return "binary";
  if (media.key === "*/*" && schema.isObject) return "json";
  const [format] = FORMATS.find(([, pattern]) => pattern.test(media.key)) ?? ["binary"];
  if (!isResponse) return format;
  return format === "form" ? "text" : format === "multipart" ? "binary" : format;
}

/** How the parameter or form field at `place` is written, if not in the default way. */
export function readEncoding(place: Place, defaultStyle: string, contentType?: string): Encoding | undefined {
  const style = place.get("style").text ?? defaultStyle;
  const explode = place.has("explode") ? place.is("explode") : style === "form";
  const encoding: Encoding = {
    ...(style !== defaultStyle && { style }),
    ...(explode !== (style === "form") && { explode }),
    ...(place.is("allowReserved") && { allowReserved: true }),
    ...(contentType !== undefined && { contentType }),
  };
  return Object.keys(encoding).length > 0 ? encoding : undefined;
}

/** The `contentMediaType` of each property of a form, or of its items. */
function partTypes(schema: Place, models: Models): Map<string, string> {
  const properties = [...withBases(schema, models)].flatMap((base) => base.get("properties").fields);
  return new Map(
    properties.flatMap((property) => {
      const bases = [...withBases(property, models)];
      const all = [...bases, ...bases.flatMap((base) => [...withBases(base.get("items"), models)])];
      const type = all
        .find((each) => each.has("contentMediaType") && isBinary(each))
        ?.get("contentMediaType").text;
      return type ? [[property.key, type]] : [];
    }),
  );
}

function readEncodings(media: Place, format: Format, models: Models): Content["encodings"] {
  const types = format === "multipart" ? partTypes(media.get("schema"), models) : new Map<string, string>();
  const described = media.get("encoding");
  return [...new Set([...described.fields.map(({ key }) => key), ...types.keys()])].flatMap((name) => {
    const field = described.get(name);
    const encoding = readEncoding(field, "form", field.get("contentType").text ?? types.get(name));
    return encoding ? [[name, encoding]] : [];
  });
}

/** The media type of a body or response that the client uses, of all that it has. */
export function readContent(owner: Place, models: Models, isResponse: boolean): Content | undefined {
  const offers = owner
    .get("content")
    .fields.map((media) => ({ media, format: formatOf(media, models, isResponse) }));
  const [best] = FORMATS.flatMap(([format]) => offers.filter((offer) => offer.format === format));
  if (!best) return undefined;
  const { media, format } = best;
  const mediaType =
    format === "json" && !isResponse && media.key.includes("*") ? "application/json" : media.key;
  if (format === "binary") return { mediaType, format, shape: { kind: "binary" }, encodings: [] };
  const charset = /;\s*charset="?(?!utf-?8)([^\s";]+)/i.exec(mediaType)?.[1].toLowerCase();
  if (format === "text") return { mediaType, format, charset, shape: { kind: "string" }, encodings: [] };
  const encodings = format === "json" ? [] : readEncodings(media, format, models);
  return { mediaType, format, charset, shape: readShape(media.get("schema"), models), encodings };
}

/** Stands for content behind a `$ref` that cannot be followed. */
export const UNKNOWN_CONTENT: Content = {
  mediaType: "application/json",
  format: "json",
  shape: UNKNOWN,
  encodings: [],
};
