import { decodeText } from "@pewter-js/core";
import yaml from "js-yaml";
import { readFileSync } from "node:fs";
import { Place } from "./place.js";

/** The input is no OpenAPI 3 description. The message is one line. */
export class InputError extends Error {
  override name = "InputError";
}

const REASONS: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a directory, not a file",
  EACCES: "may not be read",
};

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path), path);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if (!("code" in error)) throw new InputError(error.message);
    throw new InputError(`${path} ${REASONS[String(error.code)] ?? `cannot be read (${error.code})`}.`);
  }
}

/** YAML 1.2, in which a date is a string, with the `<<` of YAML 1.1, which descriptions often use. */
const YAML_SCHEMA = yaml.CORE_SCHEMA.extend({
  implicit: [new yaml.Type("tag:yaml.org,2002:merge", { kind: "scalar", resolve: (text) => text === "<<" })],
});

function jsonMistake(message: string, text: string, path: string): InputError {
  const [, reason, position] =
    /^SyntaxError: (.*?)(?: in JSON)?(?: at position (\d+).*| is not valid JSON)?$/s.exec(message) ?? [];
  const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
  return new InputError(`${path}${line} is not valid JSON: ${(reason ?? message).replace(/\s+/g, " ")}.`);
}

function parse(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // As YAML it might pass, and mean something else: `true // yes` is a string.
    if (/\.json$/i.test(path) && /^\s*[{[]/.test(text)) throw jsonMistake(String(error), text, path);
  }
  try {
    // Through JSON, so that no alias is a cycle and no number is infinite.
    return JSON.parse(JSON.stringify(yaml.load(text, { schema: YAML_SCHEMA }) ?? null));
  } catch (error) {
    if (!(error instanceof yaml.YAMLException))
      throw new InputError(
        `${path} has YAML aliases that never end. Use $ref for a schema that holds itself.`,
      );
    const line = error.mark ? `:${error.mark.line + 1}` : "";
    throw new InputError(`${path}${line} is not valid JSON or YAML: ${error.reason}.`);
  }
}

function whyNotOpenApi3(root: Place): string | undefined {
  if (root.value === null) return "it is empty";
  if (root.has("swagger")) return "it is Swagger 2. Convert it first, for example with swagger2openapi";
  if (!root.has("openapi")) return 'it has no "openapi" field';
  const version = root.get("openapi");
  if (!/^3(\.|$)/.test(version.text ?? "")) return `its "openapi" field is ${JSON.stringify(version.value)}`;
  const sections = ["paths", "components", "webhooks"].filter((key) => root.has(key));
  if (sections.length === 0) return 'it has no "paths", "components" or "webhooks"';
  const malformed = sections.find((key) => root.get(key).value !== null && !root.get(key).isObject);
  return malformed && `its "${malformed}" is not an object`;
}

/** Reads an OpenAPI 3 file, JSON or YAML, or throws an `InputError`. */
export function readDocument(path: string): unknown {
  const document = parse(readText(path), path);
  const reason = whyNotOpenApi3(new Place(document));
  if (reason) throw new InputError(`${path} is not an OpenAPI 3 description: ${reason}.`);
  return document;
}
