import { type Children, code, For, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { type Command, docOf, type Domain } from "./model.js";
import { Definitions, keyOf, type Target, typeOf } from "./target.js";

const { Any } = py.std.typing;
const transport = refkey();

/** Python's types. A field that is renamed keeps its name in JSON as an alias. */
export const python: Target = {
  language: "Python",
  primitives: {
    string: "str",
    integer: "int",
    number: "float",
    boolean: "bool",
    any: Any,
    object: code`dict[str, ${Any}]`,
  },
  array: (of) => code`list[${of}]`,
  struct: (props, { fields }) => (
    <py.PydanticClassDeclaration {...props}>
      <For each={fields}>
        {(field) => (
          <py.VarDeclaration
            name={field.name}
            type={typeOf(python, field.type)}
            optional={field.optional}
            doc={docOf(field)}
          />
        )}
      </For>
    </py.PydanticClassDeclaration>
  ),
  enum: (props, { values }) => <py.EnumDeclaration {...props} baseType="str" members={values} />,
  alias: (props, { type }) => (
    <py.TypeAliasDeclaration {...props}>{typeOf(python, type)}</py.TypeAliasDeclaration>
  ),
};

function Call({ command }: { command: Command }) {
  const result = keyOf(python, command.result.id);
  const parameters = [
    { name: "transport", type: transport },
    { name: "params", type: keyOf(python, command.params.id) },
  ];
  return (
    <py.FunctionDeclaration
      async
      name={command.name}
      parameters={parameters}
      returnType={result}
      doc={docOf(command)}
    >
      {code`
        wire = params.model_dump(mode="json", by_alias=True, exclude_unset=True)
        reply = await transport.send(${(<py.ValueExpression jsValue={command.method} />)}, wire)
        return ${result}.model_validate(reply)
      `}
    </py.FunctionDeclaration>
  );
}

/** A project with a module for each domain, which holds its pydantic models and a function for each command. */
export function Python({ domains }: { domains: Domain[] }): Children {
  const parameters = [
    { name: "method", type: "str" },
    { name: "params", type: Any },
  ];
  return (
    <py.ProjectDirectory name="protocol" version="1.0.0" path="python">
      <py.PackageDirectory path="protocol" typed namespaces notice>
        <py.SourceFile path="transport.py" notice>
          <py.ProtocolDeclaration name="Transport" refkey={transport}>
            <py.MethodDeclaration async name="send" parameters={parameters} returnType={Any} />
          </py.ProtocolDeclaration>
        </py.SourceFile>
        <For each={domains}>
          {(domain) => (
            <py.SourceFile path={`${domain.name}.py`} safeName notice doc={docOf(domain)}>
              <Definitions target={python} domain={domain} />
              <For each={domain.commands}>{(command) => <Call command={command} />}</For>
            </py.SourceFile>
          )}
        </For>
      </py.PackageDirectory>
    </py.ProjectDirectory>
  );
}
