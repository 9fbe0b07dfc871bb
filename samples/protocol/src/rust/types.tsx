import {
  BasicSymbol,
  Block,
  type Children,
  code,
  Comment,
  Declaration,
  For,
  MemberDeclaration,
  MemberName,
  MemberScope,
  Name,
  useNamePolicy,
  useScope,
} from "@pewter-js/core";
import { docOf, type Domain, type Field } from "../model.js";
import { type DeclarationProps, type Target, typeOf } from "../target.js";

const Doc = ({ text }: { text?: string }) =>
  text && [<Comment syntax={{ line: "///" }}>{text}</Comment>, <hbr />];

/** A struct or an enum. It owns its members, so the lock holds their names too. */
function Item(props: DeclarationProps & { keyword: string; children: Children }) {
  const namePolicy = useNamePolicy().for("type");
  const symbol = new BasicSymbol(props.name, useScope()?.spaces, { refkeys: props.refkey, namePolicy });
  return (
    <Declaration symbol={symbol}>
      <Doc text={props.doc} />
      #[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
      <hbr />
      pub {props.keyword} <Name />{" "}
      <MemberScope ownerSymbol={symbol}>
        <Block>{props.children}</Block>
      </MemberScope>
    </Declaration>
  );
}

/** A field or a variant. Its name may change, so serde is given the one that it has in JSON. */
function Member(props: { name: string; kind: string; doc?: string; serde?: string; children: Children }) {
  return (
    <MemberDeclaration name={props.name} nameKind={props.kind}>
      <Doc text={props.doc} />
      {`#[serde(rename = ${JSON.stringify(props.name)}${props.serde ?? ""})]`}
      <hbr />
      {props.children},
    </MemberDeclaration>
  );
}

/** Rust's types, for the given domains. */
export function rustTarget(domains: Domain[]): Target {
  const definitions = domains.flatMap((domain) => domain.definitions);
  const structs = new Set(definitions.filter(({ kind }) => kind === "struct").map(({ id }) => id));

  function fieldType({ type, optional }: Field): Children {
    const plain = typeOf(rust, type);
    if (!optional) return plain;
    // A struct can only contain itself through a pointer.
    return type.kind === "ref" && structs.has(type.id) ? code`Option<Box<${plain}>>` : code`Option<${plain}>`;
  }

  const rust: Target = {
    language: "Rust",
    primitives: {
      string: "String",
      integer: "i64",
      number: "f64",
      boolean: "bool",
      any: "serde_json::Value",
      object: "serde_json::Map<String, serde_json::Value>",
    },
    array: (of) => code`Vec<${of}>`,
    struct: (props, { fields }) => (
      <Item {...props} keyword="struct">
        <For each={fields}>
          {(field) => (
            <Member name={field.name} kind="field" doc={docOf(field)} serde={serdeOptions(field)}>
              pub <MemberName />: {fieldType(field)}
            </Member>
          )}
        </For>
      </Item>
    ),
    enum: (props, { values }) => (
      <Item {...props} keyword="enum">
        <For each={values}>
          {(value) => (
            <Member name={value} kind="variant">
              <MemberName />
            </Member>
          )}
        </For>
      </Item>
    ),
    alias: ({ name, refkey, doc }, { type }) => (
      <Declaration name={name} refkey={refkey} nameKind="type">
        <Doc text={doc} />
        pub type <Name /> = {typeOf(rust, type)};
      </Declaration>
    ),
  };
  return rust;
}

/** An absent field stays absent. In a field of any type, `null` is a value, which serde would take for absence. */
function serdeOptions({ optional, type }: Field): string | undefined {
  if (!optional) return undefined;
  const keepNull = type.kind === "any" ? ', default, deserialize_with = "crate::present"' : "";
  return `, skip_serializing_if = "Option::is_none"${keepNull}`;
}
