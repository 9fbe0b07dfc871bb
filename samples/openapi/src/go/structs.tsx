import { type Children, type Refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import type { Docs } from "../api/shape.js";
import { runtime } from "./runtime.js";

/** The text of a doc comment. */
export function docOf({ description, deprecated }: Docs, ...lead: (string | undefined)[]): string {
  const parts = [...lead, description?.trim(), deprecated && "Deprecated: the API says so."];
  return parts.filter(Boolean).join("\n\n");
}

/** A struct of the client. */
export interface Struct {
  name: string;
  key: Refkey;
  doc: string;
  fields: Children[];
  /** The runtime's function that reads it, where encoding/json could not by itself. */
  reader?: "unmarshalObject" | "unmarshalUnion";
}

/** A struct, with the methods that hand it to the runtime if it needs them. */
export function structDeclaration({ name, key, doc, fields, reader }: Struct): Children {
  const declaration = (
    <go.StructTypeDeclaration name={name} refkey={key} doc={doc}>
      {fields}
    </go.StructTypeDeclaration>
  );
  if (!reader) return declaration;
  return [
    declaration,
    <go.FunctionDeclaration name="MarshalJSON" receiver={{ name: "v", type: key }} returnType="[]byte, error">
      return {runtime("marshal")}(v)
    </go.FunctionDeclaration>,
    <go.FunctionDeclaration
      name="UnmarshalJSON"
      receiver={{ name: "v", type: key, pointer: true }}
      parameters={[{ name: "data", type: "[]byte" }]}
      returnType="error"
    >
      return {runtime(reader)}(data, v)
    </go.FunctionDeclaration>,
  ];
}

/** The last field of a union. */
export const rawField = (): Children => (
  <go.StructMember
    name="Raw"
    type={go.std.encoding.json.RawMessage}
    tag={{ json: "-", union: "raw" }}
    doc="Raw is the JSON that it was read from. What the alternative does not know is written again from it."
  />
);
