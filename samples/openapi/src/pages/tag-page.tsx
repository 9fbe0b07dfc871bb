import { type Children, For, refkey } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Operation, Tag } from "../api/api.js";
import { descriptionBlocks, descriptionCell } from "./description.js";
import { propertiesOf, propertyTable, typeCell } from "./shapes.js";

/** Each under the name that it has in the method's `request`. */
function inputTable({ parameters, body }: Operation): Children {
  const inputs = parameters.map((parameter) => ({
    ...parameter,
    name: `${parameter.location}.${parameter.name}`,
  }));
  const fields = body ? [{ ...body, name: "body" }, ...propertiesOf(body.shape, "body", 2)] : [];
  return propertyTable([...inputs, ...fields]);
}

function answerTable({ successes, failures }: Operation): Children {
  const rows = Array.from(new Set([...successes, ...failures]), (answer) => [
    answer.status,
    answer.content ? typeCell(answer.content.shape) : "",
    descriptionCell(answer),
  ]);
  return rows.length > 0 && <md.Table columns={["Status", "Body", "Description"]} rows={rows} />;
}

function OperationSection({ operation }: { operation: Operation }): Children {
  const { summary, id, method, path } = operation;
  const [title, key, route] = [summary || id, refkey(operation), `${method} ${path}`];
  const blocks = [
    <md.Paragraph>
      <md.Link refkey={key} /> calls <md.InlineCode>{route}</md.InlineCode>.
    </md.Paragraph>,
    ...descriptionBlocks(operation),
    inputTable(operation),
    answerTable(operation),
  ];
  return <md.Section heading={<md.Text>{title}</md.Text>}>{blocks.filter(Boolean)}</md.Section>;
}

/** The page of a tag, with a section for each operation. */
export function TagPage({ tag }: { tag: Tag }): Children {
  return (
    <md.SourceFile path={`${tag.name}.md`} safeName notice refkey={refkey(tag, "page")}>
      <md.Section heading={<md.Text>{tag.name.trim() || "Unnamed"}</md.Text>}>
        <md.Section>{descriptionBlocks(tag)}</md.Section>
        <md.TableOfContents />
        <For each={tag.operations} doubleHardline>
          {(operation) => <OperationSection operation={operation} />}
        </For>
      </md.Section>
    </md.SourceFile>
  );
}
