import type { Api, Tag } from "../api/api.js";
import { intersection, type Model } from "../api/shape.js";
import { retypeBytesInText } from "./bytes-in-text.js";
import { breakCycles } from "./cycles.js";
import { meetKinds, readKinds, settleDiscriminators } from "./discriminators.js";
import { Models } from "./models.js";
import { readOperation, readServer } from "./operations.js";
import type { Place } from "./place.js";
import { Security } from "./security.js";
import { readShape } from "./shapes.js";
import { docsAt, Source } from "./source.js";

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"]);

function readTags(models: Models, security: Security): Tag[] {
  const { source } = models;
  const tags = new Map<string, Tag>();
  for (const place of source.root.get("tags").items) {
    const name = place.get("name").text;
    if (name) tags.set(name, { name, operations: [], ...docsAt(place) });
  }
  for (const path of source.section("paths").fields.filter(({ key }) => !key.startsWith("x-"))) {
    const item = source.follow(path) ?? path;
    // Next to its `$ref`, a path may have operations of its own.
    const fields = new Map([...item.fields, ...path.fields].map((field) => [field.key, field]));
    if (!item.isObject) source.warn(path, "this is not a path item. It is left out.");
    for (const field of [...fields.values()].filter(({ key }) => METHODS.has(key))) {
      const place = source.follow(field);
      if (!place?.isObject) {
        source.warn(field, "this is not an operation. It is left out.");
        continue;
      }
      const route = { method: field.key, path: path.key, item };
      const name = place.get("tags").items.at(0)?.text || "default";
      const tag = tags.get(name) ?? { name, operations: [] };
      tags.set(name, tag);
      tag.operations.push({ ...readOperation(place, route, name, models), security: security.of(place) });
    }
  }
  // A description that has schemes but applies them nowhere has forgotten to.
  if (!security.isApplied)
    for (const operation of [...tags.values()].flatMap(({ operations }) => operations))
      operation.security = security.schemes.map((scheme) => [scheme]);
  return [...tags.values()].filter(({ operations }) => operations.length > 0);
}

/** Reads a model's `schema`, for a client that writes those. */
type SchemaReader = (place: Place, models: Models) => Model["schema"];

function readModels(models: Models, readSchema: SchemaReader | undefined): void {
  // Reading one model may add others, which this loop then reaches too.
  for (const [model, place] of models.places) {
    model.shape = readShape(place, models);
    if (readSchema) model.schema = readSchema(place, models);
    meetKinds(place, models);
  }
  const kinds = Array.from(
    models.places,
    ([model, place]) => [model, readKinds(model, place, models)] as const,
  );
  for (const [model, choice] of kinds)
    if (choice.kind !== "unknown") model.shape = intersection([choice, model.shape]);
  breakCycles(models);
  settleDiscriminators(models);
}

/** Reads a parsed OpenAPI 3 description, alike for any `language`. What it cannot understand is in `warnings`. */
export function readDescription(document: unknown, language: string, readSchema?: SchemaReader): Api {
  const source = new Source(document, language);
  const models = new Models(source);
  const security = new Security(source);
  const tags = readTags(models, security);
  readModels(models, readSchema);
  if (models.hasBytes) retypeBytesInText(tags);
  const info = source.root.get("info");
  return {
    title: info.get("title").text?.trim() || "API",
    version: info.get("version").text ?? "",
    server: readServer(source.root),
    tags,
    models: [...models.places.keys()],
    securitySchemes: security.schemes,
    places: new Map([
      ...models.combinations,
      ...Array.from(models.places, ([{ shape }, place]) => [shape, place] as const),
    ]),
    warnings: [...source.warnings],
    ...docsAt(info),
  };
}
