import { type Children, Output } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Api } from "./api/api.js";
import { ClientSources } from "./client/sources.js";
import { JsonSchemas } from "./json-schemas.js";
import { ReferencePages } from "./pages/reference.js";

/** The props of `ClientPackage`. */
export interface ClientPackageProps {
  /** What to write a client for. */
  api: Api;
  /** The package's name. */
  name: string;
}

/** Everything that the emitter writes. */
export function ClientPackage({ api, name }: ClientPackageProps): Children {
  return (
    <Output idiomatic printWidth={100}>
      <ts.FormatOptions value={{ oneLineDocs: true }}>
        <ts.PackageDirectory
          name={name}
          version={/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(api.version) ? api.version : "0.0.0"}
          description={`A client for ${api.title}.`}
          scripts={{ build: "tsc" }}
        >
          <ClientSources api={api} />
          <ReferencePages api={api} />
          <JsonSchemas models={api.models} />
        </ts.PackageDirectory>
      </ts.FormatOptions>
    </Output>
  );
}
