import {
  type Children,
  useBinder,
  useContext,
  useScope,
  type ValueFormat,
  type ValueWalker,
  walkValue,
} from "@pewter-js/core";
import { isGiven, joined } from "@pewter-js/core/language";
import { useNamer } from "../../names/namers.js";
import { HeaderContext } from "../../symbols/contexts.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { packageOf } from "../../symbols/scopes.js";
import { shapeOf } from "../../symbols/type-shapes.js";
import { bytesLiteral, stringLiteral } from "../../text/literals.js";
import { dateTime, scalar } from "./scalars.js";
import { Target } from "./targets.js";

const LONGEST_LINE = 60;

/** Most values hold no reference, and one string is cheaper to render than its parts. */
function braced(items: Children[], isShort = items.length < 2): Children {
  if (!items.every((item) => typeof item === "string"))
    return isShort ? ["{", joined(items), "}"] : ["{\n", joined(items, ",\n"), ",\n}"];
  const line = items.join(", ");
  return line.length <= LONGEST_LINE && !line.includes("\n") ? `{${line}}` : `{\n${items.join(",\n")},\n}`;
}

const concat = (...parts: Children[]): Children =>
  parts.every((part) => typeof part === "string") ? parts.join("") : parts;

/** The elements of a struct's literal. Those of an embedded struct go in a literal of their own. */
function fieldsOf(owner: Target, entries: [path: GoSymbol[], value: Children][], depth: number): Children[] {
  const groups = new Map<GoSymbol, typeof entries>();
  for (const entry of entries)
    if (!groups.get(entry[0][depth])?.push(entry)) groups.set(entry[0][depth], [entry]);
  return Array.from(groups, ([field, group]) => {
    if (field.kind !== "embed") return [field.key, ": ", group[0][1]];
    const target = owner.part(field);
    const type = [target.pointee !== target && "&", target.pointee.shape.code];
    return [field.key, ": ", type, braced(fieldsOf(owner, group, depth + 1))];
  });
}

class GoFormat implements ValueFormat {
  readonly name = "Go";
  readonly #fieldName = useNamer("struct-member", true);

  constructor(private readonly root: Target | undefined) {}

  /** The target of the current value, and of the one around it. */
  #targets({ path }: ValueWalker): [target: Target | undefined, outer: Target | undefined] {
    let [target, outer]: (Target | undefined)[] = [this.root, undefined];
    for (let i = 0; i < path.length && (outer = target); i++) target = outer.inner(path[i]);
    return [target?.isAny ? undefined : target, outer?.pointee];
  }

  /** Go takes the address of no constant or call, but it does of an element. */
  #addressed(value: Children, target: Target | undefined): Children {
    return target && target.pointee !== target
      ? ["&[]", target.pointee.shape.code, "{", value, "}[0]"]
      : value;
  }

  /** A composite literal. The type is left out where the literal around it gives that. */
  #literal(items: Children[], fallback: string, walker: ValueWalker): Children {
    const [target, outer] = this.#targets(walker);
    if (!target) return concat(fallback, braced(items));
    if (outer && "element" in outer.underlying) return braced(items);
    return concat(target.pointee === target ? "" : "&", target.pointee.shape.code, braced(items));
  }

  omits(value: unknown): boolean {
    return value === undefined;
  }

  primitive(value: string | number | bigint | boolean | null | undefined, walker: ValueWalker): Children {
    const [target, outer] = this.#targets(walker);
    if (value === null || value === undefined) {
      if (!target?.basic && !target?.struct && target?.underlying.kind !== "array") return "nil";
      return outer?.struct ? undefined : walker.reject("null for a type that has no nil");
    }
    const type = target?.pointee;
    if (type?.struct || (type && "element" in type.underlying))
      walker.reject(`a ${typeof value} for a composite type`);
    if (!type && walker.path.length > 0 && typeof value === "bigint" && value !== BigInt.asIntN(64, value))
      walker.reject("an integer of more than 64 bits");
    return this.#addressed(scalar(value, type?.basic, type?.shape.code, walker), target);
  }

  array(items: Children[], walker: ValueWalker): Children {
    const type = this.#targets(walker)[0]?.pointee;
    if (type?.basic || type?.struct || type?.underlying.kind === "map")
      walker.reject("an array for a type that is no slice");
    return this.#literal(
      items.map((item, i) => item ?? walker.write(null, i)),
      "[]any",
      walker,
    );
  }

  object(entries: [string, Children][], walker: ValueWalker): Children {
    const type = this.#targets(walker)[0]?.pointee;
    const kind = type?.underlying.kind;
    if (type?.basic || kind === "slice" || kind === "array")
      walker.reject("an object for a type that is no struct or map");
    if (type?.struct) {
      const absent = (key: string): never =>
        walker.reject(
          `an object with ${JSON.stringify(key)}, a field that ${type.struct?.originalName} lacks`,
        );
      const fields = entries.map(([key, value]): [GoSymbol[], Children] => [
        type.pathTo(key) ?? absent(key),
        value,
      ]);
      return this.#literal(
        fieldsOf(
          type,
          fields.filter(([, value]) => value !== undefined),
          0,
        ),
        "",
        walker,
      );
    }
    const basic = type?.underlying.kind === "map" ? type.part(type.underlying.key).basic : undefined;
    const keyOf = (key: string): Children => {
      if (type && kind !== "map") return this.#fieldName(key);
      // An object's keys are strings, whatever they stand for.
      if (basic === "bool") return scalar(key === "true" || (key !== "false" && key), basic, basic, walker);
      if (!basic || basic === "string") return stringLiteral(key);
      return scalar(
        /^-?\d+$/.test(key) ? BigInt(key) : String(Number(key)) === key ? Number(key) : key,
        basic,
        basic,
        walker,
      );
    };
    return this.#literal(
      entries.map(([key, value]) => concat(keyOf(key), ": ", value)),
      "map[string]any",
      walker,
    );
  }

  instance(value: object, walker: ValueWalker): Children {
    const [target] = this.#targets(walker);
    if (value instanceof Date) return this.#addressed(dateTime(value, walker), target);
    if (value instanceof Uint8Array) return this.#addressed(`[]byte(${bytesLiteral(value)})`, target);
    if (!(value instanceof Map)) return undefined;
    const type = target?.pointee;
    const keyType = type?.underlying.kind === "map" ? type.part(type.underlying.key) : undefined;
    const keys = new GoFormat(keyType);
    const pairs = Array.from(value, ([key, item], i) => {
      if (!keyType && (Array.isArray(key) || key?.constructor === Object))
        walker.reject("a map with a list or object as a key");
      return concat(walkValue(key, keys), ": ", walker.write(item, i));
    });
    return this.#literal(pairs, "map[any]any", walker);
  }
}

