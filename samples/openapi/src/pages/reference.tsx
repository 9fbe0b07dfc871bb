import { type Children, For, refkey, SourceDirectory } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Api } from "../api/api.js";
import type { Model } from "../api/shape.js";
import { schemaKey } from "../read/json-schema.js";
import { descriptionBlocks, descriptionCell } from "./description.js";
import { propertiesOf, propertyTable, TypeName } from "./shapes.js";
import { TagPage } from "./tag-page.js";

function ModelPage({ model }: { model: Model }): Children {
  const blocks = [
    ...descriptionBlocks(model),
    <md.Paragraph>
      Type: <TypeName of={model.shape} />. See <md.Link refkey={refkey(model)} /> in the client, and its{" "}
      <md.Link refkey={schemaKey(model)} title="JSON Schema" />.
    </md.Paragraph>,
    propertyTable(propertiesOf(model.shape)),
  ];
  return (
    <md.SourceFile path={`${model.name}.md`} safeName notice refkey={refkey(model, "page")}>
      <md.Section heading={<md.Text>{model.name.trim() || "Unnamed"}</md.Text>}>
        {blocks.filter(Boolean)}
      </md.Section>
    </md.SourceFile>
  );
}

function IndexPage({ api }: { api: Api }): Children {
  const tags = api.tags.map((tag) => [refkey(tag, "page"), refkey(tag, "field"), descriptionCell(tag)]);
  return (
    <md.SourceFile path="README.md" notice>
      <md.Section heading={<md.Text>{api.title}</md.Text>}>
        <md.Section>{descriptionBlocks(api)}</md.Section>
        <md.Paragraph>
          Start with <md.Link refkey={refkey(api)} />.
        </md.Paragraph>
        {tags.length > 0 && (
          <md.Section heading="Operations">
            <md.Table columns={["Tag", "In the client", "Description"]} rows={tags} />
          </md.Section>
        )}
        {api.models.length > 0 && (
          <md.Section heading="Schemas">
            <md.List>
              <For each={api.models}>{(model) => refkey(model, "page")}</For>
            </md.List>
          </md.Section>
        )}
      </md.Section>
    </md.SourceFile>
  );
}

/** The pages in `docs`. They link by refkey: to each other, to the client's sources and to the JSON Schemas. */
export function ReferencePages({ api }: { api: Api }): Children {
  const tags = api.tags.map((tag) => <TagPage tag={tag} />);
  const models = api.models.map((model) => <ModelPage model={model} />);
  return (
    <SourceDirectory path="docs">
      <IndexPage api={api} />
      {tags.length > 0 && <SourceDirectory path="apis">{tags}</SourceDirectory>}
      {models.length > 0 && <SourceDirectory path="models">{models}</SourceDirectory>}
    </SourceDirectory>
  );
}
