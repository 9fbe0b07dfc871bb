import { type Children, code, For, SourceDirectory } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { golang } from "./go.js";
import { type Definition, docOf, type Domain, type Field } from "./model.js";
import { python } from "./python.js";
import type { Documented } from "./schema.js";
import { keyOf, typeOf, type TypeSyntax } from "./target.js";
import { typescript } from "./typescript.js";

const literal = (text: string) => <md.InlineCode>{text}</md.InlineCode>;
const about = (item: Documented) => <md.Markdown>{docOf(item, "**Deprecated.**")}</md.Markdown>;

const markdown: TypeSyntax = {
  language: "Markdown",
  primitives: {
    string: "string",
    integer: "integer",
    number: "number",
    boolean: "boolean",
    any: "any",
    object: "object",
  },
  array: (of) => <>array of {of}</>,
};

/** A link to a type's section, on whichever page that is. */
const link = ({ id }: Definition) => keyOf(markdown, id);

const Table = (props: md.TableProps & { rows: Children[][] }) =>
  props.rows.length > 0 && <md.Table {...props} />;

function Fields({ fields }: { fields: Field[] }) {
  const rows = fields.map((f) => [literal(f.name), typeOf(markdown, f.type), !f.optional && "yes", about(f)]);
  return <Table columns={["Name", "Type", "Required", "Description"]} rows={rows} />;
}

function Entry({ definition }: { definition: Definition }) {
  return (
    <md.Section heading={<md.Text>{definition.name}</md.Text>} refkey={link(definition)}>
      {about(definition)}
      <md.List>
        <For each={[typescript, python, golang]}>
          {(target) => code`${target.language}: ${(<md.Link refkey={keyOf(target, definition.id)} />)}`}
        </For>
      </md.List>
      {definition.kind === "struct" && <Fields fields={definition.fields} />}
      {definition.kind === "enum" && (
        <Table columns={["Value"]} rows={definition.values.map((value) => [literal(value)])} />
      )}
      {definition.kind === "alias" && <md.Paragraph>Type: {typeOf(markdown, definition.type)}</md.Paragraph>}
    </md.Section>
  );
}

function Page({ domain }: { domain: Domain }) {
  const commands = domain.commands.map((c) => [literal(c.method), link(c.params), link(c.result), about(c)]);
  const events = domain.events.map((e) => [literal(e.method), link(e.params), about(e)]);
  return (
    <md.SourceFile path={`${domain.name}.md`} safeName notice>
      <md.Section heading={<md.Text>{domain.name}</md.Text>} refkey={keyOf(markdown, domain.name)}>
        {about(domain)}
        <Table columns={["Command", "Params", "Result", "Description"]} rows={commands} />
        <Table columns={["Event", "Params", "Description"]} rows={events} />
        <For each={domain.definitions}>{(definition) => <Entry definition={definition} />}</For>
      </md.Section>
    </md.SourceFile>
  );
}

/** A page for each domain, which links each type to its code. */
export function Markdown({ domains }: { domains: Domain[] }): Children {
  return (
    <SourceDirectory path="docs">
      <md.SourceFile path="README.md" notice>
        <md.Section heading="Domains">
          <md.List>{domains.map(({ name }) => keyOf(markdown, name))}</md.List>
        </md.Section>
      </md.SourceFile>
      <For each={domains}>{(domain) => <Page domain={domain} />}</For>
    </SourceDirectory>
  );
}
