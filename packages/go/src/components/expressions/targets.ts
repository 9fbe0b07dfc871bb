// The type that a value is written for, and those of the values inside it.
import { GoSymbol } from "../../symbols/go-symbol.js";
import { declarationOf, shapeOf, type TypeHome, type TypeShape } from "../../symbols/type-shapes.js";

const BASIC = /^(?:bool|string|byte|rune|u?int\d*|float\d+)$/;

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
      [underlying, home] = [shapeOf(last.typeCode), last.home];
    }
    const text = underlying.kind === "named" && typeof underlying.name === "string" ? underlying.name : "";
    this.underlying = underlying;
    this.#home = home;
    this.struct = last?.isStruct ? last : undefined;
    this.basic = BASIC.test(text) ? text : undefined;
    this.isAny = /^(?:any|interface ?\{\})$/.test(text) || (last?.kind === "value" && !last.library);
  }

  /** The target for an element or key of its underlying type, or for one of its fields. */
  part(of: TypeShape | GoSymbol): Target {
    let target = this.#parts.get(of);
    target ??=
      of instanceof GoSymbol ? new Target(shapeOf(of.typeCode), of.home) : new Target(of, this.#home);
    this.#parts.set(of, target);
    return target;
  }

  /** What it points to, or else itself. */
  get pointee(): Target {
    return this.underlying.kind === "pointer" ? this.part(this.underlying.element) : this;
  }

  /** The field that has a key in JSON, or else a name, after the embedded fields that lead to it. */
  pathTo(key: string): GoSymbol[] | undefined {
    if (!this.#fields) {
      const fields = (this.#fields = new Map<string, GoSymbol[]>());
      for (const [source, path] of this.struct?.sources() ?? []) {
        const own = [...source.members].flatMap((each) =>
          each instanceof GoSymbol && each.kind === "field" ? each : [],
        );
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
    const part =
      "element" in pointee.underlying ? pointee.underlying.element : pointee.pathTo(String(step))?.at(-1);
    return part && pointee.part(part);
  }
}
