// The part of a client that is the same for every API is ordinary Go, in ../../runtime/go.
import { type Children, namekey, type Refkey, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FILES = ["bodies.go", "responses.go", "serialize.go", "transport.go", "unions.go", "values.go"];

/** The refkey of one of the runtime's names. */
export const runtime = (name: string): Refkey => refkey(FILES, name);

/** The runtime's text uses its names as they are, so no policy applies to them. */
const asIs = (name: string) => namekey(name, { ignoreNamePolicy: true });

function RuntimeFile({ path }: { path: string }): Children {
  const source = fileURLToPath(import.meta.resolve(`@pewter-js/sample-openapi/runtime/go/${path}`));
  const text = readFileSync(source, "utf8").replace(/^package .*/, "");
  const names = text.match(/(?<=^(?:func|type) )\w+/gm) ?? [];
  return (
    <go.SourceFile path={path} notice checkSyntax={false}>
      {text}
      {names.map((name) => (
        <go.Declaration name={asIs(name)} refkey={runtime(name)} />
      ))}
    </go.SourceFile>
  );
}

/** What the generator tells the runtime. These are components, so that a `jsValue` can be written for them. */
const DESCRIPTORS = {
  endpoint: {
    method: "string",
    path: "string",
    server: "string",
    security: "[][]string",
    encodings: "map[string]map[string]encoding",
    sends: "string",
    contentType: "string",
    receives: "string",
    answers: "map[string]answer",
    accept: "string",
    bodiless: "map[string]bool",
    failures: "map[string]failure",
  },
  encoding: { style: "string", explode: "*bool", allowReserved: "bool", contentType: "string" },
  answer: { binary: "bool", charset: "string" },
  scheme: { kind: "string", name: "string" },
};

/** The files that convert values, send requests and read responses. */
export function RuntimeFiles(): Children {
  return [
    FILES.map((path) => <RuntimeFile path={path} />),
    <go.SourceFile path="endpoints.go" notice>
      {Object.entries(DESCRIPTORS).map(([name, fields]) => (
        <go.StructTypeDeclaration name={name} export={false} refkey={runtime(name)}>
          {Object.entries(fields).map(([field, type]) => (
            <go.StructMember name={field} export={false} type={type} />
          ))}
        </go.StructTypeDeclaration>
      ))}
    </go.SourceFile>,
  ];
}
