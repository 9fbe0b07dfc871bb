import type { Location, Parameter } from "../api/api.js";
import { readEncoding } from "./content.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";
import { readShape } from "./shapes.js";
import { docsAt } from "./source.js";

/** By the value of `in`. */
export const LOCATION_OF = new Map<unknown, Location>([
  ["path", "path"],
  ["query", "query"],
  ["header", "headers"],
  ["cookie", "cookies"],
]);

/** OpenAPI says to ignore these: the body, the responses and the security schemes describe them. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

function readParameter(place: Place, models: Models): Parameter | undefined {
  const name = place.get("name").text;
  const location = LOCATION_OF.get(place.get("in").value);
  if (name === undefined || !location)
    return void models.source.warn(
      place,
      'a parameter needs "name", and an "in" of OpenAPI 3. It is left out.',
    );
  if (location === "headers" && IGNORED_HEADERS.test(name)) return undefined;
  const media = place.get("content").fields.at(0);
  const schema = (media ?? place).get("schema");
  const defaultStyle = location === "path" || location === "headers" ? "simple" : "form";
  return {
    name,
    location,
    shape: readShape(schema, models),
    required: location === "path" || place.is("required"),
    default: schema.get("default").value,
    encoding: readEncoding(place, defaultStyle, media?.key),
    ...docsAt(place),
  };
}

/** The parameters at `places`, where a later one replaces an earlier. Those of the path follow its template. */
export function readParameters(places: Place[], path: string, models: Models): Parameter[] {
  const variables = Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => name);
  const parameters = new Map<string, Parameter>();
  for (const name of variables)
    parameters.set(`path ${name}`, { name, location: "path", shape: { kind: "string" }, required: true });
  for (const place of places) {
    const target = models.source.follow(place);
    const parameter = target && readParameter(target, models);
    if (!parameter) continue;
    const { name, location } = parameter;
    if (location === "path" && !variables.includes(name))
      models.source.warn(place, `the path has no {${name}}. The parameter is left out.`);
    else parameters.set(`${location} ${location === "headers" ? name.toLowerCase() : name}`, parameter);
  }
  return [...parameters.values()];
}
