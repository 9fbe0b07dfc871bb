import { type Children, For, refkey } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Operation, Tag } from "../api/api.js";
import { Description, descriptionCell } from "./description.js";
import { propertiesOf, PropertyTable, typeCell } from "./shapes.js";

/** Each under the name that it has in the method's `request`. */
function Inputs({ operation: { parameters, body } }: { operation: Operation }): Children {
  const inputs = parameters.map((parameter) => ({
    ...parameter,
    name: `${parameter.location}.${parameter.name}`,
  }));
  const fields = body ? [{ ...body, name: "body" }, ...propertiesOf(body.shape, "body", 2)] : [];
  return <PropertyTable of={[...inputs, ...fields]} />;
}

function Answers({ operation: { successes, failures } }: { operation: Operation }): Children {
  const rows = Array.from(new Set([...successes, ...failures]), (answer) => [
    answer.status,
    answer.content ? typeCell(answer.content.shape) : "",
    descriptionCell(answer),
  ]);
  return rows.length > 0 && <md.Table columns={["Status", "Body", "Description"]} rows={rows} />;
}

function OperationSection({ operation }: { operation: Operation }): Children {
  const { summary, id, method, path } = operation;
  return (
    <md.Section heading={<md.Text>{summary || id}</md.Text>}>
      <md.Paragraph>
        <md.Link refkey={refkey(operation)} /> calls <md.InlineCode>{`${method} ${path}`}</md.InlineCode>.
      </md.Paragraph>
      <Description of={operation} />
      <Inputs operation={operation} />
      <Answers operation={operation} />
    </md.Section>
  );
}

/** The page of a tag, with a section for each operation. */
export function TagPage({ tag }: { tag: Tag }): Children {
  return (
    <md.SourceFile path={`${tag.name}.md`} safeName notice refkey={refkey(tag, "page")}>
      <md.Section heading={<md.Text>{tag.name.trim() || "Unnamed"}</md.Text>}>
        <Description of={tag} />
        <md.TableOfContents />
        <For each={tag.operations} doubleHardline>
          {(operation) => <OperationSection operation={operation} />}
        </For>
      </md.Section>
    </md.SourceFile>
  );
}
