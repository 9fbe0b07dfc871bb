// What the components are given: a description with every `$ref` followed and every default filled in.
import type { Docs, Model, Property, Shape } from "./shape.js";

/** Where a parameter goes, as a client's request object calls it. */
export const LOCATIONS = ["path", "query", "headers", "cookies"] as const;

/** One of `LOCATIONS`. */
export type Location = (typeof LOCATIONS)[number];

/** How a value is written, where that differs from OpenAPI's default. The runtime has the same type. */
export interface Encoding {
  /** Such as `deepObject`. */
  style?: string;
  /** Whether each item or property is written on its own. */
  explode?: boolean;
  /** Characters such as `/` and `:` are not percent-encoded. */
  allowReserved?: boolean;
  /** The value is written as a whole, in this media type. */
  contentType?: string;
}

/** A parameter of an operation. */
export interface Parameter extends Property {
  /** Where it goes. */
  location: Location;
  /** How it is written, if not in the default way. */
  encoding?: Encoding;
}

/** A body in one media type. */
export interface Content {
  /** Such as `application/json`. */
  mediaType: string;
  /** How the client reads or writes it. */
  format: "json" | "form" | "multipart" | "text" | "binary";
  /** The charset that its media type names, in lower case, unless that is UTF-8. */
  charset?: string;
  /** Its type in the client. */
  shape: Shape;
  /**
   * How a form's fields are written, if not in the default way. By default a part that is an object is
   * `application/json`, bytes are `application/octet-stream`, and anything else is plain text.
   */
  encodings: [field: string, encoding: Encoding][];
}

/** The body of a request. */
export interface Body extends Content, Docs {
  /** It cannot be left out. */
  required: boolean;
}

/** One answer that an operation can give. */
export interface Answer extends Docs {
  /** A code, a range such as `4XX`, or `default`. */
  status: string;
  /** Its body, if it has one. */
  content?: Content;
}

/** A way to prove who calls. The tokens of OAuth 2 and OpenID Connect are bearer tokens. */
export type SecurityScheme = Docs & {
  /** Its name in the description. */
  name: string;
} & (
    | { kind: "bearer" | "basic" }
    | {
        kind: "apiKey";
        /** Where the key goes. */
        location: Exclude<Location, "path">;
        /** Its name there. */
        parameter: string;
      }
  );

/** One method on one path. */
export interface Operation extends Docs {
  /** Its `operationId`, or else words from its method and path. */
  id: string;
  /** `id`, less the tag where it starts with that, as in `repos/get`. */
  name: string;
  /** One line about it. */
  summary?: string;
  /** In capitals. */
  method: string;
  /** A template such as `/pets/{id}`. */
  path: string;
  /** Its own server, if it has one. */
  server?: string;
  /** Its own parameters and those of its path. */
  parameters: Parameter[];
  /** The sets of schemes that it takes, any one of which is enough. */
  security: SecurityScheme[][];
  /** What it is sent. */
  body?: Body;
  /** The answers that the client returns. */
  successes: Answer[];
  /** The answers that the client throws. */
  failures: Answer[];
}

/** The operations whose first tag is `name`. Those with none are in `default`. */
export interface Tag extends Docs {
  /** Its name in the description. */
  name: string;
  /** In the order of the description. */
  operations: Operation[];
}

/** A whole description. */
export interface Api extends Docs {
  /** Its title. */
  title: string;
  /** Its version, in any form. */
  version: string;
  /** The first server, if its URL is absolute. */
  server?: string;
  /** The tags that have operations. */
  tags: Tag[];
  /** Every schema with a name. */
  models: Model[];
  /** The schemes that a client can use. */
  securitySchemes: SecurityScheme[];
  /** Where the type of each model, and each union and intersection, is written: for a language's own warnings. */
  places: Map<Shape, { toString(): string }>;
  /** What could not be typed or sent, each with its place in the description. */
  warnings: string[];
}
