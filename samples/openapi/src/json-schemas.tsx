import { type Children, SourceDirectory } from "@pewter-js/core";
import * as json from "@pewter-js/json";
import type { Model } from "./api/shape.js";
import { schemaKey } from "./read/json-schema.js";

function SchemaFile({ model }: { model: Model }): Children {
  const { name, schema } = model;
  const keywords = schema === true ? {} : schema || { not: {} };
  const document = { $schema: "https://json-schema.org/draft/2020-12/schema", title: name, ...keywords };
  return (
    <json.SourceFile path={`${name}.json`} safeName>
      <json.JsonValue refkey={schemaKey(model)} jsValue={document} />
    </json.SourceFile>
  );
}

/** A JSON Schema for each model. The refkeys in them print as `$ref`s to each other's files. */
export function JsonSchemas({ models }: { models: Model[] }): Children {
  if (models.length === 0) return undefined;
  return (
    <SourceDirectory path="schemas">
      {models.map((model) => (
        <SchemaFile model={model} />
      ))}
    </SourceDirectory>
  );
}
