import { type Children, code, List, type Refkey, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Operation } from "../service.js";
import { Type } from "./models.js";

/** Splits a path so that every second part is the name of a parameter. */
const partsOf = (operation: Operation): string[] => operation.endpoint.split(/(?<=\/):([^/]+)/);

function Url(props: { operation: Operation; baseUrl: Refkey }): Children {
  const { Expression } = ts.TemplateLiteral;
  const parts = partsOf(props.operation).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <Expression>
        {ts.globals.encodeURIComponent}({refkey(props.operation, "path", part)})
      </Expression>
    ),
  );
  return (
    <ts.TemplateLiteral>
      <Expression>{props.baseUrl}</Expression>
      {parts}
    </ts.TemplateLiteral>
  );
}

/** The method that calls an operation. `baseUrl` is the class's field. */
export function Method(props: { operation: Operation; baseUrl: Refkey }): Children {
  const { operation } = props;
  const { verb, requestBody, responseBody } = operation;
  const [body, response] = [refkey(), refkey()];

  const parameters: ts.ParameterDescriptor[] = [
    ...new Set(partsOf(operation).filter((_, i) => i % 2 === 1)),
  ].map((name) => ({
    name,
    type: "string",
    refkey: refkey(operation, "path", name),
  }));
  if (requestBody) parameters.push({ name: "body", type: <Type of={requestBody} />, refkey: body });

  const json = requestBody && {
    headers: { "Content-Type": "application/json" },
    body: <ts.FunctionCallExpression target={[ts.globals.JSON, ".stringify"]} args={[body]} />,
  };
  const init = verb !== "get" && <ts.ValueExpression jsValue={{ method: verb.toUpperCase(), ...json }} />;
  const url = <Url operation={operation} baseUrl={props.baseUrl} />;
  const call = <ts.FunctionCallExpression await target={ts.globals.fetch} args={[url, init]} />;
  const result = responseBody ? <Type of={responseBody} /> : "void";

  return (
    <ts.ClassMethod
      async
      safeName
      name={operation.name}
      parameters={parameters}
      returnType={code`${ts.globals.Promise}<${result}>`}
    >
      <List>
        <>
          <ts.VarDeclaration name="response" refkey={response} initializer={call} />;
        </>
        {code`
        if (!${response}.ok) {
          throw new ${ts.globals.Error}("The request failed with status " + ${response}.status);
        }
      `}
        {responseBody && code`return (await ${response}.json()) as ${result};`}
      </List>
    </ts.ClassMethod>
  );
}
