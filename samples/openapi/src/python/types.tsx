import { type Children, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import {
  discriminated,
  type Docs,
  type Model,
  type ModelShape,
  type ObjectShape,
  type Property,
  type Shape,
  union,
  UNKNOWN,
} from "../api/shape.js";
import { type Home, type ModelModule, modulesOf } from "./homes.js";
import { Intersections, resolved } from "../api/intersections.js";
import { runtime } from "./runtime.js";

const { bool, bytes, dict, float, int, list, str } = py.std.builtins;
const { Annotated, Any } = py.std.typing;

/** The members of a union. A type that is no union has one. */
export type Members = Children[];

/** The type that is any of `members`, with `None` last. */
export function unionOf(members: Members): Children {
  if (members.length === 1) return members[0];
  return py.UnionType({
    children: [...members.filter((each) => each !== "None"), members.includes("None") && "None"],
  });
}

/** The text of a docstring. */
export function docOf({ description, deprecated }: Docs, ...lead: (string | undefined)[]): string {
  const text = [...lead, description, deprecated && "Deprecated."].filter(Boolean).join("\n\n");
  return text.replace(/[^\S\n]+$/gm, "").trim();
}

const isNull = (shape: Shape): boolean =>
  shape.kind === "null" || (shape.kind === "literal" && shape.value === null);
const isClass = (shape: Shape): shape is ObjectShape =>
  shape.kind === "object" && shape.properties.length > 0;
const stringOf = (shape: Shape): string[] =>
  shape.kind === "literal" && typeof shape.value === "string" ? [shape.value] : [];

/** Gives shapes their Python types. An object needs a class, which is named for the place where it is first met. */
export class Types {
  readonly #intersections = new Intersections();
  readonly #known = new Map<Model | Shape, Members>();
  readonly #classes: [Home, () => Children][] = [];
  readonly #aliases: [Home, Children][] = [];
  readonly #homes = new Map<Children, Home>();
  #home: Home = { name: "", needs: new Set() };

  #within<T>(home: Home, work: () => T): T {
    const outer = this.#home;
    this.#home = home;
    const result = work();
    this.#home = outer;
    return result;
  }

  /** Puts the types that `work` needs in a module called `name`. */
  inModule<T>(name: string, work: () => T): T {
    return this.#within({ name, needs: new Set() }, work);
  }

  /** Each has its classes, and then its aliases, each after those that it uses. */
  modules(): ModelModule[] {
    const classes: [Home, Children][] = [];
    // Declaring one class may add others, which this loop then reaches too.
    for (const [home, declare] of this.#classes) classes.push([home, this.#within(home, declare)]);
    return modulesOf([...classes, ...this.#aliases]);
  }

  #use(members: Members): Members {
    for (const member of members) this.#home.needs.add(this.#homes.get(member) ?? this.#home);
    return members;
  }

  #addClass(key: Children, declare: () => Children): void {
    this.#homes.set(key, this.#home);
    this.#classes.push([this.#home, declare]);
  }

  #alternatives(given: Shape): Shape[] {
    const shape = this.#intersections.flatten(given);
    return shape.kind === "union" ? shape.members.flatMap((member) => this.#alternatives(member)) : [shape];
  }

  /** Whether JSON's null is one of its values. */
  isNullable(shape: Shape): boolean {
    return this.#alternatives(shape).some((each) =>
      each.kind === "model" ? this.isNullable(each.model.shape) : isNull(each),
    );
  }

  #field(property: Property, owner: string): Children {
    const { name, shape, required } = property;
    const members = this.of(shape, `${owner} ${name}`);
    const absent = required ? undefined : this.isNullable(shape) ? runtime.UNSET : "None";
    const type = unionOf(required ? members : [...members, absent === "None" ? absent : runtime.Unset]);
    const doc = docOf(property);
    return <py.VarDeclaration name={name} type={type} initializer={absent} doc={doc} />;
  }

  #dataclass(shape: ObjectShape, name: string, docs: Docs = {}): Members {
    const key = refkey();
    this.#known.set(shape, [key]);
    this.#addClass(key, () => {
      const fields = shape.properties.map((property) => this.#field(property, name));
      if (shape.rest && shape.rest.kind !== "never") {
        const type = this.#dictionary(shape.rest, name);
        const options = { metadata: '{"rest": True}' };
        fields.push(
          <py.VarDeclaration name="additional_properties" type={type} jsValue={{}} fieldOptions={options} />,
        );
      }
      return (
        <py.DataclassDeclaration name={name} refkey={key} doc={docOf(docs)}>
          {fields}
        </py.DataclassDeclaration>
      );
    });
    return [key];
  }

  #dictionary(values: Shape, name: string): Children {
    return [dict, "[", str, ", ", unionOf(this.of(values, `${name} value`)), "]"];
  }

  /** A model's type. */
  model(model: Model): Members {
    return this.#use(this.#known.get(model) ?? this.inModule(model.name, () => this.#declare(model)));
  }

  /** A class or enum that may be null is that class or `None`, so that it keeps the model's name. */
  #declare(model: Model): Members {
    const { name } = model;
    const all = this.#alternatives(model.shape);
    const [others, none] = [all.filter((each) => !isNull(each)), all.some(isNull) ? ["None"] : []];
    const [values, key] = [others.flatMap(stringOf), refkey(model)];
    if (others.length === 1 && isClass(others[0]) && !this.#known.has(others[0])) {
      const members = [...this.#dataclass(others[0], name, model), ...none];
      this.#known.set(model, members);
      return members;
    }
    const isEnum = values.length > 0 && values.length === others.length;
    const members = isEnum ? [key, ...none] : [key];
    this.#known.set(model, members);
    if (isEnum) {
      const entries = values.map((value) => ({ name: value, jsValue: value }));
      this.#addClass(key, () => (
        <py.EnumDeclaration name={name} refkey={key} baseType="str" members={entries} doc={docOf(model)} />
      ));
    } else {
      this.#homes.set(key, this.#home);
      const type = unionOf(this.of(model.shape, all.length > 1 ? `${name} option` : name));
      this.#aliases.push([
        this.#home,
        <py.TypeAliasDeclaration name={name} refkey={key} doc={docOf(model)}>
          {type}
        </py.TypeAliasDeclaration>,
      ]);
    }
    return members;
  }

  /** A member of a union. The runtime reads the discriminator from `Annotated`. */
  #tagged({ model, discriminator }: ModelShape, name: string): Members {
    const members = this.model(model);
    if (!discriminator || discriminator.isImplied) return members;
    const own = resolved(this.#intersections.flatten(resolved(model.shape)));
    if (isClass(own) && !own.properties.some((property) => property.name === discriminator.property))
      return this.of(
        { kind: "intersection", members: [own, discriminated(discriminator)] },
        `${name} ${model.name}`,
      );
    const values = discriminator.values.map((value) => [", ", <py.ValueExpression jsValue={value} />]);
    const tag = [
      "(",
      <py.ValueExpression jsValue={discriminator.property} />,
      values.length > 0 ? values : ",",
      ")",
    ];
    return [[Annotated, "[", unionOf(members), ", ", tag, "]"]];
  }

  #single(shape: Shape, name: string): Members {
    switch (shape.kind) {
      case "model":
        return this.#tagged(shape, name);
      case "object":
        return shape.properties.length > 0
          ? this.#dataclass(shape, name)
          : [this.#dictionary(shape.rest ?? UNKNOWN, name)];
      case "array":
      case "tuple": {
        const items = shape.kind === "array" ? shape.items : union([...shape.items, shape.rest]);
        return [[list, "[", unionOf(this.of(items, `${name} item`)), "]"]];
      }
      case "number":
        return [shape.integer ? int : float];
      case "literal":
        return [shape.value === null ? "None" : typeof shape.value === "number" ? float : Any];
      case "string":
        return [str];
      case "binary":
        return [bytes];
      case "boolean":
        return [bool];
      default:
        return [shape.kind === "null" ? "None" : Any];
    }
  }

  /** The type of `shape`. `name` is for any class that it needs. */
  of(shape: Shape, name: string): Members {
    const literals = new Set<string | number | boolean>();
    const members: Members = [];
    for (const each of this.#alternatives(shape)) {
      const value = each.kind === "literal" ? each.value : undefined;
      if (
        typeof value === "string" ||
        typeof value === "boolean" ||
        (typeof value === "number" && Number.isSafeInteger(value))
      )
        literals.add(value);
      else members.push(...this.#use(this.#known.get(each) ?? this.#single(each, name)));
    }
    const jsValues = [...literals];
    return jsValues.length > 0 ? [<py.LiteralType jsValues={jsValues} />, ...members] : members;
  }

  /** A type that can also be evaluated, which a union of aliases may not be. */
  named(shape: Shape, name: string): Members {
    const isPlain = this.#alternatives(shape).length === 1;
    return isPlain ? this.of(shape, name) : this.#declare({ name, shape, schema: true });
  }
}