/** A literal of a named type needs parentheses where its brace would open a block. */
function protect(literal: Children, target: Target | undefined): Children {
  return target?.pointee.shape.kind === "named" && useContext(HeaderContext) ? ["(", literal, ")"] : literal;
}

function useTarget(type: Children): Target | undefined {
  if (!isGiven(type)) return undefined;
  return new Target(shapeOf(type), { binder: useBinder(), package: packageOf(useScope()?.file) });
}

/** The expression for a JavaScript value, to be assigned to `type`. To be called in a thunk. */
export function valueOf(value: unknown, type?: Children): Children {
  const target = useTarget(type);
  const written = walkValue(value, new GoFormat(target));
  return typeof value === "object" && value !== null ? protect(written, target) : written;
}

/** The props of `ValueExpression`. */
export interface ValueExpressionProps {
  /** JSON, or a bigint, `Map`, `Date` or `Uint8Array`. Refkeys and elements may be nested in it. */
  jsValue?: unknown;
  /** The type that it is written for. Without one, arrays are `[]any` and objects `map[string]any`. */
  type?: Children;
}

/** An expression that evaluates to `jsValue`. */
export function ValueExpression(props: ValueExpressionProps): Children {
  return () => valueOf(props.jsValue, props.type);
}

/** The props of `CompositeLiteral`. */
export interface CompositeLiteralProps {
  /** Its type. It may be left out inside a slice's or map's literal. */
  type?: Children;
  /** Its elements, as code. */
  elements?: Children[];
  /** Its keys and their values, as code. A field's key is its refkey. */
  entries?: [key: Children, value: Children][];
}

/** A literal of a struct, slice, array or map, from code. */
export function CompositeLiteral(props: CompositeLiteralProps): Children {
  return () => {
    const { type, elements = [], entries = [] } = props;
    const items = [...elements.filter(isGiven), ...entries.map(([key, value]) => concat(key, ": ", value))];
    const literal = [type, braced(items, entries.length < 2 && elements.length < 5)];
    const isNamed = isGiven(type) && useContext(HeaderContext) && shapeOf(type).kind === "named";
    return isNamed ? ["(", literal, ")"] : literal;
  };
}
