import { DataError, parseData, type ParsedData } from "@pewter-js/cli/data";
import { decodeText } from "@pewter-js/core";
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

/** Reads a description or a file that it refers to, or throws an `InputError`. */
export function readFile(path: string): ParsedData {
  const text = readText(path);
  // Some servers hand out YAML under a name that ends in .json.
  const isMisnamed = /\.json$/i.test(path) && !/^\s*[{[/]/.test(text) && /^["']?openapi["']?:/m.test(text);
  try {
    const { value = null, warnings } = parseData(text, path, isMisnamed ? "yaml" : undefined);
    // YAML has values that JSON lacks, such as `.inf`.
    return { value: /^\s*\{\s*"/.test(text) ? value : JSON.parse(JSON.stringify(value)), warnings };
  } catch (error) {
    throw error instanceof DataError ? new InputError(error.message.replaceAll("\n", " ")) : error;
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

/** The file that a document came from, and what reading it has warned of. */
export interface Origin {
  path: string;
  warnings: string[];
}

/** The origin of each value that `readDocument` has returned. One that was made in memory has none. */
export const origins = new WeakMap<object, Origin>();

/** Reads an OpenAPI 3 file, JSON or YAML, or throws an `InputError`. */
export function readDocument(path: string): unknown {
  const { value, warnings } = readFile(path);
  const reason = whyNotOpenApi3(new Place(value));
  if (reason) throw new InputError(`${path} is not an OpenAPI 3 description: ${reason}.`);
  origins.set(Object(value), { path, warnings });
  return value;
}
