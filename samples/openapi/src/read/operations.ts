import type { Answer, Body, Operation } from "../api/api.js";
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

function readBody(operation: Place, models: Models): Body | undefined {
  const place = operation.get("requestBody");
  const body = models.source.follow(place);
  const content = body ? readContent(body, models, false) : UNKNOWN_CONTENT;
  if (content && (operation.key === "get" || operation.key === "head"))
    return void models.source.warn(place, "fetch sends no body with GET or HEAD. It is left out.");
  return content && { ...content, ...docsAt(body ?? place), required: body?.is("required") ?? false };
}

function readAnswers(operation: Place, models: Models): Pick<Operation, "successes" | "failures"> {
  const places = operation.get("responses").fields.filter(({ key }) => !key.startsWith("x-"));
  const answers = places.map((place): Answer => {
    const response = models.source.follow(place);
    const content = response ? readContent(response, models, true) : UNKNOWN_CONTENT;
    return {
      status: place.key,
      content: operation.key === "head" ? undefined : content,
      ...docsAt(response ?? place),
    };
  });
  const successes = answers.filter(({ status }) => status.startsWith("2"));
  return {
    successes: successes.length > 0 ? successes : answers.filter(({ status }) => status === "default"),
    failures: answers.filter(({ status }) => !status.startsWith("2")),
  };
}

/** The operation at `place`. `item` is the path item that it is in, `path` its template. */
export function readOperation(
  place: Place,
  item: Place,
  path: string,
  tag: string,
  models: Models,
): Operation {
  const id = place.get("operationId").text || `${place.key} ${path.replaceAll("{", "by {")}`;
  const parameters = [item, place].flatMap((owner) => owner.get("parameters").items);
  return {
    id,
    name: (id.startsWith(`${tag}/`) && id.slice(tag.length + 1)) || id,
    summary: place.get("summary").text?.trim(),
    method: place.key.toUpperCase(),
    path,
    server: readServer(place) ?? readServer(item),
    parameters: readParameters(parameters, path, models),
    body: readBody(place, models),
    ...readAnswers(place, models),
    ...docsAt(place),
  };
}
