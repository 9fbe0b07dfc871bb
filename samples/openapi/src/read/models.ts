import { type Model, type Shape, UNKNOWN } from "../api/shape.js";
import type { Place } from "./place.js";
import { docsAt, type Source } from "./source.js";

/** Steps of a pointer that say nothing about what it leads to. */
const STRUCTURE = /^(components|schemas?|paths|properties|definitions|\$defs|content|\w+\/.*json)$/;

function nameAt({ path }: Place): string {
  if (path.length === 3 && path[0] === "components" && path[1] === "schemas") return path[2];
  return path.filter((key) => !STRUCTURE.test(key)).join(" ") || "schema";
}

/** The models of a description. Each is made before its shape is read, so they can refer to each other. */
export class Models {
  /** Each model, and where its schema is. It grows as references are followed. */
  readonly places = new Map<Model, Place>();
  /** Each union and intersection that has been read, and where. */
  readonly combinations = new Map<Shape, Place>();
  readonly #byPath = new Map<string, Model>();

  constructor(
    /** The description that they are in. */
    readonly source: Source,
  ) {
    for (const schema of source.root.get("components").get("schemas").fields) this.#at(schema);
  }

  /** The model that the reference at `ref` leads to, if it is in this file. */
  referredBy(ref: Place): Model | undefined {
    const target = this.source.target(ref, "The type is unknown.");
    return target && this.#at(target);
  }

  #at(place: Place): Model {
    const key = JSON.stringify(place.path);
    let model = this.#byPath.get(key);
    if (!model) {
      model = { name: nameAt(place), shape: UNKNOWN, schema: true, ...docsAt(place) };
      this.#byPath.set(key, model);
      this.places.set(model, place);
    }
    return model;
  }
}
