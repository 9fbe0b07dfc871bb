import { type Children, For, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Api, SecurityScheme } from "../api/api.js";
import { jsDoc } from "./docs.js";

function summaryOf(scheme: SecurityScheme): string {
  if (scheme.kind === "apiKey")
    return `An API key, which is sent as \`${scheme.parameter}\` in the ${scheme.location}.`;
  return scheme.kind === "basic" ? "A user's name and password." : "A bearer token.";
}

/** The type of the client's `auth` option, with a member for each security scheme. */
export function AuthType({ api }: { api: Api }): Children {
  const secret = ["string | (() => string | ", ts.globals.Promise, "<string>)"];
  return (
    <ts.InterfaceDeclaration
      export
      name={`${api.title} client auth`}
      refkey={refkey(api, "auth")}
      doc="Each call sends the credentials that its operation takes. A function is asked anew for each call."
    >
      <For each={api.securitySchemes} semicolon enderPunctuation>
        {(scheme) => (
          <ts.InterfaceMember
            name={scheme.name}
            optional
            doc={jsDoc(scheme, summaryOf(scheme))}
            type={[
              scheme.kind === "basic" ? "{ username: string; password: string }" : secret,
              " | undefined",
            ]}
          />
        )}
      </For>
    </ts.InterfaceDeclaration>
  );
}

/** What the runtime must know of the schemes: its `Schemes`. */
export function schemesOf({ securitySchemes }: Api): object {
  return Object.fromEntries(
    securitySchemes.map((scheme) => [
      scheme.name,
      scheme.kind === "apiKey" ? { in: scheme.location, name: scheme.parameter } : scheme.kind,
    ]),
  );
}
