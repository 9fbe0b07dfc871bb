import { type Children, code, Output, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import type { Api, Tag } from "../api/api.js";
import type { ClientPackageProps } from "../client-package.js";
import { operationMethod } from "./operation.js";
import { runtime, RuntimeFiles } from "./runtime.js";
import { docOf } from "./structs.js";
import { type TypeFile, Types } from "./types.js";
import { invented } from "../names.js";

/** A file whose struct has a method for each operation of a tag. */
function serviceFile(tag: Tag, types: Types): TypeFile {
  const file: TypeFile = { name: `${tag.name} service`, declarations: [] };
  file.declarations.push(
    <go.StructTypeDeclaration
      name={invented(file.name, `${tag.name} operations`)}
      refkey={refkey(tag)}
      doc={docOf(tag)}
    >
      <go.StructMember name="transport" export={false} type={["*", runtime("transport")]} />
    </go.StructTypeDeclaration>,
  );
  for (const operation of tag.operations)
    file.declarations.push(types.inFile(file, () => operationMethod(operation, refkey(tag), types)));
  return file;
}

/** The struct that users start from, with a field for each tag. */
function ClientFile({ api }: { api: Api }): Children {
  const client = refkey();
  const schemes = api.securitySchemes.map((scheme) => [
    scheme.name,
    scheme.kind === "apiKey" ? { kind: scheme.location, name: scheme.parameter } : { kind: scheme.kind },
  ]);
  const settings = [
    "options",
    <go.ValueExpression jsValue={api.server ?? ""} />,
    <go.ValueExpression type={["map[string]", runtime("scheme")]} jsValue={Object.fromEntries(schemes)} />,
  ];
  const services = api.tags.map((tag): [Children, Children] => [
    refkey(tag, "field"),
    code`&${refkey(tag)}{shared}`,
  ]);
  return (
    <go.SourceFile path="client.go" notice doc={docOf(api, `This package is a client for ${api.title}.`)}>
      <go.StructTypeDeclaration
        name={invented("Client", "API client")}
        refkey={client}
        doc="Client has the operations of the API, by their tags."
      >
        {api.tags.map((tag) => (
          <go.StructMember
            name={tag.name}
            refkey={refkey(tag, "field")}
            exported
            wireName={false}
            type={["*", refkey(tag)]}
            doc={docOf(tag)}
          />
        ))}
      </go.StructTypeDeclaration>
      <go.FunctionDeclaration
        name="NewClient"
        doc="NewClient returns a client, which several goroutines may use at once."
        parameters={[{ name: "options", type: runtime("ClientOptions") }]}
        returnType={<go.Pointer>{client}</go.Pointer>}
      >
        {services.length > 0 && (
          <go.VarDeclaration name="shared">
            &amp;
            <go.CompositeLiteral type={runtime("transport")} elements={settings} />
          </go.VarDeclaration>
        )}
        return &amp;
        <go.CompositeLiteral type={client} entries={services} />
      </go.FunctionDeclaration>
    </go.SourceFile>
  );
}

/** Everything that the emitter writes for Go. It is one package, since schemas may refer to each other in a circle. */
export function GoModule({ api, name }: ClientPackageProps): Children {
  const types = new Types();
  for (const model of api.models) types.model(model);
  types.finish();
  const services = api.tags.map((tag) => serviceFile(tag, types));
  types.finish();
  return (
    <Output idiomatic>
      <go.ModuleDirectory name={name}>
        <RuntimeFiles />
        <ClientFile api={api} />
        {[...types.files, ...services].map(({ name, declarations }) => (
          <go.SourceFile path={`${name}.go`} safeName notice>
            {declarations}
          </go.SourceFile>
        ))}
      </go.ModuleDirectory>
    </Output>
  );
}
