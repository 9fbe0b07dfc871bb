/** A REST service, described just well enough to write a client for it. */
export interface Service {
  /** The client's class and package are named after it. */
  name: string;
  /** What it can do. */
  operations: Operation[];
  /** The objects that it takes and gives. */
  models: Model[];
}

/** One call. */
export interface Operation {
  /** The name of its method, in any case. */
  name: string;
  /** Its HTTP method. */
  verb: "get" | "post";
  /** Its path. A segment such as `:id` is a parameter. */
  endpoint: string;
  /** The JSON that it takes. */
  requestBody?: ModelReference;
  /** The JSON that it gives. */
  responseBody?: ModelReference;
}

/** A JSON object. */
export interface Model {
  /** The name of its interface. */
  name: string;
  /** Its properties, by their names on the wire. */
  properties: { name: string; type: DataType }[];
}

/** One of the service's `models`, or a list of them. */
export interface ModelReference {
  /** The model's name. */
  ref: string;
  /** It is a list. */
  array?: boolean;
}

/** The type of a property. A `Model` here is written in place. */
export type DataType = "string" | "number" | "boolean" | ModelReference | Model;
