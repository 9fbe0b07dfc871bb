import { parse } from "node:path";
import { type Model, type ModelShape, type Shape, UNKNOWN } from "../api/shape.js";
import type { Place } from "./place.js";
import { docsAt, type Source } from "./source.js";

/** Steps of a pointer that say nothing about what it leads to. */
const STRUCTURE = /^(components|schemas?|paths|properties|definitions|\$defs|content|\w+\/.*json)$/;

function nameAt({ path, top }: Place): string {
  if (path.length === 3 && path[0] === "components" && path[1] === "schemas") return path[2];
  return path.filter((key) => !STRUCTURE.test(key)).join(" ") || parse(top.key).name || "schema";
}

const keyOf = ({ top, path }: Place): string => JSON.stringify([top.key, path]);

/** The models of a description. Each is made before its shape is read, so they can refer to each other. */
export class Models {
  /** Each model, and where its schema is. It grows as references are followed. */
  readonly places = new Map<Model, Place>();
  /** Each union and intersection that has been read, and where. */
  readonly combinations = new Map<Shape, Place>();
  /** The members of unions that have a discriminator, whose values are settled once every model is read. */
  readonly discriminated: ModelShape[] = [];
  /** Some schema has been read as raw bytes. */
  hasBytes = false;
  readonly #byPath = new Map<string, Model>();
  /** Spares working out the path of a place that many refer to. */
  readonly #byPlace = new Map<Place, Model>();

  constructor(
    /** The description that they are in. */
    readonly source: Source,
  ) {
    for (const schema of source.section("components", "schemas").fields) this.#declare(schema);
  }

  /** The model that the reference at `ref` leads to, if it leads anywhere. */
  referredBy(ref: Place): Model | undefined {
    const target = this.source.target(ref, "The type is unknown.");
    return target && this.at(target);
  }

  /** The model for the schema at `place`. */
  at(place: Place, name?: string): Model {
    let model = this.#byPlace.get(place) ?? this.#byPath.get(keyOf(place));
    if (!model) {
      model = { name: name ?? nameAt(place), shape: UNKNOWN, schema: true, ...docsAt(place) };
      this.#byPath.set(keyOf(place), model);
      this.places.set(model, place);
    }
    this.#byPlace.set(place, model);
    return model;
  }

  /** `Pet: { $ref: pet.yaml }` gives a name to what is in that file, and is no second model. */
  #declare(schema: Place): void {
    const isOnlyRef = schema.has("$ref") && schema.fields.length === 1;
    const target = isOnlyRef && this.source.resolve(schema.get("$ref"));
    const isElsewhere =
      typeof target === "object" && target.top !== schema.top && target.top !== this.source.root;
    if (isElsewhere && !this.#byPath.has(keyOf(target)))
      this.#byPath.set(keyOf(schema), this.at(target, schema.key));
    else this.at(schema, schema.key);
  }
}
