import { stringified } from "../diagnostics/stringified.js";
import type { Children } from "./children.js";

/** A constructor that returns its argument lets a subclass put a private field on any object. */
const Existing: new (target: object) => object = class {
  constructor(target: object) {
    return target;
  }
};

/** The mark is a private field because that is invisible to the array's users, and cheaper than a WeakSet. */
class Marked extends Existing {
  readonly #isFragment = true;

  static has(value: object): boolean {
    return #isFragment in value && value.#isFragment;
  }
}

const AS_STRING: PropertyDescriptor = {
  value: () => stringified("fragment"),
  configurable: true,
  writable: true,
};

/**
 * Marks an array as a piece of code, so that in a `jsValue` it is not taken for data. Compiled JSX calls this.
 * As a string, several pieces would be joined by commas.
 */
export function fragment(children: Children[], pieces = children.length): Children[] {
  new Marked(children);
  return pieces > 1 ? Object.defineProperty(children, "toString", AS_STRING) : children;
}

/** Whether `value` is one piece of code, as a JSX fragment or a template is, and not an array of several. */
export function isFragment(value: unknown): boolean {
  return Array.isArray(value) && Marked.has(value);
}
