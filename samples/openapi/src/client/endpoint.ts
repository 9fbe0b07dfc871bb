import { type Encoding, LOCATIONS, type Operation } from "../api/api.js";

function encodingsOf({ parameters, body }: Operation): object | undefined {
  const byLocation = LOCATIONS.map((location): [string, [string, Encoding][]] => [
    location,
    parameters.flatMap((each) =>
      each.location === location && each.encoding ? [[each.name, each.encoding]] : [],
    ),
  ]);
  byLocation.push(["body", body?.encodings ?? []]);
  const used = byLocation.filter(([, encodings]) => encodings.length > 0);
  if (used.length === 0) return undefined;
  return Object.fromEntries(used.map(([location, encodings]) => [location, Object.fromEntries(encodings)]));
}

/** What the runtime must know to make a call: its `Endpoint`. */
export function endpointOf(operation: Operation): object {
  const { method, path, server, body, successes } = operation;
  const contents = successes.flatMap(({ content }) => content ?? []);
  const formats = new Set(contents.map(({ format }) => format));
  // fetch knows better where it must add a boundary, or where a Blob has a type.
  const isOwnType = body?.format === "multipart" || body?.mediaType.includes("*");
  // A response that is described as anything at all may well be a string without JSON's quotes.
  const isKnown = formats.size === 1 && contents.every(({ mediaType }) => mediaType !== "*/*");
  const endpoint = {
    method,
    path,
    server,
    encodings: encodingsOf(operation),
    sends: body?.format,
    contentType: isOwnType ? undefined : body?.mediaType,
    receives: isKnown ? contents[0].format : undefined,
    accept: [...new Set(contents.map(({ mediaType }) => mediaType))].join(", ") || undefined,
  };
  return Object.fromEntries(Object.entries(endpoint).filter(([, value]) => value !== undefined));
}
