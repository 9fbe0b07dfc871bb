import {
  ContentFor,
  createContentSlot,
  For,
  List,
  Outlet,
  Output,
  reactive,
  ReferenceOrContent,
  refkey,
  render,
  renderTree,
  resolve,
  Show,
  SourceDirectoryContext,
  SourceFile,
  sourceFilesForTree,
  useContext,
} from "@pewter-js/core";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { expect, it } from "vitest";

const library = ts.createPackage({
  name: "library",
  version: "1.0.0",
  descriptor: { ".": { named: ["a"] } },
});

function Item(props) {
  const { item } = props;
  const [parameter, Body] = [refkey(), createContentSlot()];
  const target = <ReferenceOrContent refkey={refkey("item", item.target)}>null</ReferenceOrContent>;
  return (
    <Show when={item.kind !== "hidden"}>
      {item.kind === "function" ? (
        <ts.FunctionDeclaration
          export
          merge={item.target === 0}
          name={item.name}
          refkey={refkey("item", item.id)}
          parameters={[{ name: item.inner, refkey: parameter }]}
        >
          <Body>
            {item.target % 2 === 0 && (
              <>
                return {target}({parameter});
              </>
            )}
          </Body>
          <Body.WhenEmpty>return {library.a};</Body.WhenEmpty>
        </ts.FunctionDeclaration>
      ) : (
        <ts.VarDeclaration export name={item.name} refkey={refkey("item", item.id)}>
          <ts.ObjectExpression>
            <ts.ObjectProperty name={item.inner}>
              {() =>
                item.kind === "object" ? (
                  <ReferenceOrContent refkey={refkey("item", item.target)}>0</ReferenceOrContent>
                ) : (
                  1
                )
              }
            </ts.ObjectProperty>
          </ts.ObjectExpression>
        </ts.VarDeclaration>
      )}
      <ContentFor name="all" unique={item.target === 1}>
        {item.target === 1 ? "same" : refkey("item", item.id)}
      </ContentFor>
    </Show>
  );
}

function Observer() {
  const first = resolve(refkey("item", 0));
  const directory = useContext(SourceDirectoryContext);
  return (
    <List>
      {first.value?.symbol.name}
      <For each={directory.contents}>{(entry) => entry.path}</For>
    </List>
  );
}

const project = (files) => (
  <Output namePolicy={ts.createTSNamePolicy()}>
    <ts.PackageDirectory name="p" version="1.0.0">
      <SourceFile path="seen.txt" filetype="text">
        <Observer />
      </SourceFile>
      <ts.BarrelFile export="." />
      <For each={files}>
        {(file) => (
          <ts.SourceFile path={`${file.stem}${file.id}.ts`}>
            <For each={file.items}>{(item) => <Item item={item} />}</For>
          </ts.SourceFile>
        )}
      </For>
      <ts.SourceFile path="all.ts">
        [<Outlet name="all" comma space />]
      </ts.SourceFile>
    </ts.PackageDirectory>
  </Output>
);

const name = fc.constantFrom("a", "a_2", "b", "default");
const fields = {
  name,
  inner: name,
  kind: fc.constantFrom("function", "object", "plain", "hidden"),
  target: fc.nat(6),
};
const change = fc.record({
  type: fc.constantFrom(
    "addFile",
    "addItem",
    "addItem",
    "addItem",
    "edit",
    "edit",
    "edit",
    "removeItem",
    "moveItem",
    "removeFile",
    "reverseFiles",
    "renameFile",
  ),
  file: fc.nat(),
  item: fc.nat(),
  field: fc.constantFrom(...Object.keys(fields)),
  values: fc.record(fields),
  isPrinted: fc.boolean(),
});

function apply(files, { type, field, values, ...at }, ids) {
  const file = files[at.file % files.length];
  if (type === "addFile" || !file) return files.push({ id: ids.file++, stem: values.name, items: [] });
  const index = at.item % file.items.length;
  if (type === "removeFile") files.splice(at.file % files.length, 1);
  else if (type === "reverseFiles") files.reverse();
  else if (type === "renameFile") file.stem = values.name;
  else if (type === "addItem" || file.items.length === 0)
    file.items.splice(index || 0, 0, { id: ids.item++, ...values });
  else if (type === "edit") file.items[index][field] = values[field];
  else if (type === "removeItem") file.items.splice(index, 1);
  else files[0].items.push(...file.items.splice(index, 1));
}

it("any series of changes ends in the bytes of a fresh render", () => {
  const changesEndWell = fc.property(
    fc.array(change, { minLength: 5, maxLength: 40, size: "max" }),
    (changes) => {
      const [files, ids] = [reactive([]), { file: 0, item: 0 }];
      const tree = renderTree(project(files));
      for (const each of changes) {
        apply(files, each, ids);
        if (each.isPrinted) sourceFilesForTree(tree);
      }
      const live = sourceFilesForTree(tree);
      tree.dispose();
      const fresh = render(project(JSON.parse(JSON.stringify(files))), { errors: "report" });
      expect(Object.entries(filesOf(live))).toEqual(Object.entries(filesOf(fresh)));
      expect(live.diagnostics.map(({ message }) => message).sort()).toEqual(
        fresh.diagnostics.map(({ message }) => message).sort(),
      );
    },
  );
  fc.assert(changesEndWell, propertyRuns(70));
});
