import { type Children, code, For, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { type Command, docOf, type Domain } from "./model.js";
import { Definitions, keyOf, type Target, typeOf } from "./target.js";

const deprecated = "Deprecated: the protocol says so.";
const transport = refkey();
const context = { name: "ctx", type: go.std.context.Context };

/** Go's types. A field keeps its name in JSON in a tag. */
export const golang: Target = {
  language: "Go",
  deprecated,
  prefixed: true,
  primitives: {
    string: "string",
    integer: "int64",
    number: "float64",
    boolean: "bool",
    any: go.std.encoding.json.RawMessage,
    object: "map[string]any",
  },
  array: (of) => <go.Slice>{of}</go.Slice>,
  struct: (props, { fields }) => (
    <go.StructTypeDeclaration {...props}>
      <For each={fields}>
        {(field) => (
          <go.StructMember
            name={field.name}
            type={typeOf(golang, field.type)}
            optional={field.optional}
            doc={docOf(field, deprecated)}
          />
        )}
      </For>
    </go.StructTypeDeclaration>
  ),
  enum: (props, { values }) => <go.EnumDeclaration {...props} type="string" members={values} />,
  // A new type would lose the methods with which RawMessage reads and writes JSON.
  alias: (props, { type }) => (
    <go.TypeDeclaration {...props} alias={type.kind === "any"}>
      {typeOf(golang, type)}
    </go.TypeDeclaration>
  ),
};

function Call({ command }: { command: Command }) {
  const result = keyOf(golang, command.result.id);
  const parameters = [
    context,
    { name: "transport", type: transport },
    { name: "params", type: keyOf(golang, command.params.id) },
  ];
  return (
    <go.FunctionDeclaration
      name={command.method}
      parameters={parameters}
      returnType={[result, "error"]}
      doc={docOf(command, deprecated)}
    >
      {code`
        var result ${result}
        err := transport.Send(ctx, ${(<go.ValueExpression jsValue={command.method} />)}, params, &result)
        return result, err
      `}
    </go.FunctionDeclaration>
  );
}

/** A module of one package, since domains refer to each other and Go's packages may not. */
export function Go({ domains }: { domains: Domain[] }): Children {
  const parameters = [
    context,
    { name: "method", type: "string" },
    { name: "params", type: "any" },
    { name: "result", type: "any" },
  ];
  return (
    <go.ModuleDirectory name="example.com/protocol" path="go">
      <go.SourceFile path="transport.go" notice>
        <go.InterfaceTypeDeclaration name="Transport" refkey={transport}>
          <go.InterfaceFunction name="Send" parameters={parameters} returnType="error" />
        </go.InterfaceTypeDeclaration>
      </go.SourceFile>
      <For each={domains}>
        {(domain) => (
          <go.SourceFile path={`${domain.name}.go`} safeName notice>
            <Definitions target={golang} domain={domain} />
            <For each={domain.commands}>{(command) => <Call command={command} />}</For>
          </go.SourceFile>
        )}
      </For>
    </go.ModuleDirectory>
  );
}
