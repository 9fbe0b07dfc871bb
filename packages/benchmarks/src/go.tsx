// A Go library, in the API that Pewter's package and Alloy's have in common. Their bytes differ.
import { code, For, List, Output, type OutputDirectory, refkey, render } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { makeModels, type Model } from "./models.js";

const TYPES: Record<string, string> = { string: "string", number: "float64", boolean: "bool" };

function ModelFile(props: { model: Model }) {
  const { model } = props;
  const value = refkey();
  return (
    <go.SourceFile path={`${model.name}.go`}>
      <List doubleHardline>
        <go.StructTypeDeclaration name={model.name} refkey={refkey(model)}>
          <For each={model.fields} hardline>
            {({ name, type }) => (
              <go.StructMember
                name={name}
                type={typeof type === "string" ? TYPES[type] : <go.Pointer>{refkey(type)}</go.Pointer>}
                tag={{ db: name }}
              />
            )}
          </For>
        </go.StructTypeDeclaration>
        <go.FunctionDeclaration
          name={`serialize_${model.name}`}
          refkey={refkey(model, "serialize")}
          parameters={[{ name: "value", type: <go.Pointer>{refkey(model)}</go.Pointer>, refkey: value }]}
          returns="string"
        >
          <List>
            {"data := map[string]any{}"}
            <For each={model.fields} hardline>
              {({ name, type }) =>
                typeof type === "string"
                  ? code`data["${name}"] = ${value}.${name}`
                  : code`data["${name}"] = ${refkey(type, "serialize")}(${value}.${name})`
              }
            </For>
            {code`return ${go.std.fmt.Sprint}(data)`}
          </List>
        </go.FunctionDeclaration>
      </List>
    </go.SourceFile>
  );
}

/** `count` files of one package, each with a struct and a serializer that refer to three others. */
export function goLibrary(count: number): OutputDirectory {
  return render(
    <Output>
      <go.ModuleDirectory name="example.com/library">
        <go.SourceDirectory path="library">
          <For each={makeModels(count)}>{(model) => <ModelFile model={model} />}</For>
        </go.SourceDirectory>
      </go.ModuleDirectory>
    </Output>,
  );
}
