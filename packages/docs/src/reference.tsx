import {
  type Children,
  For,
  NoticeContext,
  Output,
  refkey,
  type RenderOutput,
  render,
} from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { EntryPoint, Export, PackageApi } from "./read-api.js";

/** The entry point under which each symbol is described: the first that exports it. */
type Homes = Map<object, EntryPoint>;

const isWrapped = ({ specifier }: EntryPoint): boolean => specifier.endsWith("/stc");

function ExportSection(props: { item: Export; homes: Homes }): Children {
  const { name, symbol, signature, doc, members, mentions } = props.item;
  const related = mentions.filter((other) => other !== symbol && props.homes.has(other));
  const rows = members.map((member) => [
    <md.InlineCode>{member.signature}</md.InlineCode>,
    <>{member.doc}</>,
  ]);
  return (
    <md.Section heading={<md.InlineCode>{name}</md.InlineCode>} refkey={refkey(symbol)}>
      <md.Code lang="ts">{signature}</md.Code>
      {doc}
      {rows.length > 0 && <md.Table columns={["Member", "Description"]} rows={rows} />}
      {related.length > 0 && (
        <>
          See{" "}
          <For each={related} joiner=", ">
            {(other) => refkey(other)}
          </For>
          .
        </>
      )}
    </md.Section>
  );
}

function NameList(props: { intro: Children; items: Export[]; homes: Homes }): Children {
  const name = (item: Export): Children =>
    props.homes.has(item.symbol) ? refkey(item.symbol) : <md.InlineCode>{item.name}</md.InlineCode>;
  return (
    props.items.length > 0 && (
      <>
        {props.intro}:{" "}
        <For each={props.items} joiner=", ">
          {name}
        </For>
        .
      </>
    )
  );
}

function EntrySection(props: { entry: EntryPoint; homes: Homes }): Children {
  const { entry, homes } = props;
  const own = entry.exports.filter(({ symbol }) => homes.get(symbol) === entry);
  const passedOn = entry.exports.filter(({ from }) => from);
  const repeated = entry.exports.filter((item) => !item.from && !own.includes(item));
  return (
    <md.Section heading={<md.InlineCode>{entry.specifier}</md.InlineCode>}>
      {entry.exports.length === 0 && "Import it for its effect. It exports nothing."}
      <NameList intro="Exports" items={own} homes={homes} />
      <NameList
        intro={isWrapped(entry) ? "For use without JSX" : "Described elsewhere"}
        items={repeated}
        homes={homes}
      />
      <NameList
        intro={
          <>
            From <md.InlineCode>{passedOn[0]?.from}</md.InlineCode>
          </>
        }
        items={passedOn}
        homes={homes}
      />
      <For each={own} doubleHardline>
        {(item) => <ExportSection item={item} homes={homes} />}
      </For>
    </md.Section>
  );
}

/** A page for each package, and an index. */
export function renderReference(packages: PackageApi[]): RenderOutput {
  const homes: Homes = new Map();
  for (const entry of packages.flatMap(({ entryPoints }) => entryPoints).filter((each) => !isWrapped(each))) {
    for (const { symbol, from } of entry.exports) if (!from && !homes.has(symbol)) homes.set(symbol, entry);
  }
  return render(
    <Output>
      <NoticeContext.Provider value="Generated from TSDoc by `npm run docs`. Do not edit.">
        <md.SourceFile path="README.md" notice>
          <md.Section heading="API reference">
            <md.List children={packages.map((api) => refkey(api))} />
          </md.Section>
        </md.SourceFile>
        <For each={packages}>
          {(api) => (
            <md.SourceFile path={`${api.name.split("/")[1]}.md`} notice>
              <md.Section heading={<md.Text>{api.name}</md.Text>} refkey={refkey(api)}>
                <For each={api.entryPoints} doubleHardline>
                  {(entry) => <EntrySection entry={entry} homes={homes} />}
                </For>
              </md.Section>
            </md.SourceFile>
          )}
        </For>
      </NoticeContext.Provider>
    </Output>,
  );
}
