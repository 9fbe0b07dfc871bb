import { type Children, code, type Refkey, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import type { Operation } from "../api/api.js";
import { type Shape, union, UNKNOWN } from "../api/shape.js";
import { endpointOf } from "../client/endpoint.js";
import { runtime } from "./runtime.js";
import { docOf } from "./structs.js";
import type { Types } from "./types.js";
import { invented, methodName, parameterName } from "../names.js";

const BYTES: Shape = { kind: "binary" };

/** A field for each parameter, and one for the body. Their tags tell the runtime where they go. */
function inputFields({ id, parameters, body }: Operation, types: Types): Children[] {
  const own = body && {
    ...body,
    name: "body",
    location: "body",
    shape: body.format === "binary" ? BYTES : body.shape,
  };
  return [...(own ? [own] : []), ...parameters].map((each) => {
    const { name, location, shape, required } = each;
    const type = types.holding(shape, `${id} ${name}`, required);
    const [tag, doc] = [{ in: location, key: name, ...(!required && { optional: "true" }) }, docOf(each)];
    const key = each === own ? name : parameterName(each);
    return <go.StructMember name={key} exported wireName={false} type={type} tag={tag} doc={doc} />;
  });
}

/** What a call returns beside its error. A struct is behind a pointer, as is a value that the response may lack. */
function resultOf({ id, successes }: Operation, types: Types): Children {
  const shapes = successes.flatMap(({ content }) => content?.shape ?? []);
  if (successes.length > 0 && shapes.length === 0) return undefined;
  const [shape, name] = [shapes.length > 0 ? union(shapes) : UNKNOWN, `${id} response`];
  const type = types.of(shape, name);
  const isPointer = type.complete || (shapes.length < successes.length && type.code !== "any");
  return isPointer ? ["*", type.code] : types.holding(shape, name);
}

/** The method that calls an operation, after the struct of its parameters. */
export function operationMethod(operation: Operation, service: Refkey, types: Types): Children {
  const { id, summary, method, path } = operation;
  const [input, fields] = [refkey(), inputFields(operation, types)];
  const result = resultOf(operation, types);
  const errors = operation.failures.map(({ status, content }) => ({
    status,
    type: content && types.of(content.shape, `${id} ${status} error`).code,
  }));
  const typed = errors.filter(({ type }) => type);
  const failures = errors.map(({ status, type }) => [
    status.toLowerCase(),
    type ? code`${runtime("errorOf")}[${type}]` : null,
  ]);
  const { successes } = operation;
  const mayLackBody = result && successes.some(({ status, content }) => !content && status !== "204");
  const endpoint = {
    ...endpointOf(operation),
    bodiless: mayLackBody
      ? Object.fromEntries(successes.map(({ status, content }) => [status.toLowerCase(), !content]))
      : undefined,
    failures: typed.length > 0 ? Object.fromEntries(failures) : undefined,
  };
  const doc = [
    docOf(operation, summary, `${method} ${path}`),
    typed.length > 0 && "\n\nIts errors, by status:\n",
    typed.map(({ status, type }) => [`\n- ${status}: *`, runtime("ResponseError"), "[", type, "]"]),
  ];
  const parameters = [
    { name: "ctx", type: go.std.context.Context },
    ...(fields.length > 0 ? [{ name: "params", type: input }] : []),
    { name: "options", type: runtime("CallOption"), variadic: true },
  ];
  const call = [
    "s.transport.send(ctx, ",
    <go.ValueExpression type={runtime("endpoint")} jsValue={endpoint} />,
    `, ${fields.length > 0 ? "params" : "nil"}, ${result ? "&result" : "nil"}, options)`,
  ];
  const body = result
    ? ["var result ", result, "\nerr := ", call, "\nreturn result, err"]
    : ["return ", call];
  return [
    fields.length > 0 && (
      <go.StructTypeDeclaration name={invented(`${id} params`, `${id} call params`)} refkey={input}>
        {fields}
      </go.StructTypeDeclaration>
    ),
    <go.FunctionDeclaration
      name={methodName(operation)}
      exported
      doc={typed.length > 0 ? doc : doc[0]}
      receiver={{ name: "s", type: service, pointer: true }}
      parameters={parameters}
      returnType={[result, "error"]}
    >
      {body}
    </go.FunctionDeclaration>,
  ];
}
