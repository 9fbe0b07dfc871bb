// A Python library, in the API that Pewter's package and Alloy's have in common. Their bytes differ.
import { code, For, Output, type OutputDirectory, refkey, render, SourceDirectory } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { makeModels, type Model } from "./models.js";

const TYPES: Record<string, string> = { string: "str", number: "float", boolean: "bool" };

function ModelModule(props: { model: Model }) {
  const { model } = props;
  const value = refkey();
  return (
    <py.SourceFile path={`${model.name}.py`}>
      <py.DataclassDeclaration name={model.name} refkey={refkey(model)} kwOnly>
        <For each={model.fields} hardline>
          {(field) => (
            <py.VariableDeclaration
              name={field.name}
              type={typeof field.type === "string" ? TYPES[field.type] : refkey(field.type)}
            />
          )}
        </For>
      </py.DataclassDeclaration>
      <py.FunctionDeclaration
        name={`serialize_${model.name}`}
        refkey={refkey(model, "serialize")}
        parameters={[{ name: "value", type: refkey(model), refkey: value }]}
        returnType="dict[str, object]"
      >
        <py.StatementList>
          {"data = {}"}
          <For each={model.fields} hardline>
            {({ name, type }) =>
              typeof type === "string"
                ? code`data["${name}"] = ${value}.${name}`
                : code`data["${name}"] = ${refkey(type, "serialize")}(${value}.${name})`
            }
          </For>
          {"return data"}
        </py.StatementList>
      </py.FunctionDeclaration>
    </py.SourceFile>
  );
}

/** `count` modules, each with a dataclass and a serializer that refer to three others. */
export function pythonLibrary(count: number): OutputDirectory {
  return render(
    <Output namePolicy={py.createPythonNamePolicy()} externals={[py.dataclassesModule]}>
      <SourceDirectory path="library">
        <For each={makeModels(count)}>{(model) => <ModelModule model={model} />}</For>
      </SourceDirectory>
    </Output>,
  );
}
