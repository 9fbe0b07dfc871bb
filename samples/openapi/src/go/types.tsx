import { type Children, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { Intersections, resolved } from "../api/intersections.js";
import {
  type Docs,
  type Model,
  type ObjectShape,
  type Property,
  type Shape,
  union,
  UNKNOWN,
} from "../api/shape.js";
import { runtime } from "./runtime.js";
import { docOf, rawField, structDeclaration } from "./structs.js";

/** A Go type, for the values of a shape other than null. */
export interface GoType {
  code: Children;
  /** A word for it, as an alternative of a union. */
  label: string;
  /** It is a struct. This makes its fields, unless that is under way, and tells whether they are made. */
  complete?: () => boolean;
}

/** The declarations of one file. */
export interface TypeFile {
  name: string;
  declarations: Children[];
}

const basic = (code: string, label = code): GoType => ({ code, label });
const ANY = basic("any");

const isNull = (shape: Shape): boolean =>
  shape.kind === "null" || (shape.kind === "literal" && shape.value === null);

function scalarOf(shape: Shape): string | undefined {
  if (shape.kind === "number")
    return !shape.integer
      ? "float64"
      : shape.format === "int32" || shape.format === "uint64"
        ? shape.format
        : "int64";
  const kind = shape.kind === "literal" ? typeof shape.value : shape.kind;
  if (shape.kind === "literal" && kind === "number")
    return Number.isSafeInteger(shape.value) ? "int64" : "float64";
  return kind === "string" ? kind : kind === "boolean" ? "bool" : undefined;
}

/** More values than this say little about which alternative of a union an object is. */
const MOST_TELLING_VALUES = 8;

/** Gives shapes their Go types. An object, an enum or a union needs a name, which comes from where it is first met. */
export class Types {
  readonly files: TypeFile[] = [];
  readonly #intersections = new Intersections();
  readonly #known = new Map<Model | Shape, GoType>();
  readonly #pending: (() => unknown)[] = [];
  #file: TypeFile = { name: "", declarations: [] };

  /** Puts the types that `work` needs in `file`. */
  inFile<T>(file: TypeFile, work: () => T): T {
    const outer = this.#file;
    this.#file = file;
    const result = work();
    this.#file = outer;
    return result;
  }

  /** Makes what was put off. That may put off more, which this loop then reaches too. */
  finish(): void {
    for (const work of this.#pending) work();
  }

  /** Keeps a place for a declaration that is made later, so that neither a cycle nor a long chain is a problem. */
  #defer(declare: () => Children): () => boolean {
    const file = this.#file;
    const index = file.declarations.push(undefined) - 1;
    let isStarted = false;
    const complete = (): boolean => {
      if (!isStarted && (isStarted = true)) file.declarations[index] = this.inFile(file, declare);
      return file.declarations[index] !== undefined;
    };
    this.#pending.push(complete);
    return complete;
  }

  #alternatives(given: Shape): Shape[] {
    const shape = this.#intersections.flatten(given);
    return shape.kind === "union" ? shape.members.flatMap((member) => this.#alternatives(member)) : [shape];
  }

  /** The alternatives of a shape, and those of the models among them. */
  #leaves(shape: Shape): Shape[] {
    if (shape.kind === "model") return this.#leaves(shape.model.shape);
    if (!("members" in shape)) return [shape];
    return this.#alternatives(shape).flatMap((each) =>
      each.kind === "model" ? this.#leaves(each.model.shape) : each,
    );
  }

  /** The tag by which the runtime knows the values that a shape allows, if they are few. */
  #valuesTag(leaves: Shape[], most = MOST_TELLING_VALUES): Record<string, string> {
    const values = leaves.flatMap((each) => (each.kind === "literal" && scalarOf(each) ? [each.value] : []));
    const isListed =
      values.length > 0 &&
      values.length <= most &&
      leaves.every((each) => each.kind === "literal" || isNull(each));
    return isListed ? { enum: JSON.stringify(values) } : {};
  }

  /** The type of a place that holds a shape. `nil` is what is left out, or else null. */
  holding(shape: Shape, name: string, isRequired = true, mustHaveSize = false): Children {
    const type = this.of(shape, name);
    if (type === ANY) return type.code;
    const isNullable = this.#leaves(shape).some(isNull);
    if (isNullable && !isRequired) return [runtime("Nullable"), "[", type.code, "]"];
    // A struct that is still being made leads here, and would contain itself.
    const isPointer = isNullable || !isRequired || (mustHaveSize && type.complete?.() === false);
    return !isPointer ? type.code : typeof type.code === "string" ? `*${type.code}` : ["*", type.code];
  }

  #field(property: Property, owner: string): Children {
    const { name, shape, required } = property;
    const type = this.holding(shape, `${owner} ${name}`, required, true);
    const [doc, values] = [docOf(property), this.#valuesTag(this.#leaves(shape))];
    if (go.isJsonTagKey(name))
      return (
        <go.StructMember
          name={name}
          wireName={name}
          omitEmpty={!required}
          type={type}
          tag={values}
          doc={doc}
        />
      );
    const tag = { json: "-", key: name, ...(!required && { optional: "true" }), ...values };
    return <go.StructMember name={name} exported type={type} tag={tag} doc={doc} />;
  }

  #struct(shape: ObjectShape, name: string, docs: Docs): GoType {
    const key = refkey();
    const complete = this.#defer(() => {
      const fields = shape.properties.map((property) => this.#field(property, name));
      const rest = shape.rest?.kind === "never" ? undefined : shape.rest;
      if (rest) {
        const type = ["map[string]", this.holding(rest, `${name} value`)];
        fields.push(
          <go.StructMember name="AdditionalProperties" type={type} tag={{ json: "-", rest: "true" }} />,
        );
      }
      const isPlain = !rest && shape.properties.every((property) => go.isJsonTagKey(property.name));
      return structDeclaration({
        name,
        key,
        doc: docOf(docs),
        fields,
        reader: isPlain ? undefined : "unmarshalObject",
      });
    });
    return { code: key, label: "object", complete };
  }

  #union(groups: Shape[], name: string, docs: Docs): GoType {
    const key = refkey();
    this.#defer(() => {
      const fields = groups.map((shape, i) => {
        const { code, label } = this.of(shape, `${name} option ${i + 1}`);
        const told = shape.kind === "model" ? shape.discriminator : undefined;
        const tag = told
          ? { discriminator: told.property, enum: JSON.stringify(told.values) }
          : this.#valuesTag(this.#leaves(shape), Infinity);
        const field =
          shape.kind === "model" ? shape.model.name : label === "object" ? `option ${i + 1}` : label;
        return <go.StructMember name={field} exported wireName={false} type={["*", code]} tag={tag} />;
      });
      const doc = docOf(docs, "It is one of several alternatives: set one field.");
      return structDeclaration({ name, key, doc, fields: [...fields, rawField()], reader: "unmarshalUnion" });
    });
    return { code: key, label: "choice", complete: () => true };
  }

  #enum(values: unknown[], type: string, name: string, docs: Docs): GoType {
    const key = refkey();
    const members = values.flatMap((jsValue) =>
      typeof jsValue === "string" || typeof jsValue === "number" ? { name: String(jsValue), jsValue } : [],
    );
    this.#file.declarations.push(
      <go.EnumDeclaration name={name} refkey={key} type={type} members={members} doc={docOf(docs)} />,
    );
    return { code: key, label: type };
  }

  /** A slice or a map. A model's has a name, by which it may hold itself. */
  #collection(prefix: string, items: Shape, name: string, model: Model | undefined): GoType {
    const label = prefix === "[]" ? "list" : "map";
    const code = (): Children => [
      prefix,
      this.holding(items, `${name} ${prefix === "[]" ? "item" : "value"}`),
    ];
    if (!model) return { code: code(), label };
    this.#defer(() => {
      const type = code();
      return (
        <go.TypeDeclaration name={name} refkey={refkey(model)} doc={docOf(model)}>
          {type}
        </go.TypeDeclaration>
      );
    });
    return { code: refkey(model), label };
  }

  /** The alternatives of a union in Go, where all of one predeclared type are one. */
  #groups(shape: Shape): Shape[][] {
    const groups = new Map<unknown, Shape[]>();
    for (const each of this.#alternatives(shape)) {
      if (isNull(resolved(each)) || resolved(each).kind === "never") continue;
      const key = each.kind === "model" ? each.model : (scalarOf(each)?.replace(/.*\d$/, "number") ?? each);
      if (!groups.get(key)?.push(each)) groups.set(key, [each]);
    }
    return [...groups.values()];
  }

  #create(shape: Shape, name: string, model?: Model): GoType {
    const groups = this.#groups(shape);
    if (groups.length > 1)
      return this.#union(
        groups.map((members) => union(members)),
        name,
        model ?? {},
      );
    const [all = [UNKNOWN]] = groups;
    const [first] = all;
    const scalars = new Set(all.map(scalarOf));
    const scalar = scalars.size > 1 ? (scalars.has("float64") ? "float64" : "int64") : scalarOf(first);
    const values = all.flatMap((each) => (each.kind === "literal" ? [each.value] : []));
    if (scalar && scalar !== "bool" && values.length === all.length)
      return this.#enum(values, scalar, name, model ?? {});
    if (scalar) return basic(scalar);
    switch (first.kind) {
      case "model":
        return this.model(first.model);
      case "object":
        if (first.properties.length > 0) return this.#struct(first, name, model ?? {});
        return this.#collection("map[string]", first.rest ?? UNKNOWN, name, model);
      case "array":
        return this.#collection("[]", first.items, name, model);
      case "tuple":
        return this.#collection("[]", union([...first.items, first.rest]), name, model);
      default:
        return first.kind === "binary" ? basic("[]byte", "bytes") : ANY;
    }
  }

  /** A model's type. One that is only another name for a type is an alias, which the client itself does not use. */
  model(model: Model): GoType {
    const known = this.#known.get(model);
    if (known) return known;
    const file: TypeFile = { name: model.name, declarations: [] };
    this.files.push(file);
    const type = this.inFile(file, () => this.#create(model.shape, model.name, model));
    if (file.declarations.length === 0)
      file.declarations.push(
        <go.TypeDeclaration name={model.name} alias doc={docOf(model)}>
          {type.code}
        </go.TypeDeclaration>,
      );
    this.#known.set(model, type);
    return type;
  }

  /** The type of `shape`. `name` is for any declaration that it needs. */
  of(shape: Shape, name: string): GoType {
    const scalar = shape.kind !== "literal" && scalarOf(shape);
    if (scalar) return basic(scalar);
    const type = this.#known.get(shape) ?? this.#create(shape, name);
    this.#known.set(shape, type);
    return type;
  }
}
