import type { Api } from "../api/api.js";
import { readJsonSchema } from "../read/json-schema.js";
import { readDescription } from "../read/read-description.js";
import { limitAlternatives } from "./alternatives.js";

/**
 * Reads a parsed OpenAPI 3 description for a TypeScript client. What it cannot understand is in the result's
 * `warnings`. `$ref`s to other files are followed if the description came from `readDocument`.
 */
export function readApi(document: unknown): Api {
  const api = readDescription(document, "TypeScript", readJsonSchema);
  limitAlternatives(api);
  return api;
}
