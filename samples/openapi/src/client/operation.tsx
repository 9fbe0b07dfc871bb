import { type Children, List, type Refkey, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { type Answer, type Body, LOCATIONS, type Operation } from "../api/api.js";
import { isBrief, type Shape, union, UNKNOWN } from "../api/shape.js";
import { jsDoc } from "./docs.js";
import { endpointOf } from "./endpoint.js";
import { runtime } from "./runtime.js";
import { NamedType, propertyMembers, typeOf } from "./types.js";
import { invented, methodName } from "../names.js";

const hasInput = ({ parameters, body }: Operation): boolean => parameters.length > 0 || body !== undefined;

/** The body of a success, where there is one. With no success described, it could be anything. */
function resultOf({ successes }: Operation): Shape {
  return successes.length > 0 ? union(successes.flatMap(({ content }) => content?.shape ?? [])) : UNKNOWN;
}

function returnType(operation: Operation): Children {
  const result = resultOf(operation);
  const type = isBrief(result) ? typeOf(result) : refkey(operation, "response");
  const empty = operation.successes.filter(({ content }) => !content).length;
  if (empty === 0) return type;
  return empty === operation.successes.length ? "void" : <ts.UnionType types={[type, "undefined"]} />;
}

function BodyMember({ body }: { body: Body }): Children {
  const type = body.format === "binary" ? runtime.BinaryBody : typeOf(body.shape);
  return <ts.InterfaceMember name="body" optional={!body.required} doc={jsDoc(body)} type={type} />;
}

/** Parameters are grouped by where they go, so each keeps its name even if another has it too. */
function RequestType({ operation }: { operation: Operation }): Children {
  const groups = LOCATIONS.map((location) => {
    const parameters = operation.parameters.filter((parameter) => parameter.location === location);
    if (parameters.length === 0) return undefined;
    return (
      <ts.InterfaceMember name={location} optional={!parameters.some(({ required }) => required)}>
        <ts.InterfaceExpression>{propertyMembers(parameters)}</ts.InterfaceExpression>
      </ts.InterfaceMember>
    );
  });
  return (
    <ts.InterfaceDeclaration
      export
      name={invented(`${operation.id} request`, `${operation.id} params`)}
      refkey={refkey(operation, "request")}
    >
      <List semicolon enderPunctuation>
        {[...groups, operation.body && <BodyMember body={operation.body} />]}
      </List>
    </ts.InterfaceDeclaration>
  );
}

function errorType({ status, content }: Answer): Children {
  const code = /^[1-5]\d\d$/.test(status) ? status : "number";
  const types = content ? [code, typeOf(content.shape)] : [code];
  return <ts.GenericType target={runtime.ApiError} typeArguments={types} />;
}

/** The types of an operation's request, response and errors, as far as it needs them. */
export function OperationTypes({ operation }: { operation: Operation }): Children {
  const { id, method, path, failures } = operation;
  const result = resultOf(operation);
  return (
    <List doubleHardline>
      {hasInput(operation) && <RequestType operation={operation} />}
      {!isBrief(result) && (
        <NamedType
          name={invented(`${id} response`, `${id} result`)}
          refkey={refkey(operation, "response")}
          doc={`What \`${method} ${path}\` returns.`}
          shape={result}
        />
      )}
      {failures.length > 0 && (
        <ts.TypeDeclaration
          export
          name={invented(`${id} error`, `${id} failure`)}
          refkey={refkey(operation, "error")}
          doc={`The errors that \`${method} ${path}\` is known to throw.`}
        >
          <ts.UnionType types={failures.map(errorType)} />
        </ts.TypeDeclaration>
      )}
    </List>
  );
}

/** The method that calls an operation. `transport` is the class's field. */
export function OperationMethod(props: { operation: Operation; transport: Refkey }): Children {
  const { operation } = props;
  const [request, options] = [refkey(), refkey()];
  const parameters: ts.ParameterDescriptor[] = [
    { name: "options", refkey: options, type: runtime.CallOptions, optional: true },
  ];
  if (hasInput(operation)) {
    const isRequired = operation.body?.required || operation.parameters.some(({ required }) => required);
    const type = refkey(operation, "request");
    parameters.unshift({ name: "request", refkey: request, type, default: isRequired ? undefined : "{}" });
  }
  // As plain values, these are worked out once, however often a component reads them.
  const endpoint = endpointOf(operation);
  const doc = jsDoc(operation, operation.summary, `\`${operation.method} ${operation.path}\``);
  const promise = <ts.GenericType target={ts.globals.Promise} typeArguments={[returnType(operation)]} />;
  const args = [<ts.ValueExpression jsValue={endpoint} />, hasInput(operation) ? request : "{}", options];
  return (
    <ts.ClassMethod
      name={methodName(operation)}
      safeName
      refkey={refkey(operation)}
      doc={doc}
      parameters={parameters}
      returnType={promise}
    >
      return <ts.FunctionCallExpression target={[props.transport, ".send"]} args={args} />;
    </ts.ClassMethod>
  );
}
