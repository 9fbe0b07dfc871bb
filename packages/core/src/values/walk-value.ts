import { isRef } from "@vue/reactivity";
import { refuse } from "../running/refusal.js";
import { type Children, isRenderableObject, Primitive } from "../elements/children.js";
import { isFragment } from "../elements/fragment.js";
import { isRefkeyable } from "../keys/refkey.js";

/** Lets a `ValueFormat` go into a value that it knows, or give up on one that it does not. */
export interface ValueWalker {
  /** The keys and indexes that lead to the current value. From them a format can tell which type the value must have. */
  readonly path: readonly (string | number)[];
  /** Writes a value that is inside the current one. `step` names it in the path of an error. */
  write(value: unknown, step: string | number): Children;
  /** Refuses the current value, with the path to it. `what` describes it, as in "NaN". */
  reject(what: string): never;
}

/** How a language writes JavaScript values. */
export interface ValueFormat {
  /** The language's name, for errors. */
  name: string;
  /** Writes anything that is neither an object nor a function. */
  primitive(value: string | number | bigint | boolean | null | undefined, walker: ValueWalker): Children;
  /** Writes an array from its items, which are written already. A hole is undefined. */
  array(items: Children[], walker: ValueWalker): Children;
  /** Writes a plain object from its entries, whose values are written already. */
  object(entries: [key: string, value: Children][], walker: ValueWalker): Children;
  /** Writes an instance of a class, such as a `Date`. If it returns undefined, the value is refused. */
  instance?(value: object, walker: ValueWalker): Children;
  /** Whether an object's property is left out, as JSON leaves out those that are undefined. */
  omits?(value: unknown): boolean;
}

/** Well within JavaScript's stack, on which the walk recurs. docs/limits.md states it. */
const DEEPEST = 1_500;

function isElement(value: unknown): value is Children {
  return (
    typeof value === "function" ||
    value instanceof Primitive ||
    isFragment(value) ||
    isRefkeyable(value) ||
    isRenderableObject(value)
  );
}

/** Also true of objects from another realm, whose `Object.prototype` is not ours. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object(prototype).constructor?.name === "Object")
  );
}

function formatStep(step: string | number): string {
  return typeof step === "string" && /^[A-Za-z_$][\w$]*$/.test(step)
    ? `.${step}`
    : `[${JSON.stringify(step)}]`;
}

class Walker implements ValueWalker {
  readonly #path: (string | number)[] = [];
  readonly #open = new Set<object>();

  constructor(
    private readonly format: ValueFormat,
    private readonly top?: Partial<ValueFormat>,
  ) {}

  get path(): readonly (string | number)[] {
    return this.#path.slice(1);
  }

  reject(what: string): never {
    const steps = this.path.map(formatStep);
    const path = steps.length > 20 ? [...steps.slice(0, 10), "…", ...steps.slice(-10)] : steps;
    return refuse(
      `jsValue${path.join("")} is ${what}, which ${this.format.name} cannot hold.\nConvert it, or leave it out.`,
    );
  }

  write(given: unknown, step: string | number): Children {
    this.#path.push(step);
    const value = isRef(given) ? given.value : given;
    let written: Children;
    switch (typeof value) {
      case "string":
      case "number":
      case "bigint":
      case "boolean":
      case "undefined":
        written = this.format.primitive(value, this);
        break;
      case "symbol":
        return this.reject("a symbol");
      default:
        if (value === null) written = this.format.primitive(value, this);
        else written = isElement(value) ? value : this.#writeObject(Object(value));
    }
    this.#path.pop();
    return written;
  }

  #writeObject(value: object): Children {
    const format = this.top && this.#open.size === 0 ? { ...this.format, ...this.top } : this.format;
    if (this.#open.has(value)) this.reject("a cycle");
    if (this.#open.size >= DEEPEST) this.reject(`nested more than ${DEEPEST} deep`);
    this.#open.add(value);
    let written: Children;
    if (Array.isArray(value)) {
      const items: Children[] = [];
      for (let i = 0; i < value.length; i++) items.push(i in value ? this.write(value[i], i) : undefined);
      written = format.array(items, this);
    } else if (isPlain(value)) {
      if (
        Object.getOwnPropertySymbols(value).some((key) =>
          Object.prototype.propertyIsEnumerable.call(value, key),
        )
      ) {
        this.reject("an object with a symbol as a key");
      }
      const entries: [string, Children][] = [];
      for (const key of Object.keys(value)) {
        const item: unknown = Reflect.get(value, key);
        if (!format.omits?.(item)) entries.push([key, this.write(item, key)]);
      }
      written = format.object(entries, this);
    } else
      written =
        format.instance?.(value, this) ??
        this.reject(`an instance of ${value.constructor?.name || "a class"}`);
    this.#open.delete(value);
    return written;
  }
}

/**
 * Writes a JavaScript value in a language. Refkeys, elements, templates and functions in it are children as
 * they stand. What the language cannot hold is refused, with the path to it. `top` replaces
 * parts of the format for the outermost array or object alone.
 */
export function walkValue(value: unknown, format: ValueFormat, top?: Partial<ValueFormat>): Children {
  return new Walker(format, top).write(value, "");
}
