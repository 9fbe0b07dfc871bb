// The format of the Chrome DevTools Protocol's JSON files.

/** What any part of a protocol may say about itself. */
export interface Documented {
  description?: string;
  deprecated?: boolean;
  experimental?: boolean;
}

/** The types that have no parts. `object` is any JSON object. */
export type Primitive = "string" | "integer" | "number" | "boolean" | "any" | "object";

/** A type: a reference to one, or its definition. */
export type TypeSchema =
  | { $ref: string }
  | { type: "array"; items: TypeSchema }
  | { type: "string"; enum: string[] }
  | { type: "object"; properties: PropertySchema[] }
  | { type: Primitive };

/** A property, a parameter or a part of a result. */
export type PropertySchema = TypeSchema & Documented & { name: string; optional?: boolean };

/** A group of types, commands and events. */
export interface DomainSchema extends Documented {
  domain: string;
  types?: (TypeSchema & Documented & { id: string })[];
  commands?: (Documented & { name: string; parameters?: PropertySchema[]; returns?: PropertySchema[] })[];
  events?: (Documented & { name: string; parameters?: PropertySchema[] })[];
}

/** A whole file. */
export interface ProtocolSchema {
  domains: DomainSchema[];
}
