import type { Answer, Body, Content, Operation } from "../api/api.js";
import { partsOf } from "../api/shape.js";
import { readContent, UNKNOWN_CONTENT } from "./content.js";
import type { Models } from "./models.js";
import { readParameters } from "./parameters.js";
import type { Place } from "./place.js";
import { docsAt } from "./source.js";

/** The URL of the first server at `owner`, with its variables' defaults, if that is absolute. */
export function readServer(owner: Place): string | undefined {
  const server = owner.get("servers").get("0");
  const fill = (variable: string, name: string): string =>
    server.get("variables").get(name).get("default").text ?? variable;
  const url = server.get("url").text?.replace(/\{([^{}]+)\}/g, fill);
  return url && /^https?:\/\/[^{]+$/i.test(url) ? url : undefined;
}

function readBody(operation: Place, method: string, models: Models): Body | undefined {
  const place = operation.get("requestBody");
  const body = models.source.follow(place);
  const content = body ? readContent(body, models, false) : UNKNOWN_CONTENT;
  if (content && (method === "get" || method === "head")) {
    const parts = content.shape.kind === "object" ? partsOf(content.shape) : [content.shape];
    if (parts.some(({ kind }) => kind !== "never"))
      models.source.warn(place, "fetch sends no body with GET or HEAD. It is left out.");
    return undefined;
  }
  return content && { ...content, ...docsAt(body ?? place), required: body?.is("required") ?? false };
}

/** Most errors are `$ref`s to a few responses, and each `$ref` to one gives the same place. */
const responseContents = new WeakMap<Place, Content | undefined>();

function readResponse(response: Place, models: Models): Content | undefined {
  if (!responseContents.has(response)) responseContents.set(response, readContent(response, models, true));
  return responseContents.get(response);
}

function readAnswers(
  operation: Place,
  method: string,
  models: Models,
): Pick<Operation, "successes" | "failures"> {
  const places = operation.get("responses").fields.filter(({ key }) => !key.startsWith("x-"));
  const answers = places.map((place): Answer => {
    const response = models.source.follow(place);
    const content = response ? readResponse(response, models) : UNKNOWN_CONTENT;
    return {
      status: place.key,
      content: method === "head" ? undefined : content,
      ...docsAt(response ?? place),
    };
  });
  const successes = answers.filter(({ status }) => status.startsWith("2"));
  return {
    successes: successes.length > 0 ? successes : answers.filter(({ status }) => status === "default"),
    failures: answers.filter(({ status }) => !status.startsWith("2")),
  };
}

/** How an operation is reached. */
interface Route {
  /** In lower case. */
  method: string;
  /** The template. */
  path: string;
  /** The path item, whose parameters and servers its operations share. */
  item: Place;
}

/** The operation at `place`. */
export function readOperation(
  place: Place,
  { method, path, item }: Route,
  tag: string,
  models: Models,
): Omit<Operation, "security"> {
  const id = place.get("operationId").text || `${method} ${path.replaceAll("{", "by {")}`;
  const parameters = [item, place].flatMap((owner) => owner.get("parameters").items);
  return {
    id,
    name: (id.startsWith(`${tag}/`) && id.slice(tag.length + 1)) || id,
    summary: place.get("summary").text?.trim(),
    method: method.toUpperCase(),
    path,
    server: readServer(place) ?? readServer(item),
    parameters: readParameters(parameters, path, models),
    body: readBody(place, method, models),
    ...readAnswers(place, method, models),
    ...docsAt(place),
  };
}
