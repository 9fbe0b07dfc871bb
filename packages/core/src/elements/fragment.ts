import { stringified } from "../diagnostics/stringified.js";
import { isRefkey } from "../keys/refkey.js";
import { type Children, Primitive } from "./children.js";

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

const asString = (): string => stringified("fragment");
const AS_STRING: PropertyDescriptor = { value: asString, configurable: true, writable: true };

/**
 * Marks an array as a piece of code, so that in a `jsValue` it is not taken for data. Compiled JSX calls this.
 * As a string, several pieces would be joined by commas.
 */
export function fragment(children: Children[]): Children[] {
  new Marked(children);
  return children.length > 1 ? Object.defineProperty(children, "toString", AS_STRING) : children;
}

const showsInString = (piece: Children): boolean => isRefkey(piece) || piece instanceof Primitive;

/** A template's pieces, in an outer array that makes them one item, even as the only child of a list. */
export function asTemplate(pieces: Children[]): Children[] {
  // A refkey or an element among them is enough to show in a string, and arrays with no property are the faster.
  if (pieces.length > 1 && !pieces.some(showsInString)) pieces.toString = asString;
  return fragment([pieces]);
}

/** Whether `value` is one piece of code, as a JSX fragment or a template is, and not an array of several. */
export function isFragment(value: unknown): boolean {
  return Array.isArray(value) && Marked.has(value);
}
