import { type Children, refkey, type Refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import type { Body, Operation } from "../api/api.js";
import { union, UNKNOWN } from "../api/shape.js";
import { endpointOf } from "../client/endpoint.js";
import { runtime } from "./runtime.js";
import { docOf, type Types, unionOf } from "./types.js";
import { methodName, parameterName } from "../names.js";

/** `None` may be a body of its own, JSON's null, so one that is left out is `UNSET`. */
function bodyParameter(body: Body, id: string, types: Types): py.ParameterDescriptor {
  const members = body.format === "binary" ? [py.std.builtins.bytes] : types.of(body.shape, `${id} body`);
  const type = unionOf(body.required ? members : [...members, runtime.Unset]);
  return { name: "body", refkey: refkey(), type, default: !body.required && runtime.UNSET, doc: docOf(body) };
}

/** The method that calls an operation. `transport` is the class's attribute. */
export function operationMethod(operation: Operation, transport: Refkey, types: Types): Children {
  const { id, summary, method, path, successes } = operation;
  const body = operation.body && bodyParameter(operation.body, id, types);
  const given: Record<string, Map<string, Refkey>> = {};
  const own = operation.parameters.map((parameter): py.ParameterDescriptor => {
    const [key, members] = [refkey(), types.of(parameter.shape, `${id} ${parameter.name}`)];
    (given[parameter.location] ??= new Map()).set(parameter.name, key);
    const type = unionOf(parameter.required ? members : [...members, "None"]);
    return {
      name: parameterName(parameter),
      refkey: key,
      type,
      default: !parameter.required && "None",
      doc: docOf(parameter),
    };
  });
  const options = {
    name: "call_options",
    refkey: refkey(),
    type: [runtime.CallOptions, " | None"],
    default: "None",
  };
  const parameters = ["*", ...(body ? [body] : []), ...own, options];

  const shapes = successes.flatMap(({ content }) => content?.shape ?? []);
  const result =
    successes.length > 0 && shapes.length === 0
      ? ["None"]
      : types.named(shapes.length > 0 ? union(shapes) : UNKNOWN, `${id} response`);
  const returnType = unionOf(shapes.length < successes.length ? [...result, "None"] : result);
  const [endpoint, input] = [endpointOf(operation), body ? { ...given, body: body.refkey } : given];
  const args = [
    <py.ValueExpression jsValue={endpoint} />,
    <py.ValueExpression jsValue={input} />,
    result[0],
    options.refkey,
  ];
  const doc = docOf(operation, summary, `\`${method} ${path}\``);
  return (
    <py.MethodDeclaration
      name={methodName(operation)}
      parameters={parameters}
      returnType={returnType}
      doc={doc}
    >
      return <py.FunctionCallExpression target={[transport, ".send"]} args={args} />
    </py.MethodDeclaration>
  );
}
