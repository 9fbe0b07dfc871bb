// The part of a client that is the same for every API is ordinary TypeScript, in ../../runtime.
import { type Children, CopyFile, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** What http.ts exports. */
export const runtime = {
  ApiError: refkey(),
  BinaryBody: refkey(),
  CallOptions: refkey(),
  ClientOptions: refkey(),
  Transport: refkey(),
};

/** What http.ts imports. */
const COPIED = ["auth.ts", "charsets.ts", "json.ts", "multipart.ts", "responses.ts", "serialize.ts"];

const runtimeFile = (name: string): string =>
  fileURLToPath(import.meta.resolve(`@pewter-js/sample-openapi/runtime/${name}`));

/** With symbols for its exports, hand-written text is imported and re-exported like any declaration. */
function HttpModule(): Children {
  for (const name of ["ApiError", "Transport"] as const)
    ts.createTypeAndValueSymbol(name, { export: true, refkeys: runtime[name] });
  for (const name of ["BinaryBody", "CallOptions", "ClientOptions"] as const)
    ts.createTypeSymbol(name, { export: true, refkeys: runtime[name] });
  return readFileSync(runtimeFile("http.ts"), "utf8").trimEnd();
}

/** The files that send requests and read responses. */
export function RuntimeFiles(): Children {
  return (
    <>
      <ts.SourceFile path="http.ts" notice>
        <HttpModule />
      </ts.SourceFile>
      {COPIED.map((name) => (
        <CopyFile path={name} src={runtimeFile(name)} />
      ))}
    </>
  );
}
