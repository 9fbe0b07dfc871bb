// The types of an API, without OpenAPI's many ways to spell each.

/** What a description says about something, for people. */
export interface Docs {
  /** Markdown. */
  description?: string;
  /** It should no longer be used. */
  deprecated?: boolean;
}

/** The keywords of a JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** A schema with a name: one of `components.schemas`, or anything else that a `$ref` leads to. */
export interface Model extends Docs {
  /** Its name in the description. */
  name: string;
  /** Its type. */
  shape: Shape;
  /** It as JSON Schema 2020-12, which also has the limits that a type cannot express. Only `readApi` reads it. */
  schema: JsonSchema | boolean;
}

/** One property of an object. */
export interface Property extends Docs {
  /** Its name on the wire. */
  name: string;
  /** Its type. */
  shape: Shape;
  /** It is always there. */
  required: boolean;
  /** Only the server sets it. */
  readOnly?: boolean;
  /** What the server assumes where it is left out. */
  default?: unknown;
}

/** An object with known properties, and with any others of the type `rest`. */
export interface ObjectShape {
  kind: "object";
  properties: Property[];
  rest?: Shape;
}

/** A number. Where nothing more is said, it may have a fraction. */
export interface NumberShape {
  kind: "number";
  /** It has no fraction. */
  integer?: boolean;
  /** Such as `int64`. */
  format?: string;
}

/** How a discriminator tells one member of a union from the others. */
export interface Discriminator {
  /** The name of the property that tells. */
  property: string;
  /** Its values that stand for this member. */
  values: unknown[];
  /** The member's own type requires the property, and allows it no other values. */
  isImplied?: boolean;
}

/** A use of a model. As a member of a union, it may have a discriminator. */
export interface ModelShape {
  kind: "model";
  model: Model;
  discriminator?: Discriminator;
}

/** A type. */
export type Shape =
  | { kind: "unknown" | "never" | "null" | "boolean" | "string" | "binary" }
  | NumberShape
  | { kind: "literal"; value: unknown }
  | ModelShape
  | { kind: "array"; items: Shape }
  | { kind: "tuple"; items: Shape[]; required: number; rest: Shape }
  | { kind: "union" | "intersection"; members: Shape[] }
  | ObjectShape;

/** Any value. */
export const UNKNOWN: Shape = { kind: "unknown" };
/** No value. */
export const NEVER: Shape = { kind: "never" };

/** Whether its kind says all that there is to say of `shape`, or nearly so. */
export function isPrimitive(shape: Shape): boolean {
  return shape.kind === "number" || Object.keys(shape).length === 1;
}

/** What several numbers come to: in a union what holds them all, in an intersection what they all are. */
function combineNumbers(kind: "union" | "intersection", numbers: NumberShape[]): NumberShape {
  const formats = new Set(numbers.map(({ format }) => format));
  return {
    kind: "number",
    integer: numbers[kind === "union" ? "every" : "some"](({ integer }) => integer),
    format: formats.size === 1 ? numbers[0].format : undefined,
  };
}

/** Equal for two shapes that are plainly the same type. */
function identity(shape: Shape): unknown {
  if (shape.kind === "model") return shape.model;
  if (shape.kind === "literal") return JSON.stringify([shape.value]);
  return isPrimitive(shape) ? shape.kind : shape;
}

function combine(kind: "union" | "intersection", shapes: Shape[], neutral: Shape, absorbing: Shape): Shape {
  if (shapes.length === 1) return shapes[0];
  const flat = shapes.flatMap((shape) => (shape.kind === kind ? shape.members : shape));
  if (flat.some((shape) => shape.kind === absorbing.kind)) return absorbing;
  const distinct = new Map(flat.map((shape) => [identity(shape), shape]));
  const numbers = flat.filter((shape) => shape.kind === "number");
  if (numbers.length > 1) distinct.set("number", combineNumbers(kind, numbers));
  distinct.delete(neutral.kind);
  const members = [...distinct.values()];
  return members.length > 1 ? { kind, members } : (members[0] ?? neutral);
}

/** Any of `shapes`, simplified. */
export function union(shapes: Shape[]): Shape {
  return combine("union", shapes, NEVER, UNKNOWN);
}

/** All of `shapes`, simplified. */
export function intersection(shapes: Shape[]): Shape {
  return combine("intersection", shapes, UNKNOWN, NEVER);
}

/** An object whose `property` is one of `values`, as a discriminator demands. */
export function discriminated({ property, values }: Discriminator): ObjectShape {
  const shape = union(values.map((value) => ({ kind: "literal", value })));
  return { kind: "object", properties: [{ name: property, shape, required: true }] };
}

/** The shapes that `shape` is made of. A model is a leaf. */
export function partsOf(shape: Shape): Shape[] {
  if ("members" in shape) return shape.members;
  if (shape.kind === "array") return [shape.items];
  if (shape.kind === "tuple") return [...shape.items, shape.rest];
  if (shape.kind !== "object") return [];
  return [...shape.properties.map((property) => property.shape), ...(shape.rest ? [shape.rest] : [])];
}

/** Whether `shape` spells out no properties, so that it reads well on one line. */
export function isBrief(shape: Shape): boolean {
  return (shape.kind !== "object" || shape.properties.length === 0) && partsOf(shape).every(isBrief);
}
