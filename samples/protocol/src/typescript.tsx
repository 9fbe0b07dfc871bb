import { type Children, code, For, List, namekey, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { type Command, docOf, type Domain } from "./model.js";
import { Definitions, keyOf, type Target, typeOf } from "./target.js";

const deprecated = "@deprecated";
const transport = refkey();

/** TypeScript's types. A property keeps the name that it has in JSON. */
export const typescript: Target = {
  language: "TypeScript",
  deprecated,
  primitives: {
    string: "string",
    integer: "number",
    number: "number",
    boolean: "boolean",
    any: "unknown",
    object: code`${ts.globals.Record}<string, unknown>`,
  },
  array: (of) => <ts.ArrayType>{of}</ts.ArrayType>,
  struct: (props, { fields }) => (
    <ts.InterfaceDeclaration export {...props}>
      <For each={fields} semicolon hardline enderPunctuation>
        {(field) => (
          <ts.InterfaceMember
            name={field.name}
            type={typeOf(typescript, field.type)}
            optional={field.optional}
            doc={docOf(field, deprecated)}
          />
        )}
      </For>
    </ts.InterfaceDeclaration>
  ),
  enum: (props, { values }) => (
    <ts.TypeDeclaration export {...props}>
      <ts.UnionType
        types={values.map((value) => (
          <ts.ValueExpression jsValue={value} />
        ))}
      />
    </ts.TypeDeclaration>
  ),
  alias: (props, { type }) => (
    <ts.TypeDeclaration export {...props}>
      {typeOf(typescript, type)}
    </ts.TypeDeclaration>
  ),
};

function Method({ command }: { command: Command }) {
  const { name, method, params, result } = command;
  const canBeEmpty = params.fields.every((field) => field.optional);
  return (
    <ts.ClassMethod
      safeName
      name={name}
      doc={docOf(command, deprecated)}
      parameters={[
        { name: "params", type: keyOf(typescript, params.id), default: canBeEmpty ? "{}" : undefined },
      ]}
      returnType={
        <ts.GenericType target={ts.globals.Promise} typeArguments={[keyOf(typescript, result.id)]} />
      }
    >
      return{" "}
      <ts.FunctionCallExpression
        target="this.transport.send"
        args={[<ts.ValueExpression jsValue={method} />, "params"]}
      />
      ;
    </ts.ClassMethod>
  );
}

function Client({ domain }: { domain: Domain }) {
  const name = namekey(`${domain.name} client`, { invented: true });
  return (
    <ts.ClassDeclaration export name={name} doc={docOf(domain, deprecated)}>
      <List doubleHardline>
        <ts.ClassConstructor parameters={[{ name: "transport", type: transport, private: true }]} />
        <For each={domain.commands} doubleHardline>
          {(command) => <Method command={command} />}
        </For>
      </List>
    </ts.ClassDeclaration>
  );
}

/** A package with a namespace for each domain, which holds its types and its client. */
export function TypeScript({ domains }: { domains: Domain[] }): Children {
  return (
    <ts.PackageDirectory name="protocol" version="1.0.0" path="typescript">
      <ts.SourceFile path="transport.ts" notice>
        <ts.InterfaceDeclaration export name="Transport" refkey={transport}>
          {code`send<T>(method: string, params: object): Promise<T>;`}
        </ts.InterfaceDeclaration>
      </ts.SourceFile>
      <For each={domains}>
        {(domain) => (
          <ts.SourceFile path={`${domain.name}.ts`} safeName notice>
            <List doubleHardline>
              <Definitions target={typescript} domain={domain} />
              <Client domain={domain} />
            </List>
          </ts.SourceFile>
        )}
      </For>
      <ts.BarrelFile export="." namespaces={(path) => path !== "typescript/transport.ts"} notice />
    </ts.PackageDirectory>
  );
}
