import { type Children, For, List, refkey, StatementList } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Api, Tag } from "../api/api.js";
import { schemesOf } from "./auth.js";
import { jsDoc } from "./docs.js";
import { OperationMethod } from "./operation.js";
import { runtime } from "./runtime.js";
import { invented } from "../names.js";

/** A class with a method for each operation of a tag. */
export function TagClass({ tag }: { tag: Tag }): Children {
  const [field, parameter] = [refkey(), refkey()];
  return (
    <ts.ClassDeclaration
      export
      name={invented(`${tag.name} api`, `${tag.name} operations`)}
      refkey={refkey(tag)}
      doc={jsDoc(tag)}
    >
      <List doubleHardline>
        <>
          <ts.ClassField name="transport" jsPrivate readonly refkey={field} type={runtime.Transport} />;
        </>
        <ts.ClassConstructor parameters={[{ name: "transport", refkey: parameter, type: runtime.Transport }]}>
          {field} = {parameter};
        </ts.ClassConstructor>
        <For each={tag.operations} doubleHardline>
          {(operation) => <OperationMethod operation={operation} transport={field} />}
        </For>
      </List>
    </ts.ClassDeclaration>
  );
}

/** The class that users start from, with a field for each tag. */
export function ClientClass({ api }: { api: Api }): Children {
  const [options, transport] = [refkey(), refkey()];
  const hasAuth = api.securitySchemes.length > 0;
  const type = [
    runtime.ClientOptions,
    !api.server && " & { baseUrl: string }",
    hasAuth && [" & { auth?: ", refkey(api, "auth"), " }"],
  ];
  const parameter = { name: "options", refkey: options, type, default: api.server && "{}" };
  const server = (api.server || hasAuth) && <ts.ValueExpression jsValue={api.server ?? ""} />;
  const schemes = hasAuth && <ts.ValueExpression jsValue={schemesOf(api)} />;
  return (
    <ts.ClassDeclaration
      export
      name={invented(`${api.title} client`, `${api.title} api client`)}
      refkey={refkey(api)}
      doc={jsDoc(api, api.title)}
    >
      <List doubleHardline>
        <For each={api.tags} semicolon enderPunctuation>
          {(tag) => (
            <ts.ClassField
              name={tag.name}
              safeName
              readonly
              refkey={refkey(tag, "field")}
              type={refkey(tag)}
              doc={jsDoc(tag)}
            />
          )}
        </For>
        <ts.ClassConstructor parameters={[parameter]}>
          <StatementList>
            <ts.VarDeclaration name="transport" refkey={transport}>
              <ts.NewExpression target={runtime.Transport} args={[options, server, schemes]} />
            </ts.VarDeclaration>
            <For each={api.tags} semicolon>
              {(tag) => (
                <>
                  {refkey(tag, "field")} = <ts.NewExpression target={refkey(tag)} args={[transport]} />
                </>
              )}
            </For>
          </StatementList>
        </ts.ClassConstructor>
      </List>
    </ts.ClassDeclaration>
  );
}
