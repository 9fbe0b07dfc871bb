import { type Answer, type Encoding, LOCATIONS, type Operation } from "../api/api.js";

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

/** How each answer is read, where the media type that it comes with may not be enough to tell. */
function answersOf({ successes, failures }: Operation, isKnown: boolean): object | undefined {
  const isBytesLikeText = ({ content }: Answer): boolean =>
    content?.format === "binary" && /\*|^text\/|[/+](json|xml|yaml)\s*(;|$)/i.test(content.mediaType);
  const answers = [...successes, ...failures];
  if (
    !(isKnown ? failures : answers).some(isBytesLikeText) &&
    !answers.some(({ content }) => content?.charset)
  )
    return undefined;
  return Object.fromEntries(
    answers.map(({ status, content }) => [
      status.toLowerCase(),
      content?.format === "binary" ? { binary: true } : content?.charset ? { charset: content.charset } : {},
    ]),
  );
}

/** What the runtime must know to make a call: its `Endpoint`. */
export function endpointOf(operation: Operation): object {
  const { method, path, server, security, body, successes } = operation;
  const contents = successes.flatMap(({ content }) => content ?? []);
  const formats = new Set(contents.map(({ format }) => format));
  // The body knows better where it has a boundary, or where it is a Blob with a type.
  const isOwnType = body && /^multipart\/form-data|\*/i.test(body.mediaType);
  // A response that is described as anything at all may well be a string without JSON's quotes.
  const isKnown = formats.size === 1 && contents.every(({ mediaType }) => mediaType !== "*/*");
  const endpoint = {
    method,
    path,
    server,
    security: security.length > 0 ? security.map((schemes) => schemes.map(({ name }) => name)) : undefined,
    encodings: encodingsOf(operation),
    sends: body?.format,
    contentType: isOwnType ? undefined : body?.mediaType,
    receives: isKnown ? contents[0].format : undefined,
    answers: answersOf(operation, isKnown),
    accept: [...new Set(contents.map(({ mediaType }) => mediaType))].join(", ") || undefined,
  };
  return Object.fromEntries(Object.entries(endpoint).filter(([, value]) => value !== undefined));
}
