import { type Children, For, namekey, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { useModel } from "../service-context.js";
import type { DataType, Model } from "../service.js";

/** The TypeScript for a type. A refkey stands for a model's name, and brings its import along. */
export function Type(props: { of: DataType }): Children {
  const type = props.of;
  if (typeof type === "string") return type;
  if ("ref" in type) return [refkey(useModel(type)), type.array && "[]"];
  return (
    <ts.InterfaceExpression>
      <Members of={type} />
    </ts.InterfaceExpression>
  );
}

/** These names go over the wire, so the name policy must leave them alone. */
function Members(props: { of: Model }): Children {
  return (
    <For each={props.of.properties} semicolon enderPunctuation>
      {({ name, type }) => (
        <ts.InterfaceMember name={namekey(name, { ignoreNamePolicy: true })} type={<Type of={type} />} />
      )}
    </For>
  );
}

/** The interface for a model. */
export function ModelInterface(props: { model: Model }): Children {
  return (
    <ts.InterfaceDeclaration export name={props.model.name} refkey={refkey(props.model)}>
      <Members of={props.model} />
    </ts.InterfaceDeclaration>
  );
}
