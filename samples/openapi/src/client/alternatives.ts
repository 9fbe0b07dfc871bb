// TypeScript multiplies `(A | B) & (C | D)` out, and gives up at 100,000 alternatives.
import type { Api } from "../api/api.js";
import { type Shape, UNKNOWN } from "../api/shape.js";

/** The compiler is slow long before its limit. */
const MOST_ALTERNATIVES = 10_000;

/** Replaces members of the intersections that are too wide with `unknown`. There must be no cycles. */
export function limitAlternatives({ places, warnings }: Api): void {
  const counts = new Map<Shape, number>();

  function multiply(shape: Shape & { members: Shape[] }): number {
    let product = 1;
    shape.members = shape.members.map((member) => {
      const factor = count(member);
      if (product === 1 || product * factor <= Math.max(product, MOST_ALTERNATIVES)) {
        product *= factor;
        return member;
      }
      const warning = `${places.get(shape) ?? "A schema"}: its choices multiply to more than TypeScript can hold. Some are unknown.`;
      if (!warnings.includes(warning)) warnings.push(warning);
      return UNKNOWN;
    });
    return product;
  }

  function count(shape: Shape): number {
    if (shape.kind === "model") return count(shape.model.shape);
    if (!("members" in shape)) return 1;
    const known = counts.get(shape);
    if (known !== undefined) return known;
    const total =
      shape.kind === "union"
        ? shape.members.reduce((sum, member) => sum + count(member), 0)
        : multiply(shape);
    counts.set(shape, total);
    return total;
  }

  for (const shape of places.keys()) count(shape);
}
