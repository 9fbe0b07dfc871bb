import type { Content, Encoding } from "../api/api.js";
import { UNKNOWN } from "../api/shape.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";
import { readShape } from "./shapes.js";

type Format = Content["format"];

/** In the order in which they are preferred. The runtime tells JSON and text by the same patterns. */
const FORMATS: [Format, RegExp][] = [
  ["json", /[/+]json\s*(;|$)/i],
  ["form", /^application\/x-www-form-urlencoded/i],
  ["multipart", /^multipart\/form-data/i],
  ["text", /^text\/|[/+](xml|yaml)\s*(;|$)/i],
  ["binary", /^/],
];

function formatOf(media: Place, models: Models, isResponse: boolean): Format {
  const schema = media.get("schema");
  if (media.key === "*/*" && schema.isObject)
    return models.source.follow(schema)?.get("format").value === "binary" ? "binary" : "json";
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
  if (format === "text") return { mediaType, format, shape: { kind: "string" }, encodings: [] };
  if (format === "binary") return { mediaType, format, shape: { kind: "binary" }, encodings: [] };
  const encodings = (format === "json" ? [] : media.get("encoding").fields).flatMap<[string, Encoding]>(
    (field) => {
      const encoding = readEncoding(field, "form", field.get("contentType").text);
      return encoding ? [[field.key, encoding]] : [];
    },
  );
  return { mediaType, format, shape: readShape(media.get("schema"), models), encodings };
}

/** Stands for content behind a `$ref` that cannot be followed. */
export const UNKNOWN_CONTENT: Content = {
  mediaType: "application/json",
  format: "json",
  shape: UNKNOWN,
  encodings: [],
};
