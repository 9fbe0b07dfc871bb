// The type that a value is written for, and those of the values inside it.
import type { Children } from "@pewter-js/core";
import { GoSymbol } from "../../symbols/go-symbol.js";
import {
  declarationOf,
  shapeOf,
  substitute,
  typeArgumentsOf,
  type TypeHome,
  type TypeShape,
} from "../../symbols/type-shapes.js";
import { type InlineField, inlineFieldsOf } from "./inline-structs.js";

const BASIC = /^(?:bool|string|byte|rune|u?int\d*|float\d+)$/;

/** What the standard library's types for plain data are declared as. */
const STANDARD = new Map([
  ["time.Duration", "int64"],
  ["time.Month", "int"],
  ["time.Weekday", "int"],
  ["json.Number", "string"],
]);

/** Those that are maps or slices. */
const COLLECTIONS = new Map([
  ...["http.Header", "url.Values", "mail.Header", "textproto.MIMEHeader"].map(
    (name) => [name, "map[string][]string"] as const,
  ),
  ["sort.StringSlice", "[]string"],
  ["sort.IntSlice", "[]int"],
  ["sort.Float64Slice", "[]float64"],
]);

const hasKey = (embed: GoSymbol): embed is GoSymbol & { wireName: string } =>
  embed.wireName !== undefined && embed.wireName !== "-";

/** A type in the declaration of `owner`, with the type arguments that `use` gives that. */
function instantiated(code: Children, owner: GoSymbol | undefined, use: TypeShape): TypeShape {
  const parameters = owner?.typeParameters;
  return shapeOf(parameters ? substitute(code, parameters, typeArgumentsOf(use)) : code);
}

/** A type as it was written, and what it comes to behind its names. Making one is reactive. */
export class Target {
  /** The shape behind all named types that the output declares. */
  readonly underlying: TypeShape;
  /** The struct that it is, if the output declares that. */
  readonly struct: GoSymbol | undefined;
  /** The predeclared boolean, string or number type that it comes to. */
  readonly basic: string | undefined;
  /** It is `any` or a type parameter, so a value has the type that suits it. */
  readonly isAny: boolean;
  /** It is an interface of the output, which has no literal. */
  readonly isInterface: boolean;
  /** The standard library's type that it comes to, as in `time.Time`, or else its name if that is text. */
  readonly standard: string;
  /** Its fields, if it is a struct with no name. */
  readonly inline: Map<string, InlineField> | undefined;
  /** It is no other name for its underlying type, but that type itself. */
  readonly isDirect: boolean;
  readonly #home: TypeHome;
  readonly #parts = new Map<TypeShape | GoSymbol, Target>();
  #fields: Map<string, GoSymbol[]> | undefined;

  constructor(
    readonly shape: TypeShape,
    given: TypeHome,
  ) {
    let [underlying, home] = [shape, given];
    let last: GoSymbol | undefined;
    const seen = new Set<GoSymbol>();
    while (underlying.kind === "named") {
      const declared = declarationOf(underlying, home);
      last = declared instanceof GoSymbol ? declared : undefined;
      if (!last?.typeCode || last.isStruct || seen.has(last)) break;
      seen.add(last);
      [underlying, home] = [instantiated(last.typeCode, last, underlying), last.home];
    }
    const text = underlying.kind === "named" && typeof underlying.name === "string" ? underlying.name : "";
    this.#home = home;
    this.struct = last?.isStruct ? last : undefined;
    const library = last?.library?.requirement ? undefined : last?.library;
    this.standard = library ? `${library.handle.originalName}.${last?.originalName}` : text;
    const collection = COLLECTIONS.get(this.standard);
    if (collection) underlying = shapeOf(collection);
    this.underlying = underlying;
    this.isInterface = last?.isInterface === true;
    this.basic = BASIC.test(text) ? text : STANDARD.get(this.standard);
    this.inline = underlying.kind === "unknown" ? inlineFieldsOf(underlying.code) : undefined;
    this.isDirect = underlying === shape;
    this.isAny = /^(?:any|interface ?\{\})$/.test(text) || (last?.kind === "value" && !last.library);
  }

  /** The target for an element or key of its underlying type, or for one of its fields. */
  part(of: TypeShape | GoSymbol): Target {
    let target = this.#parts.get(of);
    target ??=
      of instanceof GoSymbol
        ? new Target(instantiated(of.typeCode, this.struct, this.underlying), of.home)
        : new Target(of, this.#home);
    this.#parts.set(of, target);
    return target;
  }

  /** What it points to, or else itself. */
  get pointee(): Target {
    return this.underlying.kind === "pointer" ? this.part(this.underlying.element) : this;
  }

  /** It holds any value, as the text of its JSON. */
  get isJson(): boolean {
    return this.standard === "json.RawMessage";
  }

  /** The field that has a key in JSON, or else a name, after the embedded fields that lead to it. */
  pathTo(key: string): GoSymbol[] | undefined {
    if (!this.#fields) {
      const fields = (this.#fields = new Map<string, GoSymbol[]>());
      for (const [source, path] of this.struct?.sources() ?? []) {
        // An embedded struct that has a key of its own is like any other field.
        if (path.some(hasKey)) continue;
        const own = [...source.members].flatMap((each) =>
          each instanceof GoSymbol && each.kind === "field" ? each : [],
        );
        for (const embed of source.embeds ?? [])
          if (hasKey(embed) && !fields.has(embed.wireName)) fields.set(embed.wireName, [...path, embed]);
        for (const kind of ["wireName", "originalName", "canonicalName"] as const)
          for (const field of own) {
            const name = field[kind];
            if (name !== undefined && !fields.has(name)) fields.set(name, [...path, field]);
          }
      }
    }
    return this.#fields.get(key);
  }

  /** The target of the value at `step` in one of this type, if that is known. */
  inner(step: string | number): Target | undefined {
    const { pointee } = this;
    if (pointee.isJson) return pointee;
    const shape =
      "element" in pointee.underlying ? pointee.underlying.element : pointee.inline?.get(String(step))?.shape;
    if (shape) return pointee.part(shape);
    return pointee.pathTo(String(step))?.reduce((owner: Target, field) => owner.pointee.part(field), pointee);
  }
}
