import { type Children, type ValueFormat, type ValueWalker, walkValue } from "@pewter-js/core";
import { useNamer } from "../../names/namers.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { bytesLiteral, rawLiteral, stringLiteral } from "../../text/literals.js";
import { braced, concat } from "./braces.js";
import { dateTime, jsonScalar, parsedTime, scalar } from "./scalars.js";
import type { Target } from "./targets.js";

/** The elements of a struct's literal. Those of an embedded struct go in a literal of their own. */
function fieldsOf(owner: Target, entries: [path: GoSymbol[], value: Children][], depth: number): Children[] {
  const groups = new Map<GoSymbol, typeof entries>();
  for (const entry of entries)
    if (!groups.get(entry[0][depth])?.push(entry)) groups.set(entry[0][depth], [entry]);
  return Array.from(groups, ([field, group]) => {
    if (group[0][0].length === depth + 1) return [field.key, ": ", group[0][1]];
    const target = owner.part(field);
    const type = [target.pointee !== target && "&", target.pointee.shape.code];
    return [field.key, ": ", type, braced(fieldsOf(target.pointee, group, depth + 1))];
  });
}

const isStruct = (target: Target | undefined): boolean =>
  target !== undefined &&
  (target.struct !== undefined || target.inline !== undefined || target.standard === "time.Time");

/** Writes each part of a value for the type that it has there. */
export class GoFormat implements ValueFormat {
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
    if (target.pointee.isInterface) walker.reject("data for an interface, and so of no known type");
    if (outer && "element" in outer.underlying) return braced(items);
    return concat(target.pointee === target ? "" : "&", target.pointee.shape.code, braced(items));
  }

  /** JSON from its parts. Where it is the whole of a `json.RawMessage`, it becomes one. */
  #json(walker: ValueWalker, ...parts: Children[]): Children {
    const [target, outer] = this.#targets(walker);
    const text = parts
      .flat(3)
      .map((part) => (typeof part === "string" ? part : walker.reject("JSON with code in it")))
      .join("");
    return outer?.isJson
      ? text
      : this.#addressed([target?.pointee.shape.code, `(${rawLiteral(text)})`], target);
  }

  /** A `time.Time`, for that type or one that is declared as it. */
  #time(time: Children, target: Target | undefined): Children {
    const type = target?.pointee;
    const isOwn = type?.standard === "time.Time" && !type.isDirect;
    return this.#addressed(isOwn ? [type.shape.code, "(", time, ")"] : time, target);
  }

  omits(value: unknown): boolean {
    return value === undefined;
  }

  primitive(value: string | number | bigint | boolean | null | undefined, walker: ValueWalker): Children {
    const [target, outer] = this.#targets(walker);
    if (value === null || value === undefined) {
      if (target?.isJson) return this.#json(walker, "null");
      if (!target?.basic && !isStruct(target) && target?.underlying.kind !== "array") return "nil";
      return isStruct(outer) ? undefined : walker.reject("null for a type that has no nil");
    }
    const type = target?.pointee;
    if (type?.isJson) return this.#json(walker, jsonScalar(value, walker));
    if (type?.standard === "time.Time") return this.#time(parsedTime(String(value), walker), target);
    if (type?.standard === "json.Number" && typeof value !== "string" && typeof value !== "boolean")
      return this.#addressed(stringLiteral(jsonScalar(value, walker)), target);
    if (isStruct(type) || (type && "element" in type.underlying))
      walker.reject(`a ${typeof value} for a composite type`);
    if (!type && walker.path.length > 0 && typeof value === "bigint" && value !== BigInt.asIntN(64, value))
      walker.reject("an integer of more than 64 bits");
    return this.#addressed(scalar(value, type?.basic, type?.shape.code, walker), target);
  }

  array(items: Children[], walker: ValueWalker): Children {
    const type = this.#targets(walker)[0]?.pointee;
    if (type?.isJson)
      return this.#json(
        walker,
        "[",
        items.map((item, i) => [i > 0 ? "," : "", item ?? "null"]),
        "]",
      );
    if (type?.basic || isStruct(type) || type?.underlying.kind === "map")
      walker.reject("an array for a type that is no slice");
    if (type?.underlying.kind === "array" && items.length > type.underlying.length)
      walker.reject(`${items.length} elements for an array of ${type.underlying.length}`);
    return this.#literal(
      items.map((item, i) => item ?? walker.write(null, i)),
      "[]any",
      walker,
    );
  }

  object(entries: [string, Children][], walker: ValueWalker): Children {
    const type = this.#targets(walker)[0]?.pointee;
    const kind = type?.underlying.kind;
    if (type?.isJson)
      return this.#json(
        walker,
        "{",
        entries.map(([key, value], i) => [`${i > 0 ? "," : ""}${JSON.stringify(key)}:`, value]),
        "}",
      );
    if (type?.standard === "time.Time") walker.reject("an object for a time.Time");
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
      if (type?.inline)
        return (
          type.inline.get(key)?.name ??
          walker.reject(`an object with ${JSON.stringify(key)}, a field that its struct lacks`)
        );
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
      entries
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => concat(keyOf(key), ": ", value)),
      "map[string]any",
      walker,
    );
  }

  instance(value: object, walker: ValueWalker): Children {
    const [target, outer] = this.#targets(walker);
    const type = target?.pointee;
    if (type?.isJson && (outer?.isJson || !(value instanceof Uint8Array)))
      return value instanceof Date ? this.#json(walker, JSON.stringify(value)) : undefined;
    if (value instanceof Date) {
      if (type?.basic || type?.struct || (type && "element" in type.underlying))
        walker.reject("a date for a type that is no time.Time");
      return this.#time(dateTime(value, walker), target);
    }
    if (value instanceof Uint8Array) return this.#addressed(`[]byte(${bytesLiteral(value)})`, target);
    if (!(value instanceof Map)) return undefined;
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
