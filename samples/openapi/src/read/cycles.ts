// A type may hold itself in a property or an array, but `type A = B | C; type B = A & D` means nothing.
import { intersection, type Model, type Shape, union, UNKNOWN } from "../api/shape.js";
import type { Models } from "./models.js";

/** Whether `shape` is defined by `goal`, with no object or array in between. */
function leadsTo(shape: Shape, goal: Model, seen = new Set<Model>()): boolean {
  if ("members" in shape) return shape.members.some((member) => leadsTo(member, goal, seen));
  if (shape.kind !== "model" || seen.has(shape.model)) return false;
  return shape.model === goal || leadsTo(shape.model.shape, goal, seen.add(shape.model));
}

const conjuncts = (shape: Shape): Shape[] => (shape.kind === "intersection" ? shape.members : [shape]);

/** Where `Pet` is one of `Cat` and `Dog`, and `Cat` is a `Pet`, `Cat` takes all of `Pet` but that choice. */
function inherit(shape: Shape, heir: Model, seen: Model[]): Shape {
  const parts = conjuncts(shape).map((part) => {
    if (!leadsTo(part, heir)) return part;
    if (part.kind === "model" && !seen.includes(part.model))
      return inherit(part.model.shape, heir, [...seen, part.model]);
    return seen.length > 1 ? UNKNOWN : part;
  });
  return intersection(parts);
}

function cut(shape: Shape, model: Model): Shape {
  if (!("members" in shape)) return leadsTo(shape, model) ? UNKNOWN : shape;
  return (shape.kind === "union" ? union : intersection)(shape.members.map((member) => cut(member, model)));
}

/** Rewrites the models that are defined by themselves. */
export function breakCycles({ places, source }: Models): void {
  const circular = [...places].filter(([model]) => leadsTo(model.shape, model));
  const inherited = circular.map(([model]) => inherit(model.shape, model, [model]));
  circular.forEach(([model], i) => (model.shape = inherited[i]));
  for (const [model, place] of circular) {
    model.shape = cut(model.shape, model);
    if (model.shape.kind === "unknown") source.warn(place, "it is defined by itself. The type is unknown.");
  }
}
