// Python and Go have no intersection types, so each is worked out to an object, or to a union of them.
import {
  discriminated,
  intersection,
  type ObjectShape,
  type Property,
  type Shape,
  union,
  UNKNOWN,
} from "./shape.js";

/** Beyond this, the unions in an intersection are not multiplied out. */
const MOST_ALTERNATIVES = 32;

/** What a model stands for. */
export function resolved(shape: Shape): Shape {
  while (shape.kind === "model") shape = shape.model.shape;
  return shape;
}

function jsonKind(shape: Shape): string {
  if (shape.kind !== "literal")
    return shape.kind === "tuple" ? "array" : shape.kind === "binary" ? "string" : shape.kind;
  return shape.value === null ? "null" : Array.isArray(shape.value) ? "array" : typeof shape.value;
}

/** All that must hold of `member`, with models looked into where they are intersections. */
function partsOf(member: Shape): Shape[] {
  const shape = resolved(member);
  if (shape.kind === "intersection") return shape.members.flatMap(partsOf);
  return shape.kind === "unknown" ? [] : [member];
}

/** Works out intersections. The same members give the same shape, so that recursive ones come to an end. */
export class Intersections {
  readonly #ids = new Map<object, number>();
  readonly #known = new Map<string, Shape>();
  readonly #flattened = new Map<Shape, Shape>();

  #of(shapes: Shape[]): Shape {
    const shape = intersection(shapes);
    if (shape.kind !== "intersection") return shape;
    const idOf = (part: object): number =>
      this.#ids.get(part) ?? this.#ids.set(part, this.#ids.size).size - 1;
    const key = shape.members
      .map((member) => idOf(member.kind === "model" ? member.model : member))
      .sort()
      .join();
    if (!this.#known.has(key)) this.#known.set(key, shape);
    return this.#known.get(key) ?? shape;
  }

  #merge(objects: ObjectShape[]): ObjectShape {
    const properties = new Map<string, Property>();
    for (const property of objects.flatMap((object) => object.properties)) {
      const other = properties.get(property.name);
      const shape = other ? this.#of([other.shape, property.shape]) : property.shape;
      const description = property.description ?? other?.description;
      properties.set(property.name, {
        ...property,
        description,
        shape,
        required: property.required || other?.required === true,
      });
    }
    return {
      kind: "object",
      properties: [...properties.values()],
      rest: objects.find(({ rest }) => rest)?.rest,
    };
  }

  /** One member of a union, with what holds of them all. A kind that has inherited that stays itself. */
  #narrow(member: Shape, common: Shape[], room: number): Shape {
    if (member.kind !== "model") return this.#combine([...common, member], room);
    const own = partsOf(member).map(resolved);
    if (common.every((part) => own.includes(resolved(part)))) return member;
    const combined = this.#combine([...common, member], room);
    const { discriminator } = member;
    // An object with no name has only its own property to be told by.
    if (combined === member || !discriminator || discriminator.isImplied) return combined;
    return this.#combine([combined, discriminated(discriminator)], room);
  }

  #combine(members: Shape[], room: number): Shape {
    const parts = members.flatMap(partsOf);
    if (parts.length < 2) return parts[0] ?? UNKNOWN;
    const shapes = parts.map(resolved);
    const choice = shapes.find((shape) => shape.kind === "union");
    if (choice && "members" in choice) {
      const others = parts.filter((_, i) => shapes[i] !== choice);
      const isSmall = choice.members.length <= room || choice.members.every(({ kind }) => kind === "literal");
      if (!isSmall) return UNKNOWN;
      return union(
        choice.members.map((member) => this.#narrow(member, others, room / choice.members.length)),
      );
    }
    const literals = shapes.flatMap((shape) => (shape.kind === "literal" ? JSON.stringify(shape.value) : []));
    if (new Set(shapes.map(jsonKind)).size > 1 || new Set(literals).size > 1) return { kind: "never" };
    if (shapes.every((shape) => shape.kind === "object")) {
      // What adds nothing to a model leaves it that model.
      const telling = parts.filter((_, i) => shapes[i].properties.length > 0 || shapes[i].rest);
      return telling.length === 1 ? telling[0] : this.#merge(shapes);
    }
    if (shapes.every((shape) => shape.kind === "array"))
      return { kind: "array", items: this.#of(shapes.map(({ items }) => items)) };
    return shapes.find(({ kind }) => kind === "literal") ?? parts[0];
  }

  /** `shape`, or what it comes to if it is an intersection. */
  flatten(shape: Shape): Shape {
    if (shape.kind !== "intersection") return shape;
    const flat = this.#flattened.get(shape) ?? this.#combine(shape.members, MOST_ALTERNATIVES);
    this.#flattened.set(shape, flat);
    return flat;
  }
}
