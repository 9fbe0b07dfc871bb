// The part of a client that is the same for every API is ordinary Python, in ../../runtime/python.
import { type Children, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** What generated code uses of the runtime, and the package exports. */
export const runtime = {
  ApiError: refkey(),
  CallOptions: refkey(),
  ClientOptions: refkey(),
  Transport: refkey(),
  UNSET: refkey(),
  Unset: refkey(),
  from_json: refkey(),
  to_json: refkey(),
};

function RuntimeModule({ path, names = [] }: { path: string; names?: (keyof typeof runtime)[] }): Children {
  const source = fileURLToPath(import.meta.resolve(`@pewter-js/sample-openapi/runtime/python/${path}`));
  return (
    <py.SourceFile path={path} notice checkSyntax={false}>
      {readFileSync(source, "utf8").trimEnd()}
      {names.map((name) => (
        <py.Declaration name={name} refkey={runtime[name]} />
      ))}
    </py.SourceFile>
  );
}

/** The modules that convert values, send requests and read responses. */
export function RuntimeModules(): Children {
  return [
    <RuntimeModule path="_http.py" names={["ApiError", "CallOptions", "ClientOptions", "Transport"]} />,
    <RuntimeModule path="_convert.py" names={["UNSET", "Unset", "from_json", "to_json"]} />,
    <RuntimeModule path="_serialize.py" />,
  ];
}
