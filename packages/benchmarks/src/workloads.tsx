// Benchmark workloads. They use only the API that Pewter and Alloy have in common, so the same
// file runs on either: swap the two import specifiers and compile with that library's Babel plugin.
import {
  code,
  For,
  Output,
  type OutputDirectory,
  refkey,
  render,
  SourceDirectory,
  SourceFile,
} from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { chunks, makeModels, type Model } from "./models.js";

function ModelInterface(props: { model: Model }) {
  return (
    <ts.InterfaceDeclaration
      export
      name={props.model.name}
      refkey={refkey(props.model)}
      doc={`The ${props.model.name} resource.`}
    >
      <For each={props.model.fields} semicolon hardline enderPunctuation>
        {(field) => (
          <ts.InterfaceMember
            name={field.name}
            type={typeof field.type === "string" ? field.type : refkey(field.type)}
          />
        )}
      </For>
    </ts.InterfaceDeclaration>
  );
}

function Serializer(props: { model: Model }) {
  const input = refkey();
  return (
    <ts.FunctionDeclaration
      export
      name={`serialize_${props.model.name}`}
      refkey={refkey(props.model, "serialize")}
      parameters={[{ name: "input", type: "any", refkey: input }]}
      returnType="unknown"
    >
      {"return "}
      <ts.ObjectExpression>
        <For each={props.model.fields} comma hardline enderPunctuation>
          {(field) => (
            <ts.ObjectProperty name={field.name}>
              {typeof field.type === "string"
                ? code`${input}.${field.name}`
                : code`${refkey(field.type, "serialize")}(${input}.${field.name})`}
            </ts.ObjectProperty>
          )}
        </For>
      </ts.ObjectExpression>
      ;
    </ts.FunctionDeclaration>
  );
}

function Client(props: { index: number; models: Model[] }) {
  return (
    <ts.ClassDeclaration export name={`client_${props.index}_api`}>
      <For each={props.models} doubleHardline>
        {(model) => {
          const body = refkey();
          return (
            <ts.ClassMethod
              async
              name={`put_${model.name}`}
              parameters={[{ name: "body", type: refkey(model), refkey: body }]}
              returnType={code`Promise<${refkey(model)}>`}
            >
              {code`
                const response = await fetch("/${model.name}", {
                  method: "PUT",
                  body: JSON.stringify(${refkey(model, "serialize")}(${body})),
                });
                return response.json();
              `}
            </ts.ClassMethod>
          );
        }}
      </For>
    </ts.ClassDeclaration>
  );
}

/** A client library: a file for each model, a barrel for each directory, a class for each ten models. */
export function sdk(count: number): OutputDirectory {
  const models = makeModels(count);
  return render(
    <Output namePolicy={ts.createTSNamePolicy()}>
      <ts.PackageDirectory name="sdk" version="1.0.0">
        <For each={chunks(models, 50)}>
          {(group, index) => (
            <SourceDirectory path={`group${index}`}>
              <For each={group}>
                {(model) => (
                  <ts.SourceFile path={`${model.name}.ts`}>
                    <ModelInterface model={model} />
                    <hbr />
                    <Serializer model={model} />
                  </ts.SourceFile>
                )}
              </For>
              <ts.BarrelFile />
            </SourceDirectory>
          )}
        </For>
        <For each={chunks(models, 10)}>
          {(group, index) => (
            <ts.SourceFile path={`client${index}.ts`}>
              <Client index={index} models={group} />
            </ts.SourceFile>
          )}
        </For>
        <ts.BarrelFile export="." />
      </ts.PackageDirectory>
    </Output>,
  );
}

/** Every model in one file, and a second file that imports them all. */
export function oneFile(count: number): OutputDirectory {
  const models = makeModels(count);
  return render(
    <Output namePolicy={ts.createTSNamePolicy()}>
      <ts.SourceFile path="uses.ts">
        <For each={models}>
          {(model) => (
            <ts.TypeDeclaration export name={`${model.name}_list`}>
              {refkey(model)}[]
            </ts.TypeDeclaration>
          )}
        </For>
      </ts.SourceFile>
      <ts.SourceFile path="models.ts">
        <For each={models} doubleHardline>
          {(model) => <ModelInterface model={model} />}
        </For>
      </ts.SourceFile>
    </Output>,
  );
}

/** A table of `count` records as one literal. */
export function bigValue(count: number): OutputDirectory {
  const rows = Array.from({ length: count }, (_, i) => ({
    id: i,
    name: `row ${i}`,
    tags: ["a", "b"],
    at: { x: i, y: i * 2 },
  }));
  return render(
    <Output>
      <ts.SourceFile path="data.ts">
        <ts.VarDeclaration export name="data">
          <ts.ValueExpression jsValue={rows} />
        </ts.VarDeclaration>
      </ts.SourceFile>
    </Output>,
  );
}

/** `count` one-line files in one directory. */
export function manyFiles(count: number): OutputDirectory {
  const names = Array.from({ length: count }, (_, i) => `file${i}`);
  return render(
    <Output>
      <For each={names}>
        {(name) => (
          <SourceFile path={`${name}.txt`} filetype="text">
            This is {name}.
          </SourceFile>
        )}
      </For>
    </Output>,
  );
}
