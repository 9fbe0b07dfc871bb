import { type Children, For, List, refkey, SourceDirectory } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Api, Tag } from "../api/api.js";
import type { Model } from "../api/shape.js";
import { AuthType } from "./auth.js";
import { ClientClass, TagClass } from "./classes.js";
import { jsDoc } from "./docs.js";
import { OperationTypes } from "./operation.js";
import { RuntimeFiles } from "./runtime.js";
import { NamedType } from "./types.js";

function ModelFile({ model }: { model: Model }): Children {
  return (
    <ts.SourceFile path={`${model.name}.ts`} safeName notice>
      <NamedType name={model.name} refkey={refkey(model)} doc={jsDoc(model)} shape={model.shape} />
    </ts.SourceFile>
  );
}

function TagFile({ tag }: { tag: Tag }): Children {
  return (
    <ts.SourceFile path={`${tag.name}.ts`} safeName notice>
      <List doubleHardline>
        <TagClass tag={tag} />
        <For each={tag.operations} doubleHardline>
          {(operation) => <OperationTypes operation={operation} />}
        </For>
      </List>
    </ts.SourceFile>
  );
}

/** A directory with a barrel, unless it would be empty. */
function Modules(props: { path: string; files: Children[] }): Children {
  const { files } = props;
  if (files.length === 0) return undefined;
  return (
    <SourceDirectory path={props.path}>
      {files}
      <ts.BarrelFile notice />
    </SourceDirectory>
  );
}

/** The client's `src`. */
export function ClientSources({ api }: { api: Api }): Children {
  return (
    <SourceDirectory path="src">
      <RuntimeFiles />
      <ts.SourceFile path="client.ts" notice>
        <List doubleHardline>
          {api.securitySchemes.length > 0 && <AuthType api={api} />}
          <ClientClass api={api} />
        </List>
      </ts.SourceFile>
      <Modules
        path="models"
        files={api.models.map((model) => (
          <ModelFile model={model} />
        ))}
      />
      <Modules
        path="apis"
        files={api.tags.map((tag) => (
          <TagFile tag={tag} />
        ))}
      />
      <ts.BarrelFile export="." notice />
    </SourceDirectory>
  );
}
